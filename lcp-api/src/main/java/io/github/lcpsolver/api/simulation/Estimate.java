package io.github.lcpsolver.api.simulation;

/** A figure from many runs, with its 95% confidence interval. */
public sealed interface Estimate {
    /** Starts a builder from the fields that have no default. */
    static Builder builder(double value, double low, double high) {
        return new Builder(value, low, high);
    }

    /** Returns the share of the runs, or their mean. */
    double value();

    /** Returns the lower end of the interval. */
    double low();

    /** Returns the upper end. */
    double high();

    /** Builds an {@link Estimate}. */
    final class Builder {
        private final double value;
        private final double low;
        private final double high;

        private Builder(double value, double low, double high) {
            this.value = value;
            this.low = low;
            this.high = high;
        }

        /** Returns the value. */
        public Estimate build() {
            return new EstimateValue(value, low, high);
        }

        private record EstimateValue(double value, double low, double high) implements Estimate {}
    }
}
