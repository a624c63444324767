package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.plan.CostBreakdown;
import io.github.lcpsolver.api.plan.Tour;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;

/** Adds up the terms of a plan's cost, and passes them on to a breakdown if one is wanted. */
final class CostRecorder {
    private final DoubleSummaryStatistics amounts = new DoubleSummaryStatistics();
    private final CostBreakdown.@Nullable Builder breakdown;

    CostRecorder(CostBreakdown.@Nullable Builder breakdown) {
        this.breakdown = breakdown;
    }

    void add(CostBreakdown.Term term, double amount) {
        amounts.accept(amount);
        if (breakdown != null) {
            breakdown.add(term, amount);
        }
    }

    void add(Tour tour, CostBreakdown.Term term, double amount) {
        amounts.accept(amount);
        if (breakdown != null) {
            breakdown.add(tour, term, amount);
        }
    }

    /** The sum is compensated, so that many small terms leave no rounding error to print. */
    double total() {
        return amounts.getSum();
    }
}
