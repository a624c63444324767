package io.github.lcpsolver.api.plan;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.LocalDateTime;

/** Where an order is in a plan. */
public sealed interface Assignment {
    /** Starts a builder from the fields that have no default. */
    static Builder builder(String vehicle, LocalDate date, String abattoir, LocalDateTime start) {
        return new Builder(vehicle, date, abattoir, start);
    }

    /** Returns the id of the vehicle. */
    String vehicle();

    /** Returns the day of the tour. */
    LocalDate date();

    /** Returns the id of the abattoir. */
    String abattoir();

    /** Returns when its loading starts. */
    LocalDateTime start();

    /** Builds an {@link Assignment}. */
    final class Builder {
        private final String vehicle;
        private final LocalDate date;
        private final String abattoir;
        private final LocalDateTime start;

        private Builder(String vehicle, LocalDate date, String abattoir, LocalDateTime start) {
            this.vehicle = requireNonNull(vehicle, "vehicle");
            this.date = requireNonNull(date, "date");
            this.abattoir = requireNonNull(abattoir, "abattoir");
            this.start = requireNonNull(start, "start");
        }

        /** Returns the value. */
        public Assignment build() {
            return new AssignmentValue(vehicle, date, abattoir, start);
        }

        private record AssignmentValue(String vehicle, LocalDate date, String abattoir, LocalDateTime start)
                implements Assignment {}
    }
}
