package io.github.lcpsolver.core.search;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.evaluator.solution.SolutionSnapshot;
import io.github.lcpsolver.core.evaluator.timetable.TimetableBuilder;
import io.github.lcpsolver.core.rules.check.PlainEvaluator;
import io.github.lcpsolver.core.rules.check.StockRules;
import io.github.lcpsolver.core.rules.packing.PackingCache;
import java.util.List;

/**
 * The checking mode: it compares a solution with one that is built anew from its tours, and that with the plain
 * evaluator.
 */
final class SolutionAuditor implements Runnable {
    private final Solution solution;
    private final Instance instance;
    private final PackingCache cache;
    private final PlainEvaluator plain;

    SolutionAuditor(Solution solution, PackingCache cache) {
        this.solution = solution;
        this.cache = cache;
        instance = solution.instance;
        plain = new PlainEvaluator(instance.problem, instance.options.rules());
    }

    @Override
    public void run() {
        Solution fresh = new SolutionSnapshot().take(solution).restore(new Solution(instance, cache));
        // The chosen head counts, and so the cost of the nights, count on the animals that are about to be reinserted.
        for (int i = 0; i < solution.unassigned.count(); i++) {
            int order = solution.unassigned.order(i);
            fresh.unassigned.redirect(order, solution.abattoirOf(order));
            fresh.unassigned.setExpected(order, solution.unassigned.isExpected(order));
        }
        requireEqual("the cost", solution.cost() + solution.timetableCost(), fresh.cost() + fresh.timetableCost());
        long violations = 0;
        for (int constraint = 0; constraint < Constraint.COUNT; constraint++) {
            requireEqual("constraint " + constraint, solution.violation(constraint), fresh.violation(constraint));
            violations += constraint == Constraint.UNASSIGNED || constraint == Constraint.RESERVE
                    ? 0
                    : fresh.violation(constraint);
        }
        requireEqual("the stock", solution.inventory.checksum(), fresh.inventory.checksum());
        // The search does not count what the past and the fixed tours violate, so in a replan the two evaluators may
        // differ.
        if (violations == 0 && instance.options.remainder().isEmpty()) {
            compareWithPlainEvaluator(fresh);
        }
    }

    private void compareWithPlainEvaluator(Solution fresh) {
        Plan plan = Plan.builder().tours(new TimetableBuilder(fresh).tours()).build();
        List<Violation> violations = plain.evaluate(plan).violations();
        for (Violation violation : violations) {
            if (violation.rule() != Rule.O1 && !StockRules.RULES.contains(violation.rule())) {
                throw new IllegalStateException("The search misses a broken rule. " + violation.message());
            }
        }
    }

    private static void requireEqual(String what, long kept, long recomputed) {
        if (kept != recomputed) {
            throw new IllegalStateException(
                    "After a move the search has " + kept + " for " + what + ", but a full recomputation gives "
                            + recomputed + ". Does a TourRule depend on more than the tour?");
        }
    }
}
