package io.github.lcpsolver.core.evaluator.timetable;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.core.evaluator.temporal.Conflict;
import io.github.lcpsolver.core.evaluator.temporal.Event;
import io.github.lcpsolver.core.rules.check.DueCurve;
import io.github.lcpsolver.core.rules.check.FlowLimits;
import io.github.lcpsolver.core.rules.check.StockOutlook;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Some {@link FlowLimits} for one line. If the first deliveries are too many at the end of the last, one of them must
 * end when there is room for all. If they run out before the next, one of the others must end by then. Where counts may
 * be chosen, it goes by the least for the one and the most for the other, and so misses some conflicts.
 */
record LineFlow(
        FlowLimits limits,
        StockOutlook outlook,
        DueCurve least,
        DueCurve most,
        List<Unloading> unloadings,
        Event origin)
        implements Conflict.Source {
    /**
     * Times only grow, so a line that waits cannot be mended. It counts as the earliest conflict, to end the branch.
     */
    @Override
    public @Nullable Conflict firstConflict() {
        unloadings.sort(Comparator.comparingLong(Unloading::lateEnd));
        long delivered = 0;
        for (int i = 0; i < unloadings.size(); delivered += unloadings.get(i++).heads()) {
            long deadline = limits.deadline(least, delivered);
            if (unloadings.get(i).lateEnd() > deadline && deadline > outlook.shortUntil()) {
                return Conflict.of(
                        Long.MIN_VALUE,
                        unloadings.subList(i, unloadings.size()).stream()
                                .filter(later -> later.midnight() <= deadline)
                                .map(later -> later.endsBy(origin, deadline - later.reserve()))
                                .toList());
            }
        }
        unloadings.sort(Comparator.comparingLong(Unloading::earlyEnd));
        delivered = 0;
        for (int i = 0; i < unloadings.size(); i++) {
            delivered += unloadings.get(i).heads();
            long release = limits.release(most, least.total(), delivered);
            if (unloadings.get(i).earlyEnd() < release && unloadings.get(i).end() > outlook.fullUntil()) {
                return Conflict.of(
                        unloadings.get(i).end(),
                        unloadings.subList(0, i + 1).stream()
                                .filter(earlier -> earlier.midnight() + Units.DAY_SECONDS >= release)
                                .map(earlier -> earlier.endsFrom(origin, release + earlier.earlyReserve()))
                                .toList());
            }
        }
        return null;
    }
}
