package io.github.lcpsolver.api.problem;

import java.util.OptionalInt;

/** An abattoir's holding pens for one type of animal. All figures are heads. */
public sealed interface Lairage {
    /** Starts a builder. */
    static Builder builder() {
        return new Builder();
    }

    /** Returns the most that it holds at the end of a period; empty if unlimited. */
    OptionalInt capacity();

    /** Returns the minimum stock at the end of a period, capped at what the next period slaughters. */
    int safetyStock();

    /** Returns the stock before the first day. */
    int initialStock();

    /** Returns the most that may remain after the last day. */
    int finalStock();

    /** Starts a builder that holds this value. */
    default Builder toBuilder() {
        Builder builder = new Builder();
        builder.capacity = capacity();
        builder.safetyStock = safetyStock();
        builder.initialStock = initialStock();
        builder.finalStock = finalStock();
        return builder;
    }

    /** Builds a {@link Lairage}. */
    final class Builder {
        private OptionalInt capacity = OptionalInt.empty();
        private int safetyStock;
        private int initialStock;
        private int finalStock;

        private Builder() {}

        /** Sets {@link Lairage#capacity()}. The default is unlimited. */
        public Builder capacity(int capacity) {
            this.capacity = OptionalInt.of(capacity);
            return this;
        }

        /** Sets {@link Lairage#safetyStock()}. The default is 0. */
        public Builder safetyStock(int safetyStock) {
            this.safetyStock = safetyStock;
            return this;
        }

        /** Sets {@link Lairage#initialStock()}. The default is 0. */
        public Builder initialStock(int initialStock) {
            this.initialStock = initialStock;
            return this;
        }

        /** Sets {@link Lairage#finalStock()}. The default is 0. */
        public Builder finalStock(int finalStock) {
            this.finalStock = finalStock;
            return this;
        }

        /** Returns the value. */
        public Lairage build() {
            return new LairageValue(capacity, safetyStock, initialStock, finalStock);
        }

        private record LairageValue(OptionalInt capacity, int safetyStock, int initialStock, int finalStock)
                implements Lairage {}
    }
}
