package io.github.lcpsolver.api.problem;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A day of the planning horizon. */
public final class CollectionDay {
    private final LocalDate date;
    private final LocalTime firstDeparture;

    private CollectionDay(LocalDate date, LocalTime firstDeparture) {
        this.date = requireNonNull(date, "date");
        this.firstDeparture = requireNonNull(firstDeparture, "firstDeparture");
    }

    /** Returns a day. */
    public static CollectionDay of(LocalDate date, LocalTime firstDeparture) {
        return new CollectionDay(date, firstDeparture);
    }

    /** Returns the date. */
    public LocalDate date() {
        return date;
    }

    /** Returns the earliest time at which a vehicle may set out. */
    public LocalTime firstDeparture() {
        return firstDeparture;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CollectionDay that
                && date.equals(that.date)
                && firstDeparture.equals(that.firstDeparture);
    }

    @Override
    public int hashCode() {
        return Objects.hash(date, firstDeparture);
    }

    @Override
    public String toString() {
        return "CollectionDay[" + date + ", " + firstDeparture + "]";
    }
}
