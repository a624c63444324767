package io.github.lcpsolver.core.search.operators;

import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.extend.PlanView;
import io.github.lcpsolver.core.extend.ShiftView;
import io.github.lcpsolver.core.extend.TourView;
import io.github.lcpsolver.core.extend.Workbench;

/** Moves an order next to a neighbour, into a tour of its own, or out of the plan if it may be skipped. */
public final class Relocate implements Operator {
    private static final int SHIFTS_TRIED = 1;

    @Override
    public void propose(int order, Workbench bench) {
        PlanView plan = bench.plan();
        TourView own = plan.tourOf(order);
        int from = plan.indexOf(order);
        double saving = own.saving(from);
        for (int i = 0; i < NeighbourSelection.neighbours(plan); i++) {
            int other = plan.neighbour(order, i);
            if (plan.isMovable(other)) {
                TourView tour = plan.tourOf(other);
                for (int index = plan.indexOf(other); index <= plan.indexOf(other) + 1; index++) {
                    boolean stays = tour.equals(own) && (index == from || index == from + 1);
                    if (!stays && bench.isPromising(tour.detour(order, index) - saving, own, tour)) {
                        bench.draft().remove(order).insert(order, tour, index);
                        bench.offer();
                    }
                }
            }
        }
        if (plan.order(order).skipCost().isPresent()) {
            bench.draft().remove(order);
            bench.offer();
        }
        for (int i = 0; i < SHIFTS_TRIED; i++) {
            ShiftView shift = NeighbourSelection.randomShift(order, bench);
            for (int turn = 0; turn <= shift.tours() && shift.canAddTour(); turn++) {
                bench.draft().remove(order).addTour(shift, turn).add(order);
                bench.offer();
            }
        }
    }
}
