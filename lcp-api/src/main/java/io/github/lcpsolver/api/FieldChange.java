package io.github.lcpsolver.api;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Optional;

/** A change to one field of a problem, as part of a {@link Remedy}. */
public sealed interface FieldChange {
    /** What has a field. More may be added. */
    enum Owner {
        /** The problem itself. */
        PROBLEM,
        /** A category. */
        CATEGORY,
        /** An abattoir. */
        ABATTOIR,
        /** A vehicle. */
        VEHICLE,
        /** An order. */
        ORDER
    }

    /** Starts a builder from the fields that have no default. */
    static Builder builder(Owner owner, String id, String field, FieldValue present, FieldValue needed) {
        return new Builder(owner, id, field, present, needed);
    }

    /** Returns what has the field. */
    Owner owner();

    /** Returns the owner's id; empty for the problem. */
    String id();

    /**
     * Returns the field as a problem file names it, such as {@code maxDutyMinutes}, {@code hours.to} or
     * {@code lairage.pig.capacity}. {@code windows.from} and {@code windows.to} are of the window that has the present
     * value. Without a period, {@code slaughter.TYPE} is the sum over all periods.
     */
    String field();

    /** Returns the day, for a field that is set day by day. */
    Optional<LocalDate> date();

    /** Returns when the period ends on that day, for a field that is set period by period. */
    Optional<LocalTime> periodEnd();

    /** Returns the value in force: stated, a default, or a head count that the plan chooses. */
    FieldValue present();

    /** Returns the value that is needed. A time is in whole minutes. */
    FieldValue needed();

    /** Builds a {@link FieldChange}. */
    final class Builder {
        private final Owner owner;
        private final String id;
        private final String field;
        private final FieldValue present;
        private final FieldValue needed;
        private Optional<LocalDate> date = Optional.empty();
        private Optional<LocalTime> periodEnd = Optional.empty();

        private Builder(Owner owner, String id, String field, FieldValue present, FieldValue needed) {
            this.owner = requireNonNull(owner, "owner");
            this.id = requireNonNull(id, "id");
            this.field = requireNonNull(field, "field");
            this.present = requireNonNull(present, "present");
            this.needed = requireNonNull(needed, "needed");
        }

        /** Sets {@link FieldChange#date()}. The default is none. */
        public Builder date(LocalDate date) {
            this.date = Optional.of(date);
            return this;
        }

        /** Sets {@link FieldChange#periodEnd()}. The default is none. */
        public Builder periodEnd(LocalTime periodEnd) {
            this.periodEnd = Optional.of(periodEnd);
            return this;
        }

        /** Returns the value. */
        public FieldChange build() {
            return new FieldChangeValue(owner, id, field, date, periodEnd, present, needed);
        }

        private record FieldChangeValue(
                Owner owner,
                String id,
                String field,
                Optional<LocalDate> date,
                Optional<LocalTime> periodEnd,
                FieldValue present,
                FieldValue needed)
                implements FieldChange {}
    }
}
