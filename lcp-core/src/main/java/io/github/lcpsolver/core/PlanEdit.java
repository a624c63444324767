package io.github.lcpsolver.core;

import io.github.lcpsolver.api.plan.Change;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.core.rules.check.Commitment;
import io.github.lcpsolver.core.tools.replan.PlanDiff;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The outcome of one change by a {@link PlanEditor}. Immutable. */
public final class PlanEdit {
    private final PlanEditor before;
    private final PlanEditor after;

    PlanEdit(PlanEditor before, PlanEditor after) {
        this.before = before;
        this.after = after;
    }

    /** Returns the new plan. */
    public Plan plan() {
        return after.plan();
    }

    /** Returns its cost and all rules that it breaks, by the plain evaluator. */
    public Verdict verdict() {
        return after.verdict();
    }

    /** Returns the new cost less the old, each with what the caller's own rules charge. */
    public double costChange() {
        return after.costWithOwnRules() - before.costWithOwnRules();
    }

    /** Returns the violations of each rule that the change has broken for a subject and a day, or broken by more. */
    public List<Violation> brokenRules() {
        Map<List<Object>, Double> old = amounts(before.verdict());
        Map<List<Object>, Double> now = amounts(after.verdict());
        return verdict().violations().stream()
                .filter(violation -> now.getOrDefault(Commitment.key(violation), 0.0)
                        > old.getOrDefault(Commitment.key(violation), 0.0))
                .toList();
    }

    /** Returns where and when each order is collected that has changed. */
    public List<Change> changes() {
        return PlanDiff.between(after.problem(), before.plan(), plan());
    }

    /** Returns the editor of the new plan, to go on from. */
    public PlanEditor editor() {
        return after;
    }

    private static Map<List<Object>, Double> amounts(Verdict verdict) {
        return verdict.violations().stream().collect(Collectors.toMap(Commitment::key, Violation::amount, Double::sum));
    }

    @Override
    public String toString() {
        return "PlanEdit[costChange=" + costChange() + ", brokenRules="
                + brokenRules().size() + "]";
    }
}
