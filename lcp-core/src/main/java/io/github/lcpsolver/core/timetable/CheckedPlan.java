package io.github.lcpsolver.core.timetable;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.plan.Violation;
import java.util.Set;
import java.util.stream.Collectors;

/** A plan and the plain evaluator's verdict on it. */
public record CheckedPlan(Plan plan, Verdict verdict) {
    /**
     * Returns whether it has no more violations than another, of no other rules, and costs no more but for rounding.
     */
    public boolean isAsGoodAs(CheckedPlan other) {
        return verdict.violations().size() <= other.verdict.violations().size()
                && other.brokenRules().containsAll(brokenRules())
                && verdict.cost() <= other.verdict.cost() * (1 + 1e-9);
    }

    private Set<Rule> brokenRules() {
        return verdict.violations().stream().map(Violation::rule).collect(Collectors.toSet());
    }
}
