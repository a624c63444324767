package io.github.lcpsolver.core.model;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.SlaughterPeriod;
import io.github.lcpsolver.core.slaughter.SlaughterLine;
import java.util.List;

/** The heads of one type that an abattoir slaughters over time, at a steady rate through each period. */
public final class SlaughterDemand {
    /** By opening day: the heads of each period and none for the evening; the bounds of the periods. */
    private final long[][] heads;

    private final int[][] bounds;

    /** By opening day, then period: the heads taken before it, since the first day. */
    private final long[][] before;

    /** Takes a count for each step of a {@link SlaughterLine}. */
    public SlaughterDemand(Abattoir abattoir, long[] counts) {
        List<OpeningDay> days = abattoir.days();
        heads = new long[days.size()][];
        bounds = new int[days.size()][];
        before = new long[days.size()][];
        long total = 0;
        for (int day = 0, step = 0; day < days.size(); day++, step++) {
            List<SlaughterPeriod> periods = days.get(day).periods();
            heads[day] = new long[periods.size() + 1];
            bounds[day] = new int[periods.size() + 1];
            before[day] = new long[periods.size() + 1];
            bounds[day][0] = Units.secondOfDay(days.get(day).opens());
            before[day][0] = total;
            for (int p = 0; p < periods.size(); p++) {
                heads[day][p] = counts[step++];
                bounds[day][p + 1] = Units.secondOfDay(periods.get(p).ends());
                total += heads[day][p];
                before[day][p + 1] = total;
            }
        }
    }

    /** Returns the heads of one period. One past the last is the evening. */
    public long headsIn(int opening, int period) {
        return heads[opening][period];
    }

    public long headsInDay(int opening) {
        return before[opening][heads[opening].length - 1] - before[opening][0];
    }

    /** Returns the heads taken from the first day to the end of a period. */
    public long headsThrough(int opening, int period) {
        return before[opening][period] + heads[opening][period];
    }

    /** Returns the heads taken from the first day to a second of an opening day. */
    public double headsBy(int opening, long second) {
        int[] at = bounds[opening];
        int period = 0;
        while (period + 1 < at.length && at[period + 1] <= second) {
            period++;
        }
        if (period + 1 == at.length || second <= at[period]) {
            return (double) before[opening][period];
        }
        return (double) before[opening][period]
                + (double) (heads[opening][period] * (second - at[period])) / (at[period + 1] - at[period]);
    }
}
