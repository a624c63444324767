package io.github.lcpsolver.api.simulation;

import static java.util.Objects.requireNonNull;

import java.time.LocalDateTime;

/** The stock of one type at one moment. Between two levels in a row it changes at a steady rate. */
public sealed interface StockLevel {
    /** Starts a builder from the fields that have no default. */
    static Builder builder(LocalDateTime moment, double heads) {
        return new Builder(moment, heads);
    }

    /** Returns the moment. An unloading gives two levels at one moment: before and after. */
    LocalDateTime moment();

    /**
     * Returns the animals received less those due for slaughter. It is negative while the line is behind, and the
     * lairage then is empty.
     */
    double heads();

    /** Builds a {@link StockLevel}. */
    final class Builder {
        private final LocalDateTime moment;
        private final double heads;

        private Builder(LocalDateTime moment, double heads) {
            this.moment = requireNonNull(moment, "moment");
            this.heads = heads;
        }

        /** Returns the value. */
        public StockLevel build() {
            return new StockLevelValue(moment, heads);
        }

        private record StockLevelValue(LocalDateTime moment, double heads) implements StockLevel {}
    }
}
