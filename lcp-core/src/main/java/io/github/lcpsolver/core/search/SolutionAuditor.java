package io.github.lcpsolver.core.search;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.core.check.PlainEvaluator;
import io.github.lcpsolver.core.check.TourRuleChecker;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.packing.PackingCache;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.solution.SolutionSnapshot;
import io.github.lcpsolver.core.timetable.TimetableBuilder;
import java.util.EnumSet;
import java.util.List;

/** The checking mode: holds a solution against one that is built anew, and that against the plain evaluator. */
final class SolutionAuditor implements Runnable {
    private final Solution solution;
    private final Instance instance;
    private final PackingCache cache;
    private final PlainEvaluator plain;
    private final TourRuleChecker tourRules;

    SolutionAuditor(Solution solution, PackingCache cache) {
        this.solution = solution;
        this.cache = cache;
        instance = solution.instance;
        plain = new PlainEvaluator(instance.problem);
        tourRules = new TourRuleChecker(instance.problem, instance.options.tourRules());
    }

    @Override
    public void run() {
        SolutionSnapshot snapshot = new SolutionSnapshot();
        snapshot.take(solution);
        Solution fresh = new Solution(instance, cache);
        snapshot.restore(fresh);
        requireEqual("the expense", solution.cost() + solution.timetableCost(), fresh.cost() + fresh.timetableCost());
        long violations = 0;
        for (int term = 0; term < Constraint.COUNT; term++) {
            requireEqual("breach " + term, solution.violation(term), fresh.violation(term));
            violations += term == Constraint.UNASSIGNED ? 0 : fresh.violation(term);
        }
        requireEqual("the stock", solution.inventory.checksum(), fresh.inventory.checksum());
        // Tours that must stay may break what they like, and the search does not count it.
        if (violations == 0 && instance.earlier.tours.isEmpty()) {
            compareWithPlainEvaluator(fresh);
        }
    }

    private void compareWithPlainEvaluator(Solution fresh) {
        Plan plan = Plan.builder().tours(new TimetableBuilder(fresh).tours()).build();
        List<Violation> violations = tourRules.check(plan, plain.evaluate(plan)).violations();
        for (Violation violation : violations) {
            if (!EnumSet.of(Rule.O1, Rule.S1, Rule.S2, Rule.S3).contains(violation.rule())) {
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
