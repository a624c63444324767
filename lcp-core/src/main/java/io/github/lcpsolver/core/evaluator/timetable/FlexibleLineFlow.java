package io.github.lcpsolver.core.evaluator.timetable;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.core.evaluator.temporal.Conflict;
import io.github.lcpsolver.core.evaluator.temporal.Event;
import io.github.lcpsolver.core.evaluator.temporal.Precedence;
import io.github.lcpsolver.core.rules.check.DueCurve;
import io.github.lcpsolver.core.rules.check.FlowLimits;
import io.github.lcpsolver.core.rules.check.LineDeliveries;
import io.github.lcpsolver.core.rules.check.StockOutlook;
import io.github.lcpsolver.core.rules.slaughter.CumulativeSlaughter;
import io.github.lcpsolver.core.rules.slaughter.DueBounds;
import io.github.lcpsolver.core.rules.slaughter.OptimalSlaughterCounts;
import io.github.lcpsolver.core.rules.slaughter.SlaughterLine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Rules S5 to S7 for a line whose head counts may be chosen. Let the first j deliveries be the fewest for which no
 * counts make room, and Δ the least delay of them all with which some do. Then one of them must end Δ later, or some
 * delivery in a later period, or earlier than it does.
 */
final class FlexibleLineFlow implements Conflict.Source {
    /** A choice of counts takes about as long as so many events take for one decision. */
    private static final int WORK_OF_A_CHOICE = 20_000;

    long work;

    private final SlaughterLine line;
    private final FlowLimits limits;
    private final List<Unloading> unloadings;
    private final Event origin;
    private final LineDeliveries deliveries = new LineDeliveries();
    private final long[] received;

    FlexibleLineFlow(SlaughterLine line, FlowLimits limits, List<Unloading> unloadings, Event origin) {
        this.line = line;
        this.limits = limits;
        this.unloadings = unloadings;
        this.origin = origin;
        received = new long[line.steps];
    }

    @Override
    public boolean isSlow() {
        return true;
    }

    @Override
    public @Nullable Conflict firstConflict() {
        unloadings.sort(Comparator.comparingLong(Unloading::end));
        deliveries.clear();
        Arrays.fill(received, 0);
        for (Unloading unloading : unloadings) {
            deliveries.add(unloading.end(), unloading.heads(), 0, 0);
            for (int step = line.stepOf(unloading.midnight(), unloading.end()); step < line.steps; step++) {
                received[step] += unloading.heads();
            }
        }
        DueCurve asNeeded = line.due(CumulativeSlaughter.counts(line, received));
        if (deliveries.violation(limits, asNeeded, StockOutlook.OPEN) == 0 || hasCounts(unloadings.size(), 0)) {
            return null;
        }
        int count = least(unloadings.size(), first -> !hasCounts(first, 0));
        int delay = count == 0 ? 0 : least(Units.DAY_SECONDS, seconds -> hasCounts(count, seconds));
        List<Precedence> alternatives = new ArrayList<>();
        for (int i = count - 1; i >= 0; i--) {
            alternatives.add(
                    unloadings.get(i).endsFrom(origin, unloadings.get(i).end() + delay));
        }
        for (Unloading unloading : unloadings) {
            alternatives.add(
                    unloading.endsFrom(origin, line.endOf(line.stepOf(unloading.midnight(), unloading.end())) + 1));
            alternatives.add(unloading.endsBy(origin, unloading.end() - 1));
        }
        return new Conflict(Long.MAX_VALUE, alternatives);
    }

    private boolean hasCounts(int first, long delay) {
        work += WORK_OF_A_CHOICE;
        return OptimalSlaughterCounts.mayExist(
                line,
                received,
                new DueBounds(line).limitWaiting(deliveries, limits).limitStock(deliveries, limits, first, delay));
    }

    /** Returns the least number that passes a monotone test, or else the maximum. */
    private static int least(int max, IntPredicate passes) {
        int low = 0;
        for (int high = max; low < high; ) {
            int middle = (low + high) >>> 1;
            if (passes.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
