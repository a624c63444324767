package io.github.lcpsolver.api.plan;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.problem.Place;
import java.time.Duration;
import java.time.LocalDateTime;

/** The drive to a farm or to the abattoir, and the work there: loading or unloading. */
public sealed interface Drive {
    /** Starts a builder from the fields that have no default. */
    static Builder builder(
            Place to, int metres, Duration driving, LocalDateTime arrival, LocalDateTime start, LocalDateTime end) {
        return new Builder(to, metres, driving, arrival, start, end);
    }

    /** Returns where it goes. */
    Place to();

    /** Returns its length; 0 where there is no road. */
    int metres();

    /** Returns the time at the wheel. */
    Duration driving();

    /** Returns when the vehicle can be there, after any breaks at the roadside. */
    LocalDateTime arrival();

    /** Returns when the plan starts the work. */
    LocalDateTime start();

    /** Returns when the work ends. */
    LocalDateTime end();

    /** Builds a {@link Drive}. */
    final class Builder {
        private final Place to;
        private final int metres;
        private final Duration driving;
        private final LocalDateTime arrival;
        private final LocalDateTime start;
        private final LocalDateTime end;

        private Builder(
                Place to, int metres, Duration driving, LocalDateTime arrival, LocalDateTime start, LocalDateTime end) {
            this.to = requireNonNull(to, "to");
            this.metres = metres;
            this.driving = requireNonNull(driving, "driving");
            this.arrival = requireNonNull(arrival, "arrival");
            this.start = requireNonNull(start, "start");
            this.end = requireNonNull(end, "end");
        }

        /** Returns the value. */
        public Drive build() {
            return new DriveValue(to, metres, driving, arrival, start, end);
        }

        private record DriveValue(
                Place to, int metres, Duration driving, LocalDateTime arrival, LocalDateTime start, LocalDateTime end)
                implements Drive {}
    }
}
