package io.github.lcpsolver.api.plan;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.problem.Place;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;

/** A tour with the distances and times that follow from its plan. */
public sealed interface TourTimes {
    /** Starts a builder from the fields that have no default. */
    static Builder builder(Tour tour, Place origin, List<Drive> drives, LocalDateTime washEnd) {
        return new Builder(tour, origin, drives, washEnd);
    }

    /** Returns the tour. */
    Tour tour();

    /** Returns where it sets out. */
    Place origin();

    /** Returns a drive for each stop, and then the one to the abattoir. */
    List<Drive> drives();

    /** Returns when the vehicle is free again. */
    LocalDateTime washEnd();

    /** Returns the drive to the abattoir, with the unloading. */
    default Drive homeward() {
        return drives().get(drives().size() - 1);
    }

    /** Returns the length of all its drives. */
    default long metres() {
        return drives().stream().mapToLong(Drive::metres).sum();
    }

    /** Returns the driving time. */
    default Duration driving() {
        return drives().stream().map(Drive::driving).reduce(Duration.ZERO, Duration::plus);
    }

    /** Returns how long the animals of a stop are on board. Stops are indexed from 0. */
    default Duration ride(int stop) {
        return Duration.between(drives().get(stop).start(), homeward().end());
    }

    /** Builds a {@link TourTimes}. */
    final class Builder {
        private final Tour tour;
        private final Place origin;
        private final List<Drive> drives;
        private final LocalDateTime washEnd;

        private Builder(Tour tour, Place origin, List<Drive> drives, LocalDateTime washEnd) {
            this.tour = requireNonNull(tour, "tour");
            this.origin = requireNonNull(origin, "origin");
            this.drives = List.copyOf(drives);
            this.washEnd = requireNonNull(washEnd, "washEnd");
        }

        /** Returns the value. */
        public TourTimes build() {
            return new TourTimesValue(tour, origin, drives, washEnd);
        }

        private record TourTimesValue(Tour tour, Place origin, List<Drive> drives, LocalDateTime washEnd)
                implements TourTimes {}
    }
}
