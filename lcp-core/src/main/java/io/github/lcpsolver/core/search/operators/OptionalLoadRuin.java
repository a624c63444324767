package io.github.lcpsolver.core.search.operators;

import io.github.lcpsolver.core.extend.PlanView;
import io.github.lcpsolver.core.extend.Ruin;
import io.github.lcpsolver.core.extend.ShiftView;
import io.github.lcpsolver.core.extend.Worksite;

/**
 * Adds or drops a whole load of optional orders. The first order of a tour bears all its cost, so greedy insertion
 * never starts a tour that pays only when it is full; and it never gives one up, since each order pays at the margin.
 */
public final class OptionalLoadRuin implements Ruin {
    private static final double WEIGHT = 0.3;

    @Override
    public double weight(PlanView plan) {
        return plan.hasOptionalOrders() ? WEIGHT : 0;
    }

    @Override
    public void ruin(int order, Worksite site) {
        PlanView plan = site.plan();
        if (plan.isMovable(order)) {
            site.draft().rewrite(plan.tourOf(order));
            site.apply();
        } else if (isSkipped(order, plan) && startTour(order, site)) {
            for (int i = 0; i < plan.neighbours(); i++) {
                if (isSkipped(plan.neighbour(order, i), plan)) {
                    site.place(plan.neighbour(order, i));
                }
            }
        }
    }

    /** Gives an order a tour in a random shift: in a free turn, or else in place of another tour. */
    private static boolean startTour(int order, Worksite site) {
        ShiftView shift = NeighbourSelection.randomShift(order, site);
        if (shift.canAddTour()) {
            site.draft()
                    .addTour(shift, site.random().nextInt(shift.tours() + 1))
                    .add(order);
        } else {
            site.draft()
                    .rewrite(shift.tour(site.random().nextInt(shift.tours())))
                    .add(order);
        }
        return site.apply() && site.plan().isPlanned(order);
    }

    private static boolean isSkipped(int order, PlanView plan) {
        return !plan.isPlanned(order) && plan.order(order).skipCost().isPresent();
    }
}
