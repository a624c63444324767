package io.github.lcpsolver.api.simulation;

import static java.util.Objects.requireNonNull;

import java.util.List;

/** What uncertain times do to a plan. */
public sealed interface Risk {
    /** Starts a builder from the fields that have no default. */
    static Builder builder(
            int runs,
            Estimate lineStop,
            Estimate overfull,
            Estimate overRide,
            Estimate idleMinutes,
            List<TourRisk> tours) {
        return new Builder(runs, lineStop, overfull, overRide, idleMinutes, tours);
    }

    /** Returns the number of runs. */
    int runs();

    /** Returns the chance that some line stands idle. */
    Estimate lineStop();

    /** Returns the chance that some lairage is overfull. */
    Estimate overfull();

    /** Returns the chance that some ride is over its limit. */
    Estimate overRide();

    /** Returns the mean idle time of a run, over all lines. */
    Estimate idleMinutes();

    /** Returns all tours, those most at risk first. */
    List<TourRisk> tours();

    /** Builds a {@link Risk}. */
    final class Builder {
        private final int runs;
        private final Estimate lineStop;
        private final Estimate overfull;
        private final Estimate overRide;
        private final Estimate idleMinutes;
        private final List<TourRisk> tours;

        private Builder(
                int runs,
                Estimate lineStop,
                Estimate overfull,
                Estimate overRide,
                Estimate idleMinutes,
                List<TourRisk> tours) {
            this.runs = runs;
            this.lineStop = requireNonNull(lineStop, "lineStop");
            this.overfull = requireNonNull(overfull, "overfull");
            this.overRide = requireNonNull(overRide, "overRide");
            this.idleMinutes = requireNonNull(idleMinutes, "idleMinutes");
            this.tours = List.copyOf(tours);
        }

        /** Returns the value. */
        public Risk build() {
            return new RiskValue(runs, lineStop, overfull, overRide, idleMinutes, tours);
        }

        private record RiskValue(
                int runs,
                Estimate lineStop,
                Estimate overfull,
                Estimate overRide,
                Estimate idleMinutes,
                List<TourRisk> tours)
                implements Risk {
            @Override
            public String toString() {
                return "Risk[" + "runs=" + runs + ", lineStop=" + lineStop.value() + ", overfull=" + overfull.value()
                        + ", overRide=" + overRide.value() + "]";
            }
        }
    }
}
