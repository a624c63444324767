package io.github.lcpsolver.core.search;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.core.eval.Solution;
import io.github.lcpsolver.core.eval.Term;
import io.github.lcpsolver.core.eval.Weights;
import io.github.lcpsolver.core.model.Dice;
import io.github.lcpsolver.core.model.Geography;
import io.github.lcpsolver.core.views.Scene;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Puts missing orders into a solution whatever limits on time and stock that breaks, to show which limits bind. */
public final class Squeeze {
    private Squeeze() {}

    /** Each order goes where it breaks the fewest seconds. One for which no tour has pens stays out. */
    public static void missingOrdersInto(Solution solution, Geography geography) {
        Weights weights = solution.weights;
        Arrays.fill(weights.term, geography.dearest * Units.DAY_SECONDS);
        weights.term[Term.DURATION] = geography.dearest;
        weights.term[Term.LATENESS] = geography.dearest;
        Placer placer = new Placer(new Scene(solution, geography, new Dice(0)), true);
        int[] missing = IntStream.range(0, solution.instance.orders.count)
                .filter(order -> !solution.isPlanned(order) && !solution.instance.orders.optional[order])
                .toArray();
        for (int order : missing) {
            // The placer overlooks a place now and then.
            for (int attempt = 0; attempt < 4 && !solution.isPlanned(order); attempt++) {
                placer.place(order, weights.term[Term.ABSENT], 0);
            }
        }
        solution.commit();
    }
}
