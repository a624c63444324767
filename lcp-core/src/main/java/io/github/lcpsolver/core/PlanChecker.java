package io.github.lcpsolver.core;

import io.github.lcpsolver.api.plan.Claims;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.check.ClaimRules;
import io.github.lcpsolver.core.check.PlainEvaluator;
import java.util.LinkedHashSet;
import java.util.Set;

/** Judges a plan from scratch, by every rule of the model. The solver's own plans pass through the same check. */
public final class PlanChecker {
    private PlanChecker() {}

    /** Returns the plan's cost and every rule that it breaks. An id that the problem lacks is a violation. */
    public static Verdict check(Problem problem, Plan plan) {
        return new PlainEvaluator(problem).evaluate(plan);
    }

    /** Like {@link #check(Problem, Plan)}, and also reports what the plan's file states falsely. */
    public static Verdict check(Problem problem, Plan plan, Claims claims) {
        Set<String> leftOut = new LinkedHashSet<>();
        PlainEvaluator.leftOut(problem, plan.tours()).forEach(order -> leftOut.add(order.id()));
        return ClaimRules.check(claims, leftOut, check(problem, plan));
    }
}
