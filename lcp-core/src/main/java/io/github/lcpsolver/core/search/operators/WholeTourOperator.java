package io.github.lcpsolver.core.search.operators;

import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.extend.PlanView;
import io.github.lcpsolver.core.extend.TourView;
import io.github.lcpsolver.core.extend.Workbench;

/** An operator that moves whole tours, and leaves their stops as they are. */
public abstract class WholeTourOperator implements Operator {
    private static final double WEIGHT = 1.5;

    @Override
    public final double weight(PlanView plan) {
        return plan.shiftsDiffer() ? WEIGHT : 0;
    }

    @Override
    public final void propose(int order, Workbench bench) {
        propose(bench.plan().tourOf(order), bench);
    }

    abstract void propose(TourView tour, Workbench bench);
}
