package io.github.lcpsolver.api.problem;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The part of one date within which a vehicle's day must lie. */
public final class WorkingHours {
    private final LocalDate date;
    private final LocalTime from;
    private final LocalTime to;

    private WorkingHours(LocalDate date, LocalTime from, LocalTime to) {
        this.date = requireNonNull(date, "date");
        this.from = requireNonNull(from, "from");
        this.to = requireNonNull(to, "to");
    }

    /** Returns the value. */
    public static WorkingHours of(LocalDate date, LocalTime from, LocalTime to) {
        return new WorkingHours(date, from, to);
    }

    /** Returns the date. */
    public LocalDate date() {
        return date;
    }

    /** Returns the earliest first departure. */
    public LocalTime from() {
        return from;
    }

    /** Returns the latest end of the day, with {@link LocalTime#MAX} for 24:00. */
    public LocalTime to() {
        return to;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WorkingHours that
                && date.equals(that.date)
                && from.equals(that.from)
                && to.equals(that.to);
    }

    @Override
    public int hashCode() {
        return Objects.hash(date, from, to);
    }

    @Override
    public String toString() {
        return "WorkingHours[" + date + ", " + from + ", " + to + "]";
    }
}
