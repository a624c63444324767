package io.github.lcpsolver.core.search.paper;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.extend.ShiftView;
import io.github.lcpsolver.core.extend.TourView;
import io.github.lcpsolver.core.extend.Workbench;
import io.github.lcpsolver.core.search.operators.EarliestPeriodChange;
import io.github.lcpsolver.core.search.operators.TourMove;
import io.github.lcpsolver.core.search.operators.TourSwap;
import io.github.lcpsolver.core.search.views.BestMoveSelector;
import io.github.lcpsolver.core.search.views.LivePlanView;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The step by which Oppen and Løkketangen repair the stock: whole tours are shifted backwards or forwards in time. Here
 * a tour stays with its vehicle, and may take another period, turn or day, or swap with another tour.
 */
final class TourTimeShifter {
    private static final int TOURS_TRIED = 12;

    private final LivePlanView plan;
    private final BestMoveSelector selector;
    private final Operator periodChange = new EarliestPeriodChange();
    private final Operator shifting = this::propose;
    private final Map<String, List<ShiftView>> shiftsOfVehicle = new HashMap<>();

    TourTimeShifter(LivePlanView plan, BestMoveSelector selector) {
        this.plan = plan;
        this.selector = selector;
        for (Shift shift : plan.solution.shifts) {
            shiftsOfVehicle
                    .computeIfAbsent(shift.vehicle.source.id(), vehicle -> new ArrayList<>())
                    .add(plan.shift(shift.number));
        }
    }

    /**
     * Shifts each of some random tours unless that raises the cost with stock and queues. Returns how many it shifted.
     */
    int run() {
        Solution solution = plan.solution;
        int shifted = 0;
        for (int i = 0; i < TOURS_TRIED; i++) {
            double cost = solution.penalizedCost();
            // A delta cost has no queues in it, so a move may pay by up to what they cost now.
            selector.begin(cost - solution.penalizedCostWithoutQueues());
            selector.runOperator(shifting, "TimeShifting", plan.random.below(plan.orders()));
            if (selector.applyBest() && solution.penalizedCost() <= cost) {
                solution.commit();
                shifted++;
            } else {
                solution.rollBack();
            }
        }
        return shifted;
    }

    private void propose(int order, Workbench bench) {
        periodChange.propose(order, bench);
        TourView tour = plan.tourOf(order);
        for (ShiftView shift :
                requireNonNull(shiftsOfVehicle.get(tour.shift().vehicle().id()))) {
            TourMove.offerTurns(tour, shift, bench);
            if (!shift.equals(tour.shift())) {
                TourSwap.offerSwaps(tour, shift, bench);
            }
        }
    }
}
