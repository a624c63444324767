package io.github.lcpsolver.core.evaluator.model;

import io.github.lcpsolver.api.internal.Units;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** Durations as small whole numbers. */
public final class Seconds {
    /** Longer than any tour can last, since a tour ends on the day it starts, and yet safe to add up. */
    public static final int CAP = 4 * Units.DAY_SECONDS;

    private Seconds() {}

    public static int of(Duration duration) {
        return capped(duration.toSeconds());
    }

    static int capped(long seconds) {
        return (int) Math.min(seconds, CAP);
    }

    /** Returns the seconds from the start of a date to a moment. */
    public static long since(LocalDate date, LocalDateTime moment) {
        return moment.toEpochSecond(ZoneOffset.UTC) - midnight(date);
    }

    /** Returns the start of a date in seconds from the epoch. */
    public static long midnight(LocalDate date) {
        return date.toEpochDay() * Units.DAY_SECONDS;
    }
}
