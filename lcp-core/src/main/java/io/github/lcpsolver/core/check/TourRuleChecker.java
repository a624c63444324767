package io.github.lcpsolver.core.check;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Unit;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.extend.TourRule;
import java.util.List;

/** Checks a finished plan against the caller's {@link TourRule}s, from scratch. */
public final class TourRuleChecker {
    private final ProblemIndex index;
    private final List<TourRule> rules;

    public TourRuleChecker(Problem problem, List<TourRule> rules) {
        index = new ProblemIndex(problem);
        this.rules = rules;
    }

    /** Returns the verdict with their violations added. */
    public Verdict check(Plan plan, Verdict verdict) {
        ViolationRecorder violations = new ViolationRecorder(verdict.violations());
        for (ResolvedTour tour : resolve(plan)) {
            for (TourRule rule : rules) {
                int excess = rule.excess(tour);
                if (excess > 0) {
                    String message = "the tour with order " + tour.order(0).id() + " breaks the rule \"" + rule.name()
                            + "\" by " + excess;
                    violations.aboutShift(tour.vehicle().id(), tour.date()).add(Rule.OWN, excess, Unit.COUNT, message);
                }
            }
        }
        return violations.verdict(verdict.cost(), verdict.metres());
    }

    public double cost(Plan plan) {
        return resolve(plan).stream()
                .flatMapToDouble(tour -> rules.stream().mapToDouble(rule -> rule.cost(tour)))
                .sum();
    }

    /** Skips tours with unknown ids, which an earlier plan may have. {@link PlainEvaluator} reports those. */
    private List<ResolvedTour> resolve(Plan plan) {
        return plan.tours().stream()
                .filter(tour -> !rules.isEmpty()
                        && !tour.stops().isEmpty()
                        && index.unknownIds(tour).isEmpty())
                .map(index::resolve)
                .toList();
    }
}
