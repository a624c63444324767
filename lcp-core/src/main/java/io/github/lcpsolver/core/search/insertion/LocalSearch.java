package io.github.lcpsolver.core.search.insertion;

import io.github.lcpsolver.core.evaluator.model.ProximityData;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;

/**
 * A descent around the changes since the last commit. An order is <em>active</em> if it has got another predecessor or
 * successor, or is in a changed tour that is overloaded. Each active order makes its best improving move, which may
 * activate others.
 */
public final class LocalSearch {
    private final Solution solution;
    private final GranularNeighbourhood neighbourhood;
    private final IntArrayFIFOQueue active = new IntArrayFIFOQueue();
    private final boolean[] isActive;

    /** By order: a hash of the two orders that it was last seen between, whichever comes first. */
    private final long[] adjacency;

    public LocalSearch(Solution solution, ProximityData proximity, int neighbours) {
        this.solution = solution;
        neighbourhood = new GranularNeighbourhood(solution, proximity, neighbours);
        isActive = new boolean[solution.instance.orders.count];
        adjacency = new long[isActive.length];
    }

    /** Descends, and does not commit. */
    public void run() {
        if (neighbourhood.isEmpty()) {
            return;
        }
        for (int i = 0; i < solution.touchedShifts(); i++) {
            visit(solution.committedShift(i), false);
        }
        for (int i = 0; i < solution.touchedShifts(); i++) {
            visit(solution.shift(solution.committedShift(i).number), true);
        }
        while (!active.isEmpty()) {
            int order = active.dequeueInt();
            isActive[order] = false;
            solution.capacityFilter.update();
            if (neighbourhood.findBestMove(order)) {
                Shift one = solution.shift(neighbourhood.best.shift(0).number);
                Shift other = solution.shift(neighbourhood.best.shift(neighbourhood.best.shifts() - 1).number);
                visit(one, false);
                visit(other, false);
                neighbourhood.best.applyEvaluated();
                visit(one, true);
                visit(other, true);
            }
        }
    }

    /** Records the adjacencies of a shift's orders, and may activate those that have changed. */
    private void visit(Shift shift, boolean activates) {
        for (int turn = 0; turn < shift.tours; turn++) {
            Route route = shift.routes[turn];
            boolean all = activates && solution.isNew(route) && solution.overloads.isOverloaded(shift.vehicle, route);
            for (int i = 0; i < route.size && !route.summary.isFixed; i++) {
                int order = route.stops[i];
                long before = i == 0 ? 1 : route.stops[i - 1] + 2;
                long after = i + 1 == route.size ? 1 : route.stops[i + 1] + 2;
                long hash = before + after + ((before * after) << 20);
                if (activates && (all || adjacency[order] != hash) && !isActive[order]) {
                    isActive[order] = true;
                    active.enqueue(order);
                }
                adjacency[order] = hash;
            }
        }
    }
}
