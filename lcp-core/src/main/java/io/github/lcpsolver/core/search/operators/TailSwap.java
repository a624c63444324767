package io.github.lcpsolver.core.search.operators;

import io.github.lcpsolver.core.extend.Draft;
import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.extend.PlanView;
import io.github.lcpsolver.core.extend.TourView;
import io.github.lcpsolver.core.extend.Workbench;

/** Lets two tours swap their ends, so that an order is followed by a neighbour (2-opt*). */
public final class TailSwap implements Operator {
    @Override
    public void propose(int order, Workbench bench) {
        PlanView plan = bench.plan();
        TourView own = plan.tourOf(order);
        int cut = plan.indexOf(order) + 1;
        for (int i = 0; i < NeighbourSelection.neighbours(plan); i++) {
            int other = plan.neighbour(order, i);
            TourView theirs = NeighbourSelection.otherTour(plan, own, other);
            if (theirs != null) {
                int theirCut = plan.indexOf(other);
                Draft draft = bench.draft();
                draft.rewrite(own).add(own, 0, cut).addTail(theirs, theirCut);
                draft.rewrite(theirs).add(theirs, 0, theirCut).addTail(own, cut);
                bench.offer();
            }
        }
    }
}
