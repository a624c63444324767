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
    private final TourRuleChecker tourRules;

    /** A plan and the plain evaluator's verdict on it. */
    record CheckedPlan(Plan plan, Verdict verdict) {
        boolean isAsGoodAs(CheckedPlan other) {
            return verdict.violations().size() <= other.verdict.violations().size()
                    && broken(this).allMatch(broken(other).collect(Collectors.toSet())::contains)
                    && verdict.cost() <= other.verdict.cost() * (1 + ROUNDING);
        }

        private static Stream<Rule> broken(CheckedPlan checked) {
            return checked.verdict.violations().stream().map(Violation::rule);
        }
    }

    CheckedPlanBuilder(Problem problem, OrderScreening screening) {
        tourRules = new TourRuleChecker(problem, screening.instance().options.tourRules());
        this.problem = problem;
        this.screening = screening;
        evaluator = new PlainEvaluator(problem);
    }

    /** Judges a solution with the dispatcher's times. */
    CheckedPlan withEarliestTimes(Solution solution) {
        removeOverloads(solution);
        return check(new TimetableBuilder(solution).tours());
    }

    /** Judges it with the times that are preferred, unless those turn out worse. */
    CheckedPlan withFinalTimes(Solution solution, PackingCache cache) {
        removeOverloads(solution);
        TimetableBuilder timetable = new TimetableBuilder(solution);
        CheckedPlan early = check(timetable.tours());
        CheckedPlan postponed = check(timetable.postponeTours().tours());
        CheckedPlan best = postponed.isAsGoodAs(early) ? postponed : early;
        // The earlier times were not chosen to keep this reserve.
        return solution.instance
                .options
                .replanning()
                .filter(from -> solution.instance.options.reserveSeconds() == 0)
                .map(from -> withEarlierTimes(best, solution.instance, cache, from))
                .orElse(best);
    }

    /** Where the old times of a day get in the way of its changed tours, a second attempt leaves that day out. */
    private CheckedPlan withEarlierTimes(CheckedPlan best, Instance instance, PackingCache cache, Replanning from) {
        EarlierTimesRestorer restorer = new EarlierTimesRestorer(instance, cache, from, evaluator);
        Set<LocalDate> except = new HashSet<>();
        for (int attempt = 0; attempt < 2; attempt++) {
            CheckedPlan restored = check(restorer.restore(best.plan().tours(), except));
            if (restored.isAsGoodAs(best)
                    && (!instance.options.steady() || unsteadySeconds(restored) <= unsteadySeconds(best))) {
                return restored;
            }
            restored.verdict().violations().stream()
                    .filter(violation -> !best.verdict().violations().contains(violation))
                    .forEach(violation -> violation.date().ifPresent(except::add));
        }
        return best;
    }

    /** Returns how long lines starve and lairages overflow, added up. */
    private long unsteadySeconds(CheckedPlan checked) {
        return lines(checked).stream()
                .mapToLong(line -> line.idle().plus(line.overfull()).toSeconds())
                .sum();
    }

    /** Returns how the lines fare; nothing for a plan that may not be fit to drive. */
    List<LineOutcome> lines(CheckedPlan checked) {
        boolean drivable = checked.verdict().violations().stream().noneMatch(violation -> violation.rule() == Rule.T1);
        return drivable ? new PlanSimulator(problem, checked.plan()).asPlanned().lines() : List.of();
    }

    double extraCost(CheckedPlan checked) {
        return tourRules.cost(checked.plan());
    }

    CheckedPlan check(List<Tour> tours) {
        Plan plan = Plan.builder()
                .tours(tours)
                .unassigned(PlainEvaluator.leftOut(problem, tours).stream()
                        .map(screening::whyLeftOut)
                        .toList())
                .build();
        return new CheckedPlan(plan, tourRules.check(plan, evaluator.evaluate(plan)));
    }

    /** A load that does not fit has no pens to show, so its smallest orders are left out until it does. */
    private static void removeOverloads(Solution solution) {
        OrderData orders = solution.instance.orders;
        Move move = new Move(solution);
        IntStream.range(0, solution.violation(Constraint.LOAD) > 0 ? orders.count : 0)
                .boxed()
                .sorted(Comparator.comparingLong(order -> orders.floor[order]))
                .forEach(order -> {
                    if (solution.isPlanned(order)
                            && solution.overload(solution.shiftOf(order).vehicle(), solution.routeOf(order)) > 0) {
                        move.remove(order).apply();
                    }
                });
        solution.commit();
    }
}
