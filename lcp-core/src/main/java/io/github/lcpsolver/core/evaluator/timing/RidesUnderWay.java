package io.github.lcpsolver.core.evaluator.timing;

import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.rules.check.DueCurve;

/** What animals that are on a vehicle already demand of the tour that is to deliver them. */
final class RidesUnderWay {
    /** For each second until stranded animals are unloaded, in cost units: about twice a second of driving. */
    private static final long CHARGE_PER_SECOND = 30;

    private RidesUnderWay() {}

    /** Returns by when a tour's unloading must end, in seconds from its midnight. */
    static long deadline(Instance instance, Shift shift, int turn) {
        Route route = shift.routes[turn];
        long deadline = DueCurve.NEVER;
        for (int i = 0; i < route.size && instance.orders.hasRidesUnderWay; i++) {
            deadline = Math.min(deadline, instance.orders.rideEnds[route.stops[i]] - instance.midnight(shift.day));
        }
        return deadline;
    }

    /** Returns whether a route fetches animals from a vehicle that has broken down. */
    static boolean rescues(Instance instance, Route route) {
        boolean rescues = false;
        for (int i = 0; i < route.size && instance.orders.hasRidesUnderWay; i++) {
            rescues |= instance.orders.stranded[route.stops[i]];
        }
        return rescues;
    }

    /** Returns what the search is charged if such a tour ends its unloading at a second of its day. */
    static long charge(Instance instance, Shift shift, long unloadEnd) {
        return CHARGE_PER_SECOND * Math.max(0, instance.midnight(shift.day) + unloadEnd - instance.options.now());
    }
}
