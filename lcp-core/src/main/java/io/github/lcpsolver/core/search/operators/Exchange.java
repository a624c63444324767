package io.github.lcpsolver.core.search.operators;

import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.extend.PlanView;
import io.github.lcpsolver.core.extend.TourView;
import io.github.lcpsolver.core.extend.Workbench;

/** Lets an order and a neighbour in another tour change places. */
public final class Exchange implements Operator {
    @Override
    public void propose(int order, Workbench bench) {
        PlanView plan = bench.plan();
        TourView own = plan.tourOf(order);
        int here = plan.indexOf(order);
        for (int i = 0; i < NeighbourSelection.neighbours(plan); i++) {
            int other = plan.neighbour(order, i);
            TourView theirs = NeighbourSelection.otherTour(plan, own, other);
            if (theirs != null) {
                int there = plan.indexOf(other);
                if (bench.isPromising(own.substitution(here, other) + theirs.substitution(there, order), own, theirs)) {
                    bench.draft()
                            .remove(order)
                            .remove(other)
                            .insert(other, own, here)
                            .insert(order, theirs, there);
                    bench.offer();
                }
            }
        }
    }
}
