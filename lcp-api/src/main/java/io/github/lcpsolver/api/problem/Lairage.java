package io.github.lcpsolver.api.problem;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;

/** An abattoir's holding pens for one type of animal. Stocks are in heads. */
public sealed interface Lairage {
    /** Starts a builder. */
    static Builder builder() {
        return new Builder();
    }

    /**
     * Returns the most that it holds: at every moment, or under the published rules at the end of a period. It is empty
     * if unlimited.
     */
    OptionalInt capacity();

    /** Returns the minimum stock at the end of a period, capped at what the next period slaughters. */
    int safetyStock();

    /** Returns the stock before the first day. */
    int initialStock();

    /** Returns the most that may remain after the last day. */
    int finalStock();

    /** Returns the longest that the slaughter line may fall behind for want of animals; empty if unlimited. */
    Optional<Duration> maxLineWait();

    /** Returns the longest time from an animal's unloading to its slaughter; empty if unlimited. */
    Optional<Duration> maxStay();

    /** Starts a builder that holds this value. */
    default Builder toBuilder() {
        Builder.LairageValue stated = (Builder.LairageValue) this;
        Builder builder = new Builder();
        builder.capacity = capacity();
        builder.safetyStock = safetyStock();
        builder.initialStock = initialStock();
        builder.finalStock = finalStock();
        builder.maxLineWait = stated.statedMaxLineWait();
        builder.maxStay = maxStay();
        builder.defaults = stated.defaults();
        return builder;
    }

    /** Builds a {@link Lairage}. */
    final class Builder {
        private OptionalInt capacity = OptionalInt.empty();
        private int safetyStock;
        private int initialStock;
        private int finalStock;
        private Optional<Duration> maxLineWait = Optional.empty();
        private Optional<Duration> maxStay = Optional.empty();
        private Defaults defaults = Defaults.EU;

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

        /** Sets {@link Lairage#maxLineWait()}. The default is 1 hour, or unlimited under the published rules. */
        public Builder maxLineWait(Duration maxLineWait) {
            this.maxLineWait = Optional.of(maxLineWait);
            return this;
        }

        /** Sets {@link Lairage#maxStay()}. The default is unlimited. */
        public Builder maxStay(Duration maxStay) {
            this.maxStay = Optional.of(maxStay);
            return this;
        }

        /** Returns the value. */
        public Lairage build() {
            return new LairageValue(capacity, safetyStock, initialStock, finalStock, maxLineWait, maxStay, defaults);
        }

        Lairage buildWith(Defaults other) {
            defaults = other;
            return build();
        }

        private record LairageValue(
                OptionalInt capacity,
                int safetyStock,
                int initialStock,
                int finalStock,
                Optional<Duration> statedMaxLineWait,
                Optional<Duration> maxStay,
                Defaults defaults)
                implements Lairage {
            @Override
            public Optional<Duration> maxLineWait() {
                return statedMaxLineWait.or(() -> defaults.maxLineWait);
            }
        }
    }
}
