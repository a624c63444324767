package io.github.lcpsolver.core.evaluator.docks;

import io.github.lcpsolver.core.evaluator.route.Route;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/** What the dispatcher found for one day, at a group of abattoirs that share vehicles on it. */
final class DispatchResult {
    boolean isCurrent;
    long violationSeconds;

    /** The ride cost of waiting for a ramp, less the overnight costs that the shifts have counted already. */
    double cost;

    /** The tours that a queue pushes into a later period; for each, its two periods without the queue, and with it. */
    final List<Route> delayed = new ArrayList<>();

    final IntArrayList periods = new IntArrayList();
    /** Where nights have a cost or the stock is sliced: all tours, in the order in which their unloadings end. */
    final List<Unloading> unloadings = new ArrayList<>();

    /** The same objects in the order of their making, and those of earlier results, to be reused. */
    private final List<Unloading> pool = new ArrayList<>();

    /** One of those. Its times are seconds, from its midnight. */
    static final class Unloading {
        int evening;
        long end;
        long seconds;
        long reserve;
        Route route;

        Unloading(Route route) {
            this.route = route;
        }
    }

    /** Sets it to the result of a day without tours. */
    void clear() {
        isCurrent = true;
        violationSeconds = 0;
        cost = 0;
        delayed.clear();
        periods.clear();
        unloadings.clear();
    }

    void addUnloading(Route route, int evening, long end, long seconds, long reserve) {
        if (pool.size() == unloadings.size()) {
            pool.add(new Unloading(route));
        }
        Unloading unloading = pool.get(unloadings.size());
        unloading.route = route;
        unloading.evening = evening;
        unloading.end = end;
        unloading.seconds = seconds;
        unloading.reserve = reserve;
        int at = unloadings.size();
        while (at > 0 && unloadings.get(at - 1).end > end) {
            at--;
        }
        unloadings.add(at, unloading);
    }
}
