package io.github.lcpsolver.core.evaluator.timetable;

import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.route.RouteSummary;
import io.github.lcpsolver.core.evaluator.temporal.Conflict;
import io.github.lcpsolver.core.evaluator.temporal.Event;
import io.github.lcpsolver.core.evaluator.temporal.Precedence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rules S1 to S3 within one day at one abattoir. If a period ends with too few heads, one of the later tours must
 * unload by its end. If it ends with too many, one of the earlier tours must unload after it.
 */
final class DailyDeliveries implements Conflict.Source {
    private final Instance instance;
    private final int firstPeriod;
    private final long midnight;
    private final Event origin;

    /** By type: the heads received on earlier days. */
    private final long[] before;

    private final List<Delivery> deliveries = new ArrayList<>();

    private record Delivery(Event start, long seconds, RouteSummary load) {}

    DailyDeliveries(Instance instance, int firstPeriod, long midnight, long[] before, Event origin) {
        this.instance = instance;
        this.firstPeriod = firstPeriod;
        this.midnight = midnight;
        this.before = before;
        this.origin = origin;
    }

    void add(Event start, long seconds, RouteSummary load) {
        deliveries.add(new Delivery(start, seconds, load));
    }

    /** Times only grow, so a shortage cannot be mended. It counts as the earliest conflict, to end the branch. */
    @Override
    public @Nullable Conflict firstConflict() {
        Conflict excess = null;
        for (int period = firstPeriod; period < instance.periods[firstPeriod].evening(); period++) {
            for (int type = 0; type < before.length; type++) {
                long received = receivedBy(type, period);
                if (received < instance.stockRules.min[type][period]) {
                    return Conflict.of(Long.MIN_VALUE, crossings(type, period, false));
                }
                if (excess == null && received > instance.stockRules.max[type][period]) {
                    excess = Conflict.of(midnight + instance.periods[period].begins(), crossings(type, period, true));
                }
            }
        }
        return excess;
    }

    /** Returns the heads of a type that have been received by the end of a period. */
    long receivedBy(int type, int period) {
        long received = before[type];
        for (Delivery delivery : deliveries) {
            received += delivery.start().time() + delivery.seconds() <= midnight + instance.periods[period].ends()
                    ? delivery.load().heads[type]
                    : 0;
        }
        return received;
    }

    /** Returns the precedences that take a delivery of a type across the end of a period, to later or to earlier. */
    List<Precedence> crossings(int type, int period, boolean later) {
        long end = midnight + instance.periods[period].ends();
        List<Precedence> crossings = new ArrayList<>();
        for (Delivery delivery : deliveries) {
            long lastStart = end - delivery.seconds();
            Precedence crossing = later
                    ? new Precedence(origin, delivery.start(), lastStart + 1)
                    : new Precedence(delivery.start(), origin, -lastStart);
            if (delivery.load().heads[type] > 0 && crossing.delay() > 0) {
                crossings.add(crossing);
            }
        }
        return crossings;
    }
}
