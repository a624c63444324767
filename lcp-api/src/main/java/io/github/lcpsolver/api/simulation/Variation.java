package io.github.lcpsolver.api.simulation;

import io.github.lcpsolver.api.internal.Units;

/**
 * How much times vary. Each drive, stop and unloading is multiplied by its own log-normal factor with a mean of 1. The
 * figures are the standard deviations of those factors, from 0 to 2. The defaults are assumptions: fit them to your own
 * records.
 */
public sealed interface Variation {
    /** Starts a builder. */
    static Builder builder() {
        return new Builder();
    }

    /** Returns the standard deviation of the factor on a drive. */
    double driving();

    /** Returns the standard deviation of the factor on a stop at a farm. */
    double loading();

    /** Returns the standard deviation of the factor on an unloading. */
    double unloading();

    /** Builds a {@link Variation}. */
    final class Builder {
        private double driving = 0.1;
        private double loading = 0.25;
        private double unloading = 0.15;

        private Builder() {}

        /** Sets {@link Variation#driving()}. The default is 0.1. */
        public Builder driving(double driving) {
            this.driving = driving;
            return this;
        }

        /** Sets {@link Variation#loading()}. The default is 0.25. */
        public Builder loading(double loading) {
            this.loading = loading;
            return this;
        }

        /** Sets {@link Variation#unloading()}. The default is 0.15. */
        public Builder unloading(double unloading) {
            this.unloading = unloading;
            return this;
        }

        /** Returns the value. It throws an {@link IllegalArgumentException} if a figure is out of range. */
        public Variation build() {
            for (double deviation : new double[] {driving, loading, unloading}) {
                if (!(deviation >= 0 && deviation <= 2)) {
                    throw new IllegalArgumentException(
                            "A variation must be from 0 to 2, not " + Units.formatNumber(deviation) + ".");
                }
            }
            return new VariationValue(driving, loading, unloading);
        }

        private record VariationValue(double driving, double loading, double unloading) implements Variation {}
    }
}
