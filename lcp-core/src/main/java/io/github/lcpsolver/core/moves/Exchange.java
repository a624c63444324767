package io.github.lcpsolver.core.moves;

import io.github.lcpsolver.core.eval.Move;
import io.github.lcpsolver.core.eval.Route;
import io.github.lcpsolver.core.eval.Solution;

/** Lets an order and a neighbour in another tour change places. */
final class Exchange implements Operator {
    @Override
    public void propose(int order, Workbench bench) {
        Solution solution = bench.solution();
        for (int i = 0; i < bench.neighbours(); i++) {
            int other = bench.neighbour(order, i);
            if (solution.isPlanned(other) && solution.routeOf(other) != solution.routeOf(order)) {
                Move move = bench.draft();
                substitute(move, solution, order, other);
                substitute(move, solution, other, order);
                bench.offer();
            }
        }
    }

    private static void substitute(Move move, Solution solution, int leaving, int coming) {
        Route route = solution.routeOf(leaving);
        int index = solution.indexOf(leaving);
        move.rewrite(solution.shiftOf(leaving), solution.rankOf(leaving))
                .add(route, 0, index)
                .add(coming)
                .addTail(route, index + 1);
    }
}
