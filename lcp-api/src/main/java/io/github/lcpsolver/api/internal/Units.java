package io.github.lcpsolver.api.internal;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Locale;

/** The model's units: how they are converted, and how they are written, the same in every locale and JVM. */
public final class Units {
    public static final int DAY_SECONDS = 86_400;
    public static final double EARTH_RADIUS_METRES = 6_371_000;

    private Units() {}

    /** Returns an area in whole square centimetres, in which sums are exact. */
    public static long toSquareCm(double areaM2) {
        return (long) Math.rint(areaM2 * 10_000);
    }

    /** Returns the seconds since midnight, with {@link LocalTime#MAX} as 24:00. */
    public static int secondOfDay(LocalTime time) {
        return time.equals(LocalTime.MAX) ? DAY_SECONDS : time.toSecondOfDay();
    }

    /** Returns a vehicle's time factor in thousandths, in which it is exact. */
    public static int toThousandths(double timeFactor) {
        return (int) Math.round(timeFactor * 1000);
    }

    /** Returns the seconds of a leg times such a factor, with halves rounded up. */
    public static long scaleSeconds(long seconds, int thousandths) {
        return (seconds * thousandths + 500) / 1000;
    }

    /** Returns the Monday of a date's calendar week. */
    public static LocalDate mondayOf(LocalDate date) {
        return date.with(DayOfWeek.MONDAY);
    }

    /** Writes a clock time as 09:30, 09:30:15 or 24:00. */
    public static String formatTimeOfDay(LocalTime time) {
        return time.equals(LocalTime.MAX) ? "24:00" : time.toString();
    }

    /** Writes a number without an exponent or trailing zeros. */
    public static String formatNumber(double value) {
        if (!Double.isFinite(value) || Math.abs(value) > 1e15) {
            return String.format(Locale.ROOT, "%.3g", value);
        }
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** Writes square centimetres as square metres. */
    public static String formatArea(long squareCm) {
        return formatNumber(squareCm / 10_000.0) + " m²";
    }

    /** Writes seconds as, for example, 8 h 10 min. */
    public static String formatDuration(long seconds) {
        String text = (seconds >= 3600 ? seconds / 3600 + " h " : "")
                + (seconds % 3600 >= 60 ? seconds % 3600 / 60 + " min " : "")
                + (seconds % 60 != 0 || seconds == 0 ? seconds % 60 + " s" : "");
        return text.strip();
    }
}
