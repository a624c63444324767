package io.github.lcpsolver.api.simulation;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.plan.Tour;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Optional;

/** How one tour ran. */
public sealed interface TourOutcome {
    /** Starts a builder from the fields that have no default. */
    static Builder builder(Tour planned, Tour driven, LocalDateTime arrival, LocalDateTime unloadEnd) {
        return new Builder(planned, driven, arrival, unloadEnd);
    }

    /** Returns the tour as it was planned. */
    Tour planned();

    /** Returns the tour with the times at which things happened. */
    Tour driven();

    /** Returns when it reached the abattoir. */
    LocalDateTime arrival();

    /** Returns when its animals were in the lairage. */
    LocalDateTime unloadEnd();

    /** Returns how long it waited for a ramp, from its arrival or its planned unloading, whichever was later. */
    Duration rampQueue();

    /** Returns how long it waited for a wash bay, likewise. */
    Duration washQueue();

    /** Returns by how much its worst ride passed the limit; zero if none did. */
    Duration overRide();

    /** Returns when the vehicle was home, if it drove there after this tour. */
    default Optional<LocalDateTime> homeArrival() {
        return Optional.empty();
    }

    /** Builds a {@link TourOutcome}. */
    final class Builder {
        private final Tour planned;
        private final Tour driven;
        private final LocalDateTime arrival;
        private final LocalDateTime unloadEnd;
        private Duration rampQueue = Duration.ZERO;
        private Duration washQueue = Duration.ZERO;
        private Duration overRide = Duration.ZERO;
        private Optional<LocalDateTime> homeArrival = Optional.empty();

        private Builder(Tour planned, Tour driven, LocalDateTime arrival, LocalDateTime unloadEnd) {
            this.planned = requireNonNull(planned, "planned");
            this.driven = requireNonNull(driven, "driven");
            this.arrival = requireNonNull(arrival, "arrival");
            this.unloadEnd = requireNonNull(unloadEnd, "unloadEnd");
        }

        /** Sets {@link TourOutcome#rampQueue()}. */
        public Builder rampQueue(Duration rampQueue) {
            this.rampQueue = requireNonNull(rampQueue, "rampQueue");
            return this;
        }

        /** Sets {@link TourOutcome#washQueue()}. */
        public Builder washQueue(Duration washQueue) {
            this.washQueue = requireNonNull(washQueue, "washQueue");
            return this;
        }

        /** Sets {@link TourOutcome#overRide()}. */
        public Builder overRide(Duration overRide) {
            this.overRide = requireNonNull(overRide, "overRide");
            return this;
        }

        /** Sets {@link TourOutcome#homeArrival()}. The default is none. */
        public Builder homeArrival(LocalDateTime homeArrival) {
            this.homeArrival = Optional.of(homeArrival);
            return this;
        }

        /** Returns the value. */
        public TourOutcome build() {
            return new TourOutcomeValue(
                    planned, driven, arrival, unloadEnd, rampQueue, washQueue, overRide, homeArrival);
        }

        private record TourOutcomeValue(
                Tour planned,
                Tour driven,
                LocalDateTime arrival,
                LocalDateTime unloadEnd,
                Duration rampQueue,
                Duration washQueue,
                Duration overRide,
                Optional<LocalDateTime> homeArrival)
                implements TourOutcome {}
    }
}
