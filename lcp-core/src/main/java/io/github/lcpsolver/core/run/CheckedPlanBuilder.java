package io.github.lcpsolver.core.run;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.simulation.LineOutcome;
import io.github.lcpsolver.core.check.PlainEvaluator;
import io.github.lcpsolver.core.check.TourRuleChecker;
import io.github.lcpsolver.core.diagnosis.OrderScreening;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.OrderData;
import io.github.lcpsolver.core.packing.PackingCache;
import io.github.lcpsolver.core.replan.EarlierTimesRestorer;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.simulate.PlanSimulator;
import io.github.lcpsolver.core.solution.Move;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.timetable.TimetableBuilder;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the search's solutions into plans, and has them judged from scratch. */
final class CheckedPlanBuilder {
    /** Two costs that differ by less than this share are the same but for rounding. */
    private static final double ROUNDING = 1e-9;

    private final Problem problem;
    private final OrderScreening screening;
    private final PlainEvaluator evaluator;
    private final TourRuleChecker own;

    /** A plan and the plain evaluator's verdict on it. */
    record Judged(Plan plan, Verdict verdict) {
        boolean isAsGoodAs(Judged other) {
            return verdict.violations().size() <= other.verdict.violations().size()
                    && broken(this).allMatch(broken(other).collect(Collectors.toSet())::contains)
                    && verdict.cost() <= other.verdict.cost() * (1 + ROUNDING);
        }

        private static Stream<Rule> broken(Judged judged) {
            return judged.verdict.violations().stream().map(Violation::rule);
        }
    }

    CheckedPlanBuilder(Problem problem, OrderScreening screening) {
        own = new TourRuleChecker(problem, screening.instance().brief.rules());
        this.problem = problem;
        this.screening = screening;
        evaluator = new PlainEvaluator(problem);
    }

    /** Judges a solution with the dispatcher's times. */
    Judged draft(Solution solution) {
        unloadSurplus(solution);
        return judge(new TimetableBuilder(solution).tours());
    }

    /** Judges it with the times that are preferred, unless those turn out worse. */
    Judged finish(Solution solution, PackingCache memory) {
        unloadSurplus(solution);
        TimetableBuilder timetable = new TimetableBuilder(solution);
        Judged early = judge(timetable.tours());
        Judged retimed = judge(timetable.retime().tours());
        Judged best = retimed.isAsGoodAs(early) ? retimed : early;
        // The earlier times were not chosen to keep this reserve.
        return solution.instance
                .brief
                .replanning()
                .filter(from -> solution.instance.brief.reserveSeconds() == 0)
                .map(from -> withOldTimes(best, solution.instance, memory, from))
                .orElse(best);
    }

    /** Where the old times of a day get in the way of its changed tours, a second attempt leaves that day out. */
    private Judged withOldTimes(Judged best, Instance instance, PackingCache memory, Replanning from) {
        EarlierTimesRestorer oldTimes = new EarlierTimesRestorer(instance, memory, from, evaluator);
        Set<LocalDate> except = new HashSet<>();
        for (int attempt = 0; attempt < 2; attempt++) {
            Judged restored = judge(oldTimes.restore(best.plan().tours(), except));
            if (restored.isAsGoodAs(best)
                    && (!instance.brief.steady() || unsteadySeconds(restored) <= unsteadySeconds(best))) {
                return restored;
            }
            restored.verdict().violations().stream()
                    .filter(violation -> !best.verdict().violations().contains(violation))
                    .forEach(violation -> violation.date().ifPresent(except::add));
        }
        return best;
    }

    /** Returns how long lines starve and lairages overflow, added up. */
    private long unsteadySeconds(Judged judged) {
        return lines(judged).stream()
                .mapToLong(line -> line.idle().plus(line.overfull()).toSeconds())
                .sum();
    }

    /** Returns how the lines fare; nothing for a plan that may not be fit to drive. */
    List<LineOutcome> lines(Judged judged) {
        boolean drivable = judged.verdict().violations().stream().noneMatch(violation -> violation.rule() == Rule.T1);
        return drivable ? new PlanSimulator(problem, judged.plan()).asPlanned().lines() : List.of();
    }

    double extraCost(Judged judged) {
        return own.cost(judged.plan());
    }

    Judged judge(List<Tour> tours) {
        Plan plan = Plan.builder()
                .tours(tours)
                .unassigned(PlainEvaluator.leftOut(problem, tours).stream()
                        .map(screening::whyLeftOut)
                        .toList())
                .build();
        return new Judged(plan, own.check(plan, evaluator.evaluate(plan)));
    }

    /** A load that does not fit has no pens to show, so its smallest orders are left out until it does. */
    private static void unloadSurplus(Solution solution) {
        OrderData orders = solution.instance.orders;
        Move move = new Move(solution);
        IntStream.range(0, solution.breach(Constraint.LOAD) > 0 ? orders.count : 0)
                .boxed()
                .sorted(Comparator.comparingLong(order -> orders.floor[order]))
                .forEach(order -> {
                    if (solution.isPlanned(order)
                            && solution.overload(solution.shiftOf(order).lorry(), solution.routeOf(order)) > 0) {
                        move.remove(order).apply();
                    }
                });
        solution.commit();
    }
}
