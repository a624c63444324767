package io.github.lcpsolver.api.plan;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.problem.Place;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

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

    /** Returns when the wash ends. */
    LocalDateTime washEnd();

    /** Returns the drive to the abattoir, with the unloading. */
    default Drive homeward() {
        return drives().get(drives().size() - 1);
    }

    /** Returns the length of all its drives, the one home included. */
    default long metres() {
        return Stream.concat(drives().stream(), driveHome().stream())
                .mapToLong(Drive::metres)
                .sum();
    }

    /** Returns the time of the same drives. */
    default Duration driving() {
        return Stream.concat(drives().stream(), driveHome().stream())
                .map(Drive::driving)
                .reduce(Duration.ZERO, Duration::plus);
    }

    /** Returns how long the animals of a stop are on board. Stops are indexed from 0. */
    default Duration ride(int stop) {
        return Duration.between(drives().get(stop).start(), homeward().end());
    }

    /**
     * Returns the drive after the wash, if this is the day's last tour of a vehicle that returns home. It has no work.
     */
    default Optional<Drive> driveHome() {
        return Optional.empty();
    }

    /** Returns the breaks that its driver must take, in order: from the end of the tour before to the end of this. */
    List<RequiredBreak> breaks();

    /** Returns when the vehicle is free again: at the end of the wash, or at home. */
    default LocalDateTime end() {
        return driveHome().map(Drive::arrival).orElse(washEnd());
    }

    /** Builds a {@link TourTimes}. */
    final class Builder {
        private final Tour tour;
        private final Place origin;
        private final List<Drive> drives;
        private final LocalDateTime washEnd;
        private Optional<Drive> driveHome = Optional.empty();
        private List<RequiredBreak> breaks = List.of();

        private Builder(Tour tour, Place origin, List<Drive> drives, LocalDateTime washEnd) {
            this.tour = requireNonNull(tour, "tour");
            this.origin = requireNonNull(origin, "origin");
            this.drives = List.copyOf(drives);
            this.washEnd = requireNonNull(washEnd, "washEnd");
        }

        /** Sets {@link TourTimes#driveHome()}. The default is none. */
        public Builder driveHome(Drive driveHome) {
            this.driveHome = Optional.of(driveHome);
            return this;
        }

        /** Sets {@link TourTimes#breaks()}. The default is none. */
        public Builder breaks(List<RequiredBreak> breaks) {
            this.breaks = List.copyOf(breaks);
            return this;
        }

        /** Returns the value. */
        public TourTimes build() {
            return new TourTimesValue(tour, origin, drives, washEnd, driveHome, breaks);
        }

        private record TourTimesValue(
                Tour tour,
                Place origin,
                List<Drive> drives,
                LocalDateTime washEnd,
                Optional<Drive> driveHome,
                List<RequiredBreak> breaks)
                implements TourTimes {
            @Override
            public String toString() {
                return "TourTimes[" + tour + ", metres=" + metres() + ", end=" + end() + "]";
            }
        }
    }
}
