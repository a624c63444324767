package io.github.lcpsolver.core.evaluator.timetable;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.SlaughterChoice;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.evaluator.model.Remainder;
import io.github.lcpsolver.core.evaluator.model.SolveOptions;
import io.github.lcpsolver.core.rules.check.PlainEvaluator;
import io.github.lcpsolver.core.rules.check.PlanValue;
import io.github.lcpsolver.core.rules.check.Robustness;
import io.github.lcpsolver.core.rules.check.RobustnessCheck;
import io.github.lcpsolver.core.rules.check.Shortfall;
import io.github.lcpsolver.core.rules.check.TourReserve;
import io.github.lcpsolver.core.rules.slaughter.SlaughterChooser;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A plan, the plain evaluator's verdict on it, and if it is valid, how far it misses its {@link Robustness}. */
public record CheckedPlan(
        Plan plan, Verdict verdict, Robustness robustness, Shortfall shortfall, List<String> shortfalls) {
    private static final double ROUNDING = 1 + 1e-9;

    /** Gives the tours of a plan their head counts, and checks it. */
    public static CheckedPlan of(PlainEvaluator evaluator, Plan plan, SolveOptions options) {
        Problem problem = evaluator.index.problem();
        PlainEvaluator timed = evaluator.remembering(plan);
        SlaughterChooser chooser = new SlaughterChooser(
                options.remainder().map(rest -> rest.problem).orElse(problem), options.replanning());
        List<SlaughterChoice> settled =
                options.remainder().map(Remainder::settledCounts).orElse(List.of());
        Robustness robustness = options.robustness();
        List<List<SlaughterChoice>> counts = new ArrayList<>(List.of(chooser.cheapest(plan.tours())));
        if (robustness.isWanted()) {
            counts.add(chooser.robust(plan.tours(), TourReserve.of(timed.rememberedTours(), robustness)));
            counts.add(chooser.asNeeded(plan.tours()));
        }
        return counts.stream()
                .distinct()
                .map(slaughter -> check(
                        timed,
                        plan.toBuilder()
                                .slaughter(settled)
                                .addAllSlaughter(slaughter)
                                .build(),
                        options))
                .reduce(CheckedPlan::orBetter)
                .orElseThrow();
    }

    private static CheckedPlan check(PlainEvaluator timed, Plan plan, SolveOptions options) {
        Verdict verdict = timed.evaluate(plan);
        RobustnessCheck check = new RobustnessCheck(
                timed.index.problem(),
                plan,
                timed.rememberedTours(),
                verdict.valid() ? options.robustness() : Robustness.NONE,
                options.now());
        return new CheckedPlan(plan, verdict, options.robustness(), check.shortfall(), check.sentences);
    }

    /**
     * Returns whether it has no more violations than another, of no other rules, and costs no more but for rounding.
     */
    public boolean isAsGoodAs(CheckedPlan other) {
        return verdict.violations().size() <= other.verdict.violations().size()
                && other.brokenRules().containsAll(brokenRules())
                && verdict.cost() <= other.verdict.cost() * ROUNDING;
    }

    /** Returns another plan if that is valid and has a better {@link PlanValue}, and else this. */
    public CheckedPlan orBetter(CheckedPlan other) {
        return other.verdict.valid()
                        && (!verdict.valid()
                                || other.value(verdict.cost() * (ROUNDING - 1)).rankAgainst(value(0)) < 0)
                ? other
                : this;
    }

    /** Returns its value at a cost that is so much higher. */
    public PlanValue value(double extraCost) {
        return PlanValue.of(verdict.cost() + extraCost, verdict.cost(), robustness, shortfall);
    }

    private Set<Rule> brokenRules() {
        return verdict.violations().stream().map(Violation::rule).collect(Collectors.toSet());
    }
}
