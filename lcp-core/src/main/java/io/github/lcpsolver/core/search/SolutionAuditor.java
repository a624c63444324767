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
    private final PackingCache memory;
    private final PlainEvaluator plain;
    private final TourRuleChecker own;

    SolutionAuditor(Solution solution, PackingCache memory) {
        this.solution = solution;
        this.memory = memory;
        instance = solution.instance;
        plain = new PlainEvaluator(instance.problem);
        own = new TourRuleChecker(instance.problem, instance.brief.rules());
    }

    @Override
    public void run() {
        SolutionSnapshot snapshot = new SolutionSnapshot();
        snapshot.take(solution);
        Solution fresh = new Solution(instance, memory);
        snapshot.restore(fresh);
        same(
                "the expense",
                solution.expense() + solution.timetableExpense(),
                fresh.expense() + fresh.timetableExpense());
        long breaches = 0;
        for (int term = 0; term < Constraint.COUNT; term++) {
            same("breach " + term, solution.breach(term), fresh.breach(term));
            breaches += term == Constraint.ABSENT ? 0 : fresh.breach(term);
        }
        same("the stock", solution.ledger.checksum(), fresh.ledger.checksum());
        // Tours that must stay may break what they like, and the search does not count it.
        if (breaches == 0 && instance.former.tours.isEmpty()) {
            judge(fresh);
        }
    }

    private void judge(Solution fresh) {
        Plan plan = Plan.builder().tours(new TimetableBuilder(fresh).tours()).build();
        List<Violation> violations = own.check(plan, plain.evaluate(plan)).violations();
        for (Violation violation : violations) {
            if (!EnumSet.of(Rule.O1, Rule.S1, Rule.S2, Rule.S3).contains(violation.rule())) {
                throw new IllegalStateException("The search misses a broken rule. " + violation.message());
            }
        }
    }

    private static void same(String what, long kept, long recomputed) {
        if (kept != recomputed) {
            throw new IllegalStateException(
                    "After a move the search has " + kept + " for " + what + ", but a full recomputation gives "
                            + recomputed + ". Does a TourRule depend on more than the tour?");
        }
    }
}
