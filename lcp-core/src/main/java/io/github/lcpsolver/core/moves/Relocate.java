package io.github.lcpsolver.core.moves;

import io.github.lcpsolver.core.eval.Route;
import io.github.lcpsolver.core.eval.Shift;
import io.github.lcpsolver.core.eval.Solution;

/** Moves an order next to a neighbour, or into a tour of its own. */
final class Relocate implements Operator {
    private static final int SHIFTS_TRIED = 3;

    @Override
    public void propose(int order, Workbench bench) {
        Solution solution = bench.solution();
        for (int i = 0; i < bench.neighbours(); i++) {
            int other = bench.neighbour(order, i);
            if (solution.isPlanned(other)) {
                moveTo(order, other, solution.indexOf(other), bench);
                moveTo(order, other, solution.indexOf(other) + 1, bench);
            }
        }
        for (int i = 0; i < SHIFTS_TRIED; i++) {
            Shift shift = bench.randomShift(order);
            int hold = bench.earliestHold(solution.shiftOf(order), solution.rankOf(order), shift);
            for (int rank = 0; rank <= shift.count() && shift.hasRoom(); rank++) {
                bench.draft().remove(order).open(shift, rank, hold).add(order);
                bench.offer();
            }
        }
    }

    private static void moveTo(int order, int other, int index, Workbench bench) {
        Solution solution = bench.solution();
        Route route = solution.routeOf(other);
        Shift shift = solution.shiftOf(other);
        int rank = solution.rankOf(other);
        int from = solution.indexOf(order);
        if (route != solution.routeOf(order)) {
            bench.draft().remove(order).insert(order, shift, rank, index);
        } else if (index < from) {
            Route changed = bench.draft().rewrite(shift, rank).add(route, 0, index);
            changed.add(order).add(route, index, from).addTail(route, from + 1);
        } else if (index > from + 1) {
            Route changed = bench.draft().rewrite(shift, rank).add(route, 0, from);
            changed.add(route, from + 1, index).add(order).addTail(route, index);
        } else {
            return;
        }
        bench.offer();
    }
}
