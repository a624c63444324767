package io.github.lcpsolver.core.insertion;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.core.model.ProximityData;
import io.github.lcpsolver.core.model.SeededRandom;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.route.PenaltyWeights;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.views.LivePlanView;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Puts missing orders into a solution whatever limits on time and stock that breaks, to show which limits bind. */
public final class ForcedInsertion {
    private ForcedInsertion() {}

    /** Each order goes where it breaks the fewest seconds. One for which no tour has pens stays out. */
    public static void insertMandatoryOrders(Solution solution, ProximityData proximity) {
        PenaltyWeights weights = solution.weights;
        Arrays.fill(weights.ofConstraint, proximity.maxItemCost * Units.DAY_SECONDS);
        weights.ofConstraint[Constraint.DURATION] = proximity.maxItemCost;
        weights.ofConstraint[Constraint.LATENESS] = proximity.maxItemCost;
        GreedyInserter inserter = new GreedyInserter(new LivePlanView(solution, proximity, new SeededRandom(0)), true);
        int[] missing = IntStream.range(0, solution.instance.orders.count)
                .filter(order -> !solution.isPlanned(order) && !solution.instance.orders.optional[order])
                .toArray();
        for (int order : missing) {
            // The placer overlooks a place now and then.
            for (int attempt = 0; attempt < 4 && !solution.isPlanned(order); attempt++) {
                inserter.insert(order, weights.ofConstraint[Constraint.UNASSIGNED], 0);
            }
        }
        solution.commit();
    }
}
