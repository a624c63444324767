package io.github.lcpsolver.core.moves;

import io.github.lcpsolver.core.eval.Move;
import io.github.lcpsolver.core.eval.Route;
import io.github.lcpsolver.core.eval.Solution;

/** Lets two tours swap their ends, so that an order is followed by a neighbour (2-opt*). */
final class TailSwap implements Operator {
    @Override
    public void propose(int order, Workbench bench) {
        Solution solution = bench.solution();
        Route own = solution.routeOf(order);
        int cut = solution.indexOf(order) + 1;
        for (int i = 0; i < bench.neighbours(); i++) {
            int other = bench.neighbour(order, i);
            if (solution.isPlanned(other) && solution.routeOf(other) != own) {
                Route theirs = solution.routeOf(other);
                int theirCut = solution.indexOf(other);
                Move move = bench.draft();
                move.rewrite(solution.shiftOf(order), solution.rankOf(order))
                        .add(own, 0, cut)
                        .addTail(theirs, theirCut);
                move.rewrite(solution.shiftOf(other), solution.rankOf(other))
                        .add(theirs, 0, theirCut)
                        .addTail(own, cut);
                bench.offer();
            }
        }
    }
}
