package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.OpeningDay;
import java.util.Arrays;

/**
 * Due(t): the heads that a slaughter line should have drawn by a moment, at an even rate through each period. Moments
 * are {@link EpochSeconds}. A <em>step</em> is a period, or the evening after a day's last.
 */
public final class DueCurve {
    /** Before and after every moment, and safe to add a duration to. */
    public static final long ALWAYS = Long.MIN_VALUE / 4;

    public static final long NEVER = Long.MAX_VALUE / 4;

    /** By step. An evening begins and ends with the last period. */
    private final long[] begins;

    private final long[] ends;
    /** By step, and one more: the heads of the steps before it. */
    private final long[] before;

    /** Takes a count for each step. */
    public DueCurve(Abattoir abattoir, long[] counts) {
        begins = new long[counts.length];
        ends = new long[counts.length];
        before = new long[counts.length + 1];
        int step = 0;
        for (OpeningDay day : abattoir.days()) {
            long from = EpochSeconds.of(day.date(), day.opens());
            for (int period = 0; period <= day.periods().size(); period++, step++) {
                begins[step] = from;
                ends[step] = period < day.periods().size() ? EpochSeconds.periodEnd(day, period) : from;
                before[step + 1] = before[step] + counts[step];
                from = ends[step];
            }
        }
    }

    /** Returns the curve of the planned counts of a type. */
    public static DueCurve of(Abattoir abattoir, String type) {
        return new DueCurve(
                abattoir,
                abattoir.days().stream()
                        .flatMapToLong(day -> Arrays.stream(StockRules.slaughter(type, day)))
                        .toArray());
    }

    public long total() {
        return before[ends.length];
    }

    /** Returns ⌊Due(t)⌋. */
    public long floorAt(long moment) {
        return at(moment, false);
    }

    /** Returns ⌈Due(t)⌉. */
    public long ceilingAt(long moment) {
        return at(moment, true);
    }

    /** Returns the last moment at which Due(t) ≤ heads. */
    public long lastAtMost(long heads) {
        int step = firstAbove(before, heads) - 1;
        return step < 0
                ? ALWAYS
                : step == ends.length ? NEVER : begins[step] + (heads - before[step]) * seconds(step) / count(step);
    }

    /** Returns the first moment at which Due(t) ≥ heads. */
    public long firstAtLeast(long heads) {
        int step = firstAbove(before, heads - 1) - 1;
        return step < 0
                ? ALWAYS
                : step == ends.length ? NEVER : ends[step] - (before[step + 1] - heads) * seconds(step) / count(step);
    }

    /** Returns the end of the first period at which so many heads leave less in stock than rule S1 demands. */
    long firstShortage(long heads, long safetyStock) {
        for (int step = Math.max(0, firstAbove(before, heads - safetyStock) - 1); step + 1 < ends.length; step++) {
            if (seconds(step) > 0 && heads - before[step + 1] < Math.min(safetyStock, count(step + 1))) {
                return ends[step];
            }
        }
        return NEVER;
    }

    /** Returns the first step that ends after a moment, or the number of steps. */
    public int stepAt(long moment) {
        return firstAbove(ends, moment);
    }

    public long seconds(int step) {
        return ends[step] - begins[step];
    }

    /** Returns the seconds of a step that have passed at a moment before its end. */
    public long elapsed(int step, long moment) {
        return Math.max(0, moment - begins[step]);
    }

    private long at(long moment, boolean roundUp) {
        int step = stepAt(moment);
        if (step == ends.length || moment <= begins[step]) {
            return before[step];
        }
        return before[step] + (count(step) * elapsed(step, moment) + (roundUp ? seconds(step) - 1 : 0)) / seconds(step);
    }

    private long count(int step) {
        return before[step + 1] - before[step];
    }

    private static int firstAbove(long[] ascending, long value) {
        int low = 0;
        for (int high = ascending.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (ascending[middle] > value) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
