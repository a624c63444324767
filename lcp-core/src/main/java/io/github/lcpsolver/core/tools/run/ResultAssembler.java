package io.github.lcpsolver.core.tools.run;

import io.github.lcpsolver.api.Remedy;
import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Statistics;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.evaluator.timetable.CheckedPlan;
import io.github.lcpsolver.core.rules.check.ChosenSlaughter;
import io.github.lcpsolver.core.rules.check.PlanValue;
import io.github.lcpsolver.core.rules.check.ReportedSlaughter;
import io.github.lcpsolver.core.rules.slaughter.SlaughterPlanAmender;
import io.github.lcpsolver.core.search.SharedSearchData;
import io.github.lcpsolver.core.search.insertion.ForcedInsertion;
import io.github.lcpsolver.core.tools.diagnosis.RemedyAdvisor;
import io.github.lcpsolver.core.tools.replan.PlanDiff;
import java.util.ArrayList;
import java.util.List;

/** Assembles the result of a search: the plan, its changes, and the remedies if it is not valid. */
final class ResultAssembler {
    private final Instance instance;
    private final CheckedPlanBuilder plans;
    private final List<Remedy> remedies = new ArrayList<>();
    final CheckedPlan best;

    /** For a problem with nothing to plan. */
    ResultAssembler(Instance instance, CheckedPlanBuilder plans) {
        this.instance = instance;
        this.plans = plans;
        best = plans.check(List.of());
        remedies.addAll(RemedyAdvisor.remedies(instance, best.plan(), best.verdict(), true));
    }

    /**
     * For the best solution of a search, which it modifies. In a hurry, its tours keep their earliest times, and no
     * order is forced in.
     */
    ResultAssembler(SharedSearchData shared, CheckedPlanBuilder plans, Solution solution, boolean hurry) {
        this.instance = shared.instance();
        this.plans = plans;
        CheckedPlan found =
                hurry ? plans.withEarliestTimes(solution) : plans.withFinalTimes(solution, shared.packingCache());
        best = instance.options
                .replanning()
                .map(from -> orEarlierPlan(found, from))
                .orElse(found);
        if (!best.verdict().valid()) {
            CheckedPlan forced = best;
            boolean triedAll = !hurry;
            if (!hurry && solution.violation(Constraint.UNASSIGNED) > 0) {
                triedAll = ForcedInsertion.insertMandatoryOrders(solution, shared.proximity(), shared.stop());
                forced = plans.withEarliestTimes(solution);
            }
            remedies.addAll(RemedyAdvisor.remedies(
                    instance,
                    new ReportedSlaughter(plans.problem, forced.plan()).withoutSettled(forced.plan()),
                    forced.verdict(),
                    triedAll));
        }
    }

    /** Returns what the plan misses, if the caller has asked for a steady stock or a reserve. */
    List<String> warnings() {
        return best.robustness().isAsked() ? best.shortfalls() : List.of();
    }

    Result.Builder result(Statistics statistics) {

        Result.Builder result = Result.builder(best.plan(), best.verdict(), statistics)
                .remedies(remedies)
                .shortfalls(best.shortfalls())
                .slaughterChanges(new ChosenSlaughter(plans.problem, best.plan().slaughter()).changes)
                .extraCost(plans.extraCost(best));

        SlaughterPlanAmender.amend(plans.problem, best.plan(), best.verdict()).ifPresent(result::amendment);
        return result;
    }

    /** The dispatcher can miss the timetable of an earlier plan that is still valid. That plan is never lost. */
    private CheckedPlan orEarlierPlan(CheckedPlan found, Replanning from) {
        CheckedPlan earlier = plans.check(from.earlier().tours());
        long charges = PlanDiff.between(instance.problem, earlier.plan(), found.plan()).stream()
                .mapToLong(change -> switch (change.kind()) {
                    case MOVED, DROPPED -> instance.costModel.perChange;
                    case RETIMED, REDIRECTED -> instance.costModel.perRetime;
                    case ADDED, CANCELLED -> 0;
                })
                .sum();
        PlanValue charged = found.value(plans.extraCost(found) + (double) charges * instance.costModel.currencyPerUnit);
        boolean noGain = earlier.value(plans.extraCost(earlier)).rankAgainst(charged) <= 0;
        return earlier.verdict().valid() && (noGain || !found.verdict().valid()) ? earlier : found;
    }
}
