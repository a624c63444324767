package io.github.lcpsolver.core.search.paper;

import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.SeededRandom;
import io.github.lcpsolver.core.model.VehicleData;
import io.github.lcpsolver.core.operators.TourMove;
import io.github.lcpsolver.core.operators.TourSwap;
import io.github.lcpsolver.core.operators.UnloadPeriodChange;
import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.views.BestMoveSelector;
import io.github.lcpsolver.core.views.LivePlanView;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The step by which Oppen and Løkketangen mend the stock: whole tours are shifted backwards or forwards in time. Here a
 * tour stays with its lorry, and may be held for another period, take another turn or day, or swap with another tour.
 */
final class TourTimeShifter {
    private static final int TOURS_TRIED = 12;

    private final Solution solution;
    private final Instance instance;
    private final LivePlanView plan;
    private final BestMoveSelector selector;
    private final SeededRandom random;
    private final Operator periodChange = new UnloadPeriodChange();
    /** By shift: the shifts of the same lorry. */
    private final int[][] sameVehicle;

    TourTimeShifter(LivePlanView plan) {
        this.plan = plan;
        solution = plan.solution;
        random = plan.random;
        instance = solution.instance;
        selector = new BestMoveSelector(plan, BestMoveSelector.Admission.ALL);
        Map<VehicleData, int[]> byVehicle = IntStream.range(0, instance.shifts)
                .boxed()
                .collect(Collectors.groupingBy(
                        shift -> instance.shiftVehicle[shift],
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                shifts -> shifts.stream()
                                        .mapToInt(Integer::intValue)
                                        .toArray())));
        sameVehicle = Arrays.stream(instance.shiftVehicle).map(byVehicle::get).toArray(int[][]::new);
    }

    /**
     * Tries some tours, and shifts each if that does not raise the cost with stock and queues priced in. Returns how
     * many.
     */
    int run() {
        int shifted = 0;
        for (int i = 0; i < TOURS_TRIED; i++) {
            int order = random.below(instance.orders.count);
            double cost = solution.penalizedCost();
            // A shift that only shortens a queue looks dearer than it is.
            selector.begin(cost - solution.penalizedCostWithoutQueues());
            if (plan.isMovable(order)) {
                propose(order);
            }
            shifted += selector.found() && tryBest(cost) ? 1 : 0;
        }
        return shifted;
    }

    private boolean tryBest(double cost) {
        selector.apply();
        if (solution.penalizedCost() > cost) {
            solution.rollBack();
            return false;
        }
        solution.commit();
        return true;
    }

    private void propose(int order) {
        periodChange.propose(order, selector);
        Shift own = solution.shiftOf(order);
        for (int number : sameVehicle[own.number()]) {
            TourMove.offerTurns(plan.tourOf(order), plan.shift(number), selector);
            if (number != own.number()) {
                TourSwap.offerSwaps(plan.tourOf(order), plan.shift(number), selector);
            }
        }
    }
}
