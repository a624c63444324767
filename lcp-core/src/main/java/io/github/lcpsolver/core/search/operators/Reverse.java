package io.github.lcpsolver.core.search.operators;

import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.extend.TourView;
import io.github.lcpsolver.core.extend.Workbench;

/** Reverses a stretch of a tour that begins at the order (2-opt). */
public final class Reverse implements Operator {
    @Override
    public void propose(int order, Workbench bench) {
        TourView tour = bench.plan().tourOf(order);
        int from = bench.plan().indexOf(order);
        for (int to = from + 2; to <= tour.size(); to++) {
            bench.draft()
                    .rewrite(tour)
                    .add(tour, 0, from)
                    .addReversed(tour, from, to)
                    .addTail(tour, to);
            bench.offer();
        }
    }
}
