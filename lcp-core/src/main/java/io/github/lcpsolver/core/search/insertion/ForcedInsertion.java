package io.github.lcpsolver.core.search.insertion;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.core.evaluator.model.OrderData;
import io.github.lcpsolver.core.evaluator.model.ProximityData;
import io.github.lcpsolver.core.evaluator.model.StopSignal;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.random.SeededRandom;
import io.github.lcpsolver.core.search.parameters.Parameters;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Inserts the orders that a search has left out, whatever limits on time and stock that breaks, to show which bind. */
public final class ForcedInsertion {
    /** The inserter overlooks positions at random, so an order gets several attempts. */
    private static final int ATTEMPTS = 4;

    private ForcedInsertion() {}

    /**
     * Each mandatory order goes where it breaks the fewest seconds. One for which no tour has pens stays out. Returns
     * false if the signal has cut that short.
     */
    public static boolean insertMandatoryOrders(Solution solution, ProximityData proximity, StopSignal stop) {
        double[] weights = solution.weights.ofConstraint;
        Arrays.fill(weights, proximity.maxItemCost * Units.DAY_SECONDS);
        weights[Constraint.DURATION] = proximity.maxItemCost;
        weights[Constraint.LATENESS] = proximity.maxItemCost;
        GreedyInserter inserter = new GreedyInserter(solution, proximity, new SeededRandom(0), Parameters.DEFAULT);
        inserter.isExhaustive = true;
        OrderData orders = solution.instance.orders;
        int[] missing = IntStream.range(0, orders.count)
                .filter(order -> !solution.isPlanned(order) && !orders.optional[order])
                .toArray();
        int done = 0;
        for (; done < missing.length && !stop.isRaisedAt(done); done++) {
            for (int left = ATTEMPTS; left > 0 && !solution.isPlanned(missing[done]); left--) {
                inserter.insert(missing[done], weights[Constraint.UNASSIGNED]);
            }
        }
        solution.commit();
        return done == missing.length;
    }
}
