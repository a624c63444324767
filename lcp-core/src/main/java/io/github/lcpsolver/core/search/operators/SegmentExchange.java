package io.github.lcpsolver.core.search.operators;

import io.github.lcpsolver.core.extend.Draft;
import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.extend.PlanView;
import io.github.lcpsolver.core.extend.TourView;
import io.github.lcpsolver.core.extend.Workbench;

/** Lets the one or two stops after an order change places with two or three from a neighbour on (cross-exchange). */
public final class SegmentExchange implements Operator {
    @Override
    public void propose(int order, Workbench bench) {
        PlanView plan = bench.plan();
        TourView own = plan.tourOf(order);
        int from = plan.indexOf(order) + 1;
        for (int i = 0; i < NeighbourSelection.neighbours(plan) && from < own.size(); i++) {
            int other = plan.neighbour(order, i);
            TourView theirs = NeighbourSelection.otherTour(plan, own, other);
            if (theirs != null && plan.indexOf(other) + 1 < theirs.size()) {
                int to = Math.min(own.size(), from + 1 + bench.random().nextInt(2));
                int theirFrom = plan.indexOf(other);
                int theirTo =
                        Math.min(theirs.size(), theirFrom + 2 + bench.random().nextInt(2));
                Draft draft = bench.draft();
                draft.rewrite(own)
                        .add(own, 0, from)
                        .add(theirs, theirFrom, theirTo)
                        .addTail(own, to);
                draft.rewrite(theirs)
                        .add(theirs, 0, theirFrom)
                        .add(own, from, to)
                        .addTail(theirs, theirTo);
                bench.offer();
            }
        }
    }
}
