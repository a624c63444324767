package io.github.lcpsolver.core.evaluator.solution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Objective;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.core.PlanCompleter;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.timetable.TimetableBuilder;
import io.github.lcpsolver.core.rules.check.DueCurve;
import io.github.lcpsolver.core.rules.check.PlainEvaluator;
import io.github.lcpsolver.core.rules.check.RobustnessCheck;
import io.github.lcpsolver.core.rules.check.Shortfall;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Compares the cost and the violations of a solution with the plain evaluator's verdict on its plan. */
final class PlainComparison {
    private PlainComparison() {}

    static void assertAgreement(Solution solution) {
        Problem problem = solution.instance.problem;
        Verdict verdict = verdict(problem, new TimetableBuilder(solution));
        long missingRoads = verdict.violations().stream()
                .filter(v -> v.message().contains("no road"))
                .count();
        if (missingRoads == 0 && !solution.instance.stockRules.isFlexible()) {
            compareCost(solution, verdict);
        }
        assertThat(solution.violation(Constraint.UNASSIGNED)).isEqualTo(count(verdict, Rule.O1));
        long legsBetweenZones = solution.violation(Constraint.PRECEDENCE) - count(verdict, Rule.H1, Rule.H2);
        assertThat(Long.signum(legsBetweenZones)).isEqualTo(Long.signum(count(verdict, Rule.H3)));
        long closed = IntStream.range(0, solution.instance.orders.count)
                .filter(order -> solution.isPlanned(order)
                        && !solution.instance.compatibility.allowsDay(order, solution.shiftOf(order).day))
                .count();
        assertThat(solution.violation(Constraint.ACCESS) > 0)
                .isEqualTo(missingRoads + closed + count(verdict, Rule.O2, Rule.O3, Rule.O4) > 0);
        // The search packs by the rear door with the quick pass alone, which may miss a way.
        if (solution.violation(Constraint.PENS) + solution.violation(Constraint.PAYLOAD) == 0
                || problem.vehicles().stream().noneMatch(Vehicle::rearLoading)) {
            assertThat(solution.violation(Constraint.PENS) + solution.violation(Constraint.PAYLOAD) > 0)
                    .isEqualTo(count(verdict, Rule.L1, Rule.L5) > 0);
        }
        assertThat(count(verdict, Rule.L2, Rule.L3, Rule.L4, Rule.L6)).isZero();

        long seconds = solution.violation(Constraint.DURATION)
                + solution.violation(Constraint.LATENESS)
                + solution.violation(Constraint.QUEUE)
                + solution.violation(Constraint.WEEK_DRIVING);
        long timeViolations =
                count(verdict, Rule.T1, Rule.T2, Rule.T3, Rule.T4, Rule.T5, Rule.T6, Rule.T7, Rule.T8) - missingRoads;
        // A queue or a rest can delay a shift's start, and so happen to shorten a duty that was too long.
        boolean undelayed = problem.abattoirs().stream()
                        .allMatch(abattoir -> abattoir.ramps().isEmpty())
                && problem.vehicles().stream()
                        .allMatch(vehicle -> vehicle.driver().isEmpty());
        if (closed == 0 && (seconds == 0 || undelayed)) {
            assertThat(timeViolations > 0).as("%s", verdict.violations()).isEqualTo(seconds > 0);
        }
        if (solution.violation(Constraint.LATENESS) == 0) {
            compareStock(solution, verdict);
        }
        if (seconds == 0 && !solution.instance.stockRules.isFlexible()) {
            compareShortfall(solution, new TimetableBuilder(solution));
        }
        if (seconds == 0 && closed == 0 && solution.unassigned.count() == 0) {
            Verdict retimed = verdict(
                    problem, new TimetableBuilder(solution).postponeTours(solution.instance.options.robustness()));
            Map<List<?>, Long> before = countByKind(verdict);
            countByKind(retimed)
                    .forEach((kind, count) -> assertThat(count)
                            .as("retiming breaks nothing: %s", kind)
                            .isLessThanOrEqualTo(before.getOrDefault(kind, 0L)));
        }
    }

