package io.github.lcpsolver.core.evaluator.timing;

import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.Seconds;
import io.github.lcpsolver.core.evaluator.model.StockPeriod;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.route.TourPath;

/**
 * Works out the earliest start and the latest end of each leg of a shift, from which the time warp of an insertion
 * follows in constant time (Nagata, Bräysy and Dullaert, 2010). It ignores breaks, and takes an order's windows of a
 * day as one.
 */
public final class WindowSlack {
    private WindowSlack() {}

    /** Fills in the {@link TourPath}s of a shift of a solution. */
    public static void update(Instance instance, Shift shift) {
        long now = shift.bounds.start;
        for (int turn = 0; turn < shift.tours; turn++) {
            now = forward(instance, shift, turn, now);
        }
        long latest = shift.tours == 0
                ? 0
                : shift.bounds.end - shift.vehicle.homeSeconds[shift.abattoir(shift.tours - 1).number];
        for (int turn = shift.tours - 1; turn >= 0; turn--) {
            latest = backward(instance, shift, turn, latest);
        }
    }

    /** Returns when the tour's wash ends. Each leg's seconds are left in its latest end, for the backward pass. */
    private static long forward(Instance instance, Shift shift, int turn, long departure) {
        TourPath path = shift.paths[turn];
        Route route = shift.routes[turn];
        if (path.earliestStart.length < path.places.length) {
            path.earliestStart = new int[path.places.length];
            path.latestEnd = new int[path.places.length];
        }
        long now = departure;
        for (int leg = 0; leg <= route.size; leg++) {
            int seconds = leg > 0 && leg < route.size
                    ? route.legSeconds[leg]
                    : instance.travel.seconds(path.places[leg], path.places[leg + 1]);
            path.earliestStart[leg] = (int) Math.min(now, Seconds.CAP);
            path.latestEnd[leg] = (int) shift.vehicle.driveSeconds(seconds);
            now += path.latestEnd[leg];
            if (leg < route.size) {
                int order = route.stops[leg];
                now = Math.min(
                                Math.max(now, instance.windows.opens(order, shift.day)),
                                instance.windows.closes(order, shift.day))
                        + route.serviceSeconds(leg, shift.vehicle);
            }
        }
        StockPeriod period = instance.periods[shift.earliestPeriod[turn]];
        long unloaded = Math.max(Math.min(now, period.lastArrival()), period.opens())
                + route.unloadSeconds(shift.vehicle, period.abattoir());
        return Math.max(unloaded, period.begins()) + period.abattoir().washSeconds;
    }

    /** Returns the tour's latest departure. */
    private static long backward(Instance instance, Shift shift, int turn, long washEnd) {
        TourPath path = shift.paths[turn];
        Route route = shift.routes[turn];
        StockPeriod period = instance.periods[shift.earliestPeriod[turn]];
        long latest = Math.min(
                period.lastArrival(),
                washEnd - period.abattoir().washSeconds - route.unloadSeconds(shift.vehicle, period.abattoir()));
        for (int leg = route.size; leg >= 0; leg--) {
            int seconds = path.latestEnd[leg];
            // Lateness that the tour has already is not the insertion's.
            path.latestEnd[leg] = (int) Math.max(latest, (long) path.earliestStart[leg] + seconds);
            latest -= seconds;
            if (leg > 0) {
                int order = route.stops[leg - 1];
                latest = Math.max(
                        Math.min(
                                latest - route.serviceSeconds(leg - 1, shift.vehicle),
                                instance.windows.closes(order, shift.day)),
                        instance.windows.opens(order, shift.day));
            }
        }
        return latest;
    }
}
