package io.github.lcpsolver.api.simulation;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.plan.Tour;
import java.time.Duration;

/** What uncertain times do to one tour. */
public sealed interface TourRisk {
    /** Starts a builder from the fields that have no default. */
    static Builder builder(Tour tour, Estimate trouble) {
        return new Builder(tour, trouble);
    }

    /** Returns the tour as it was planned. */
    Tour tour();

    /** Returns the chance that it has a ride over the limit, keeps a slaughter line waiting, or overfills a lairage. */
    Estimate trouble();

    /** Returns the share of runs in which a ride is over the limit. */
    double overRide();

    /** Returns the share in which a line stands idle until it has unloaded. */
    double lineStop();

    /** Returns the share in which a lairage is overfull once it has unloaded. */
    double overfull();

    /** Returns how much later than planned its unloading starts, on average. */
    Duration meanDelay();

    /** Builds a {@link TourRisk}. */
    final class Builder {
        private final Tour tour;
        private final Estimate trouble;
        private double overRide;
        private double lineStop;
        private double overfull;
        private Duration meanDelay = Duration.ZERO;

        private Builder(Tour tour, Estimate trouble) {
            this.tour = requireNonNull(tour, "tour");
            this.trouble = requireNonNull(trouble, "trouble");
        }

        /** Sets {@link TourRisk#overRide()}. */
        public Builder overRide(double overRide) {
            this.overRide = overRide;
            return this;
        }

        /** Sets {@link TourRisk#lineStop()}. */
        public Builder lineStop(double lineStop) {
            this.lineStop = lineStop;
            return this;
        }

        /** Sets {@link TourRisk#overfull()}. */
        public Builder overfull(double overfull) {
            this.overfull = overfull;
            return this;
        }

        /** Sets {@link TourRisk#meanDelay()}. */
        public Builder meanDelay(Duration meanDelay) {
            this.meanDelay = requireNonNull(meanDelay, "meanDelay");
            return this;
        }

        /** Returns the value. */
        public TourRisk build() {
            return new TourRiskValue(tour, trouble, overRide, lineStop, overfull, meanDelay);
        }

        private record TourRiskValue(
                Tour tour, Estimate trouble, double overRide, double lineStop, double overfull, Duration meanDelay)
                implements TourRisk {}
    }
}
