package io.github.lcpsolver.core.moves;

import io.github.lcpsolver.core.eval.Route;
import io.github.lcpsolver.core.eval.Solution;

/** Reverses a stretch of a tour that begins at the order (2-opt). */
public final class Reverse implements Operator {
    @Override
    public void propose(int order, Workbench bench) {
        Solution solution = bench.solution();
        Route route = solution.routeOf(order);
        int from = solution.indexOf(order);
        for (int to = from + 2; to <= route.size(); to++) {
            bench.draft()
                    .rewrite(solution.shiftOf(order), solution.rankOf(order))
                    .add(route, 0, from)
                    .addReversed(route, from, to)
                    .addTail(route, to);
            bench.offer();
        }
    }
}
