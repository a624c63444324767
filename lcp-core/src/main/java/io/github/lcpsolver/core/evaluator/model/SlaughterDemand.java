package io.github.lcpsolver.core.evaluator.model;

import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.SlaughterPeriod;
import io.github.lcpsolver.core.rules.slaughter.SlaughterLine;
import java.util.List;

/** The heads of one type that an abattoir slaughters in each period. */
final class SlaughterDemand {
    /** By opening day: the heads of each period and none for the evening. */
    private final long[][] heads;

    /** By opening day, then period: the heads taken before it, since the first day. */
    private final long[][] before;

    /** Takes a count for each step of a {@link SlaughterLine}. */
    SlaughterDemand(Abattoir abattoir, long[] counts) {
        List<OpeningDay> days = abattoir.days();
        heads = new long[days.size()][];

        before = new long[days.size()][];
        long total = 0;
        for (int day = 0, step = 0; day < days.size(); day++, step++) {
            List<SlaughterPeriod> periods = days.get(day).periods();
            heads[day] = new long[periods.size() + 1];

            before[day] = new long[periods.size() + 1];

            before[day][0] = total;
            for (int p = 0; p < periods.size(); p++) {
                heads[day][p] = counts[step++];

                total += heads[day][p];
                before[day][p + 1] = total;
            }
        }
    }

    /** Returns the heads of one period. One past the last is the evening. */
    long headsIn(int opening, int period) {
        return heads[opening][period];
    }

    long headsInDay(int opening) {
        return before[opening][heads[opening].length - 1] - before[opening][0];
    }

    /** Returns the heads taken from the first day to the end of a period. */
    long headsThrough(int opening, int period) {
        return before[opening][period] + heads[opening][period];
    }
}
