package io.github.lcpsolver.api.plan;

import io.github.lcpsolver.api.problem.Place;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A tour with the distances and times that follow from its plan.
 *
 * @param tour the tour
 * @param origin where it sets out
 * @param drives a drive for each stop, and then the one to the abattoir
 * @param washEnd when the wash ends
 * @param driveHome the drive after the wash, if this is the day's last tour of a vehicle that returns home. It has no
 *     work.
 * @param breaks the breaks that its driver must take, in order: from the end of the tour before to the end of this
 */
public record TourTimes(
        Tour tour,
        Place origin,
        List<Drive> drives,
        LocalDateTime washEnd,
        Optional<Drive> driveHome,
        List<RequiredBreak> breaks) {
    /** Copies the lists. */
    public TourTimes {
        drives = List.copyOf(drives);
        breaks = List.copyOf(breaks);
    }

    /** Returns the drive to the abattoir, with the unloading; for an empty run, that to its end. */
    public Drive toAbattoir() {
        return drives().get(drives().size() - 1);
    }

    /** Returns the length of all its drives, the one home included. */
    public long metres() {
        return Stream.concat(drives().stream(), driveHome().stream())
                .mapToLong(Drive::metres)
                .sum();
    }

    /** Returns the time of the same drives. */
    public Duration driving() {
        return Stream.concat(drives().stream(), driveHome().stream())
                .map(Drive::driving)
                .reduce(Duration.ZERO, Duration::plus);
    }

    /** Returns how long the animals of a stop are on board. Stops are indexed from 0. */
    public Duration ride(int stop) {
        return Duration.between(tour.stops().get(stop).rideStart(), toAbattoir().end());
    }

    /** Returns when the vehicle is free again: at the end of the wash, or at home. */
    public LocalDateTime end() {
        return driveHome().map(Drive::arrival).or(tour::ready).orElse(washEnd());
    }

    @Override
    public String toString() {
        return "TourTimes[" + tour + ", metres=" + metres() + ", end=" + end() + "]";
    }
}
