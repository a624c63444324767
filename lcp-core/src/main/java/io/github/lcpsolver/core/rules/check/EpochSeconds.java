package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.OpeningDay;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;

/** Converts between wall-clock times and seconds since 1970-01-01T00:00, without a time zone. */
public final class EpochSeconds {
    private EpochSeconds() {}

    public static LocalDateTime at(long seconds) {
        return LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC);
    }

    public static long of(LocalDateTime moment) {
        return moment.toEpochSecond(ZoneOffset.UTC);
    }

    public static long of(LocalDate date, LocalTime time) {
        return date.toEpochDay() * Units.DAY_SECONDS + Units.secondOfDay(time);
    }

    /** One past the last period is the evening, which ends at 24:00. */
    public static long periodEnd(OpeningDay day, int period) {
        return of(
                day.date(),
                period < day.periods().size() ? day.periods().get(period).ends() : LocalTime.MAX);
    }
}
