package io.github.lcpsolver.core.docks;

import io.github.lcpsolver.core.route.Route;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;

/** What the dispatcher found for one day, at a group of abattoirs that share vehicles on it. */
final class DispatchResult {
    boolean isCurrent;
    long violationSeconds;

    /** The ride cost of waiting for a ramp, less the overnight costs that the shifts have counted already. */
    double cost;

    /**
     * The tours that a queue pushes into a later period; for each, the period without the queue and the one with it.
     */
    final List<Route> delayed = new ArrayList<>();

    final IntArrayList periods = new IntArrayList();

    /** Where nights have a cost: all tours, the last to be unloaded first, with that moment and their day's evening. */
    final List<Route> unloaded = new ArrayList<>();

    final IntArrayList evenings = new IntArrayList();
    private final LongArrayList moments = new LongArrayList();

    /** Sets it to the result of a day without tours. */
    void clear() {
        isCurrent = true;
        violationSeconds = 0;
        cost = 0;
        delayed.clear();
        periods.clear();
        unloaded.clear();
        evenings.clear();
        moments.clear();
    }

    void addUnloading(Route route, int evening, long end) {
        int at = 0;
        while (at < moments.size() && moments.getLong(at) > end) {
            at++;
        }
        unloaded.add(at, route);
        evenings.add(at, evening);
        moments.add(at, end);
    }
}
