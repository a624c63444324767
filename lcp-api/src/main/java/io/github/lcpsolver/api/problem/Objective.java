package io.github.lcpsolver.api.problem;

/** What a plan costs. */
public sealed interface Objective {
    /** Starts a builder. */
    static Builder builder() {
        return new Builder();
    }

    /** Returns the cost of a kilometre driven. */
    double perKm();

    /** Returns the cost of an hour of driving. */
    double perHour();

    /** Returns the fixed cost of a tour. */
    double perTour();

    /** Returns the cost of each head by which a chosen slaughter count differs from the planned one. */
    default double perHeadChanged() {
        return 0;
    }

    /** Starts a builder that holds this value. */
    default Builder toBuilder() {
        Builder builder = new Builder();
        builder.perKm = perKm();
        builder.perHour = perHour();
        builder.perTour = perTour();
        builder.perHeadChanged = perHeadChanged();
        return builder;
    }

    /** Builds an {@link Objective}. */
    final class Builder {
        private double perKm = 1;
        private double perHour;
        private double perTour;
        private double perHeadChanged;

        private Builder() {}

        /** Sets {@link Objective#perKm()}. The default is 1. */
        public Builder perKm(double perKm) {
            this.perKm = perKm;
            return this;
        }

        /** Sets {@link Objective#perHour()}. The default is 0. */
        public Builder perHour(double perHour) {
            this.perHour = perHour;
            return this;
        }

        /** Sets {@link Objective#perTour()}. The default is 0. */
        public Builder perTour(double perTour) {
            this.perTour = perTour;
            return this;
        }

        /** Sets {@link Objective#perHeadChanged()}. The default is 0. */
        public Builder perHeadChanged(double perHeadChanged) {
            this.perHeadChanged = perHeadChanged;
            return this;
        }

        /** Returns the value. */
        public Objective build() {
            return new ObjectiveValue(perKm, perHour, perTour, perHeadChanged);
        }

        private record ObjectiveValue(double perKm, double perHour, double perTour, double perHeadChanged)
                implements Objective {}
    }
}
