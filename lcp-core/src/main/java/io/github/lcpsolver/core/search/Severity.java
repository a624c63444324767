package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import java.util.Arrays;

/**
 * How bad one unit of each violation is, where no plan is valid. A stock violation is preferred to an order left out,
 * and that to a tour which breaks a rule. A minute beyond a limit is as bad as one order left out.
 */
final class Severity {
    private static final double UNASSIGNED = 1e5;

    private Severity() {}

    static double of(int constraint) {
        return switch (constraint) {
            case Constraint.RESERVE -> 0;
            case Constraint.UNASSIGNED -> UNASSIGNED;
            case Constraint.DURATION, Constraint.LATENESS, Constraint.QUEUE, Constraint.WEEK_DRIVING -> UNASSIGNED / 60;
            default -> 10 * UNASSIGNED;
        };
    }

    /** Returns that of one head in one period: so low that leaving an order out can never pay for itself in stock. */
    static double ofStock(Instance instance) {
        long largest = Arrays.stream(instance.orders.heads)
                .mapToLong(heads -> Arrays.stream(heads).sum())
                .max()
                .orElse(1);
        return Math.min(10, UNASSIGNED / (2.0 * (double) largest * instance.periods.length));
    }
}
