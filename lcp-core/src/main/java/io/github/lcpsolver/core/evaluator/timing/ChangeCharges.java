package io.github.lcpsolver.core.evaluator.timing;

import io.github.lcpsolver.core.evaluator.model.EarlierTour;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.evaluator.route.Shift;
import java.util.Arrays;

/** What a replan charges for a tour: for each order that has come from another shift, and for each that is retimed. */
final class ChangeCharges {
    private ChangeCharges() {}

    /** Returns the charge for a tour that is not fixed, given the first second at which it can unload. */
    static long of(Instance instance, Shift shift, int turn, long earliestUnload) {
        Route route = shift.routes[turn];
        EarlierTour before = instance.earlier.tourOf(route.stops[0]);
        if (before != null
                && before.shift == shift.number
                && before.period == shift.unloadPeriod[turn]
                && earliestUnload <= before.unloadStart
                && Arrays.equals(before.orders, 0, before.orders.length, route.stops, 0, route.size)) {
            return 0;
        }
        long charge = 0;
        for (int i = 0; i < route.size; i++) {
            EarlierTour earlier = instance.earlier.tourOf(route.stops[i]);
            charge += earlier == null || instance.orders.carried[route.stops[i]]
                    ? 0
                    : earlier.shift == shift.number ? instance.costModel.perRetime : instance.costModel.perChange;
        }
        return charge;
    }
}
