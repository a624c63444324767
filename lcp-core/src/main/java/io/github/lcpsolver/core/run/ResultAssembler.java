package io.github.lcpsolver.core.run;

import io.github.lcpsolver.api.Remedy;
import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Statistics;
import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Change;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.simulation.LineOutcome;
import io.github.lcpsolver.core.diagnosis.RemedyAdvisor;
import io.github.lcpsolver.core.diagnosis.SlaughterPlanAmender;
import io.github.lcpsolver.core.insertion.ForcedInsertion;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.replan.PlanDiff;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.search.SharedSearchData;
import io.github.lcpsolver.core.solution.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes the result of a search: the plan, what has changed, and what would help if it is not valid. */
final class ResultAssembler {
    private final Instance instance;
    private final CheckedPlanBuilder finisher;
    private final List<Remedy> remedies = new ArrayList<>();
    private final CheckedPlanBuilder.Judged best;

    /** Concludes a search that had nothing to plan. */
    ResultAssembler(Instance instance, CheckedPlanBuilder finisher) {
        this.instance = instance;
        this.finisher = finisher;
        best = finisher.judge(List.of());
        remedies.addAll(RemedyAdvisor.of(instance, best.plan(), best.verdict()));
    }

    /** Concludes a search with its best solution, which is used up. */
    ResultAssembler(SharedSearchData terrain, CheckedPlanBuilder finisher, Solution solution) {
        this.instance = terrain.instance();
        this.finisher = finisher;
        CheckedPlanBuilder.Judged found = finisher.finish(solution, terrain.memory());
        best = instance.brief.replanning().map(from -> orEarlier(found, from)).orElse(found);
        if (!best.verdict().valid()) {
            CheckedPlanBuilder.Judged squeezed = best;
            if (solution.breach(Constraint.ABSENT) > 0) {
                ForcedInsertion.missingOrdersInto(solution, terrain.geography());
                squeezed = finisher.draft(solution);
            }
            remedies.addAll(RemedyAdvisor.of(instance, squeezed.plan(), squeezed.verdict()));
        }
    }

    Verdict verdict() {
        return best.verdict();
    }

    /** Returns what the plan lacks of what the brief asked for. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (LineOutcome line : instance.brief.steady() ? finisher.lines(best) : List.<LineOutcome>of()) {
            String name = "No steady plan was found: the " + line.type();
            if (!line.idle().isZero()) {
                warnings.add(name + " line of " + line.abattoir() + " stands idle for "
                        + Units.span(line.idle().toSeconds())
                        + ". It needs stock when it starts, and deliveries ahead of its slaughter.");
            }
            if (!line.overfull().isZero()) {
                warnings.add(name + " lairage of " + line.abattoir() + " is overfull for "
                        + Units.span(line.overfull().toSeconds()) + ", with up to " + (long) Math.ceil(line.peak())
                        + " head.");
            }
        }
        if (instance.brief.reserveSeconds() > 0 && !best.verdict().valid()) {
            warnings.add("The reserve takes time from the vehicles' days. A smaller one may allow a valid plan.");
        }
        return warnings;
    }

    Result.Builder result(Statistics statistics) {
        Optional<Replanning> from = instance.brief.replanning();
        Result.Builder result = Result.builder(best.plan(), best.verdict(), statistics)
                .remedies(remedies)
                .extraCost(finisher.extraCost(best));
        from.ifPresent(
                replanning -> result.changes(PlanDiff.between(instance.problem, replanning.earlier(), best.plan())));
        SlaughterPlanAmender.amend(instance.problem, best.plan(), best.verdict(), from.flatMap(Replanning::now))
                .ifPresent(result::amendment);
        return result;
    }

    /** The dispatcher can miss the timetable of an earlier plan that is still valid. That plan is never lost. */
    private CheckedPlanBuilder.Judged orEarlier(CheckedPlanBuilder.Judged found, Replanning from) {
        CheckedPlanBuilder.Judged earlier = finisher.judge(from.earlier().tours());
        long moved = PlanDiff.between(instance.problem, from.earlier(), found.plan()).stream()
                .filter(change -> change.kind() == Change.Kind.MOVED || change.kind() == Change.Kind.DROPPED)
                .count();
        double charged = found.verdict().cost()
                + finisher.extraCost(found)
                + (double) (moved * instance.tariff.perChange) * instance.tariff.unit;
        boolean noGain =
                !instance.brief.hasStockAims() && earlier.verdict().cost() + finisher.extraCost(earlier) <= charged;
        return earlier.verdict().valid() && (noGain || !found.verdict().valid()) ? earlier : found;
    }
}
