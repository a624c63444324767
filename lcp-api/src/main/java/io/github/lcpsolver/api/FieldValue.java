package io.github.lcpsolver.api;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;

/** The value of a field of a problem. More kinds may be added. */
public sealed interface FieldValue {
    /**
     * A number of heads, tours, ramps, wash bays or kilograms.
     *
     * @param value the number
     */
    record Count(long value) implements FieldValue {}

    /**
     * A duration, which files give in minutes.
     *
     * @param value the duration
     */
    record Span(Duration value) implements FieldValue {}

    /**
     * A clock time.
     *
     * @param value the time, with {@link LocalTime#MAX} for 24:00
     */
    record TimeOfDay(LocalTime value) implements FieldValue {}

    /**
     * A date and a time.
     *
     * @param value the moment
     */
    record Moment(LocalDateTime value) implements FieldValue {}
}
