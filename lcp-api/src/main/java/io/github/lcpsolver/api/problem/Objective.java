package io.github.lcpsolver.api.problem;

/** What a plan costs. */
public sealed interface Objective {
    /** Starts a builder. */
    static Builder builder() {
        return new Builder();
    }

    /** Returns the cost of a kilometre driven. */
    double perKm();

    /** Starts a builder that holds this value. */
    default Builder toBuilder() {
        Builder builder = new Builder();
        builder.perKm = perKm();
        return builder;
    }

    /** Builds an {@link Objective}. */
    final class Builder {
        private double perKm = 1;

        private Builder() {}

        /** Sets {@link Objective#perKm()}. The default is 1. */
        public Builder perKm(double perKm) {
            this.perKm = perKm;
            return this;
        }

        /** Returns the value. */
        public Objective build() {
            return new ObjectiveValue(perKm);
        }

        private record ObjectiveValue(double perKm) implements Objective {}
    }
}
