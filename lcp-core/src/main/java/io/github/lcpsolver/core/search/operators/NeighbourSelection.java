package io.github.lcpsolver.core.search.operators;

import io.github.lcpsolver.core.extend.OperatorContext;
import io.github.lcpsolver.core.extend.PlanView;
import io.github.lcpsolver.core.extend.ShiftView;
import io.github.lcpsolver.core.extend.TourView;
import org.jspecify.annotations.Nullable;

/** The neighbours and the shifts that the operators look at. */
final class NeighbourSelection {
    private static final int NEIGHBOURS = 12;

    private NeighbourSelection() {}

    static int neighbours(PlanView plan) {
        return Math.min(NEIGHBOURS, plan.neighbours());
    }

    static ShiftView randomShift(int order, OperatorContext context) {
        return context.plan()
                .shiftNear(order, context.random().nextInt(context.plan().shiftsNear(order)));
    }

    /** Returns the tour of an order's neighbour, if it may be changed and is not the order's own. */
    static @Nullable TourView otherTour(PlanView plan, TourView own, int neighbour) {
        return plan.isMovable(neighbour) && !plan.tourOf(neighbour).equals(own) ? plan.tourOf(neighbour) : null;
    }
}
