package io.github.lcpsolver.core.evaluator.solution;

import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.route.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Recycles the routes of a solution, so that a move need not allocate any. */
final class RoutePool {
    /** An iteration needs far fewer, but the construction leaves one behind for each order. */
    private static final int MAX_FREE_ROUTES = 512;

    private final Instance instance;
    private final Predicate<Route> isInUse;
    private final List<Route> free = new ArrayList<>();

    /** The routes that have become part of the solution in the open transaction. */
    private final List<Route> installed = new ArrayList<>();

    private long transaction;

    RoutePool(Instance instance, Predicate<Route> isInUse) {
        this.instance = instance;
        this.isInUse = isInUse;
    }

    /** Returns an empty route. */
    Route borrow() {
        Route route = free.isEmpty() ? new Route(instance) : free.remove(free.size() - 1);
        route.createdIn = transaction;
        return route.clear();
    }

    /** Takes a borrowed route back. One that was installed is not free before the transaction ends. */
    void giveBack(Route route, boolean wasInstalled) {
        (wasInstalled ? installed : free).add(route);
    }

    /** Returns whether a route was borrowed in the open transaction. */
    boolean isNew(Route route) {
        return route.createdIn == transaction;
    }

    void endTransaction() {
        transaction++;
        while (!installed.isEmpty()) {
            recycleIfUnused(installed.remove(installed.size() - 1));
        }
    }

    void recycleIfUnused(Route route) {
        if (free.size() < MAX_FREE_ROUTES && !isInUse.test(route)) {
            free.add(route);
        }
    }
}