    private static Map<List<?>, Long> countByKind(Verdict verdict) {
        return verdict.violations().stream()
                .collect(Collectors.groupingBy(
                        violation ->
                                List.of(violation.rule(), violation.subject(), violation.date(), violation.limit()),
                        Collectors.counting()));
    }

    private static Verdict verdict(Problem problem, TimetableBuilder times) {
        return PlanChecker.check(
                problem,
                PlanCompleter.chooseSlaughter(
                        problem, Plan.builder().tours(times.tours()).build()));
    }

    /**
     * Where counts may be chosen, or rules S5 to S7 apply, the two need agree only on whether the stock holds. With
     * both, it is left to the complete search to find counts for which it does.
     */
    private static void compareStock(Solution solution, Verdict verdict) {
        Instance instance = solution.instance;
        long heads = new StockViolations(instance).count(solution).ruleTotal;
        if (count(verdict, Rule.S5, Rule.S6, Rule.S7) > 0) {
            assertThat(heads).isPositive();
        } else if (!instance.stockRules.isFlexible()) {
            assertThat(heads).isEqualTo(stockHeads(verdict));
        } else if (!instance.isSliced || heads == 0) {
            assertThat(heads > 0).isEqualTo(stockHeads(verdict) > 0);
        }
        assertThat(count(verdict, Rule.S4)).isZero();
    }

    /** Both measure for how long lines wait and lairages overflow, at the same times. */
    private static void compareShortfall(Solution solution, TimetableBuilder times) {
        Instance instance = solution.instance;
        Plan plan = Plan.builder().tours(times.tours()).build();
        Shortfall plain = new RobustnessCheck(
                        instance.problem,
                        plan,
                        new PlainEvaluator(instance.problem).timedTours(plan),
                        instance.options.robustness(),
                        DueCurve.ALWAYS)
                .shortfall();
        assertThat(new StockViolations(instance).count(solution).shortfall.unsteadySeconds())
                .isEqualTo(plain.unsteadySeconds());
    }

    /** Lengths are rounded leg by leg, nights are priced for animals that stay one, and time warp earns no wage. */
    private static void compareCost(Solution solution, Verdict verdict) {
        Instance instance = solution.instance;
        if (instance.problem.objective().equals(Objective.builder().build())
                && !instance.stopByStop
                && instance.vehicles.stream()
                        .allMatch(vehicle -> vehicle.source.costFactor() == 1 && vehicle.costPerDay == 0)
                && !instance.costModel.hasOvernightCosts
                && solution.unassigned.count() == solution.violation(Constraint.UNASSIGNED)) {
            assertThat(solution.cost()).isEqualTo(verdict.metres());
        } else if (instance.problem.objective().perKm() > 0
                && (instance.costModel.perDutySecond == 0 || solution.violation(Constraint.LATENESS) == 0)
                && (!instance.costModel.hasOvernightCosts || count(verdict, Rule.S1, Rule.S3, Rule.T3, Rule.T5) == 0)) {
            assertThat((double) (solution.cost() + solution.timetableCost()))
                    .isCloseTo(verdict.cost() / instance.costModel.currencyPerUnit, within(40.0));
        }
    }

    /** S2 and S3 can both be broken by the same animals, which the inventory counts once. */
    private static long stockHeads(Verdict verdict) {
        Pattern type = Pattern.compile("^(.*?): .*?(bovine|pig|ovine)");
        Map<List<Object>, Double> worst = new HashMap<>();
        for (Violation violation : verdict.violations()) {
            Matcher where = type.matcher(violation.message());
            if (violation.rule().id().startsWith("S") && where.find()) {
                worst.merge(
                        List.of(where.group(1), where.group(2), violation.rule() == Rule.S1),
                        violation.amount(),
                        Math::max);
            }
        }
        return worst.values().stream().mapToLong(Double::longValue).sum();
    }

    private static long count(Verdict verdict, Rule... rules) {
        return verdict.violations().stream()
                .filter(violation -> List.of(rules).contains(violation.rule()))
                .count();
    }
}
