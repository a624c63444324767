package io.github.lcpsolver.core.evaluator.timetable;

import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.temporal.Conflict;
import io.github.lcpsolver.core.evaluator.temporal.Precedence;
import io.github.lcpsolver.core.rules.slaughter.CumulativeSlaughter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rules S1 to S4 for a line whose head counts may be chosen. If no counts suit the deliveries up to some period, one of
 * those must unload in another period.
 */
record FlexibleDeliveries(
        Instance instance,
        CumulativeSlaughter slaughter,
        int type,
        AbattoirData abattoir,
        List<DailyDeliveries> byFirstPeriod)
        implements Conflict.Source {
    /** It counts as the latest conflict, since it has the most alternatives. */
    @Override
    public @Nullable Conflict firstConflict() {
        for (int period = abattoir.startPeriod, step = 0; period < abattoir.endPeriod; period++) {
            if (instance.periods[period].endsStep()) {
                slaughter.received[step++] = dayOf(period).receivedBy(type, period);
            }
        }
        slaughter.pass(0);
        for (int period = abattoir.startPeriod, step = 0; period < abattoir.endPeriod; period++) {
            if (instance.periods[period].endsStep() && slaughter.violation(step++) > 0) {
                return Conflict.of(Long.MAX_VALUE, crossingsUpTo(period));
            }
        }
        return null;
    }

    private List<Precedence> crossingsUpTo(int last) {
        List<Precedence> crossings = new ArrayList<>();
        for (int period = abattoir.startPeriod; period <= last; period++) {
            if (instance.periods[period].endsStep() && period < instance.periods[period].evening()) {
                crossings.addAll(dayOf(period).crossings(type, period, true));
                crossings.addAll(dayOf(period).crossings(type, period, false));
            }
        }
        return crossings;
    }

    private DailyDeliveries dayOf(int period) {
        return byFirstPeriod.get(instance.periods[period].first());
    }
}
