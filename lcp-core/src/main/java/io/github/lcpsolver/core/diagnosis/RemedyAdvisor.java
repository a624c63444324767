package io.github.lcpsolver.core.diagnosis;

import io.github.lcpsolver.api.Remedy;
import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Reason;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Unassigned;
import io.github.lcpsolver.api.plan.Unit;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.check.PlainEvaluator;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.OrderData;
import io.github.lcpsolver.core.model.SolveOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns violations into remedies: one for each rule, limit and subject, from its largest violation. */
public final class RemedyAdvisor {
    private RemedyAdvisor() {}

    /**
     * Returns the changes to the problem that a valid plan would need, the proven ones first.
     *
     * @param forced the best plan, with its unassigned orders inserted wherever the pens allow
     * @param verdict the verdict on that plan
     * @param triedAll whether all those orders were tried, so that the rest do lack pens
     */
    public static List<Remedy> remedies(Instance instance, Plan forced, Verdict verdict, boolean triedAll) {
        List<Remedy> mismatches = HeadBalance.mismatches(instance.problem);
        List<Remedy> remedies = new ArrayList<>(mismatches);
        Set<String> plannable = instance.orders.list.stream().map(Order::id).collect(Collectors.toSet());
        Set<String> missing = verdict.violations().stream()
                .filter(violation -> violation.rule() == Rule.O1)
                .map(Violation::subject)
                .collect(Collectors.toSet());
        Set<String> noRoom = new HashSet<>();
        for (Unassigned entry : forced.unassigned()) {
            if (entry.reason() == Reason.NO_ROOM) {
                noRoom.add(entry.order());
            } else if (missing.contains(entry.order())) {
                remedies.add(Remedy.builder(Rule.O1, entry.order(), 1, Unit.COUNT, entry.message())
                        .proven(!plannable.contains(entry.order()))
                        .build());
            }
        }
        if (triedAll && !noRoom.isEmpty()) {
            remedies.add(extraToursRemedy(instance, noRoom));
        }
        Map<List<Object>, Violation> worst = new LinkedHashMap<>();
        verdict.violations().stream()
                .filter(violation -> violation.rule() != Rule.O1
                        && mismatches.stream().noneMatch(cause -> explains(cause, violation)))
                .forEach(violation -> worst.merge(
                        List.of(violation.rule(), violation.limit(), violation.subject()),
                        violation,
                        (one, other) -> other.amount() > one.amount() ? other : one));
        worst.values().forEach(violation -> remedies.add(remedy(violation)));
        remedies.sort(Comparator.comparing(remedy -> !remedy.proven()));
        return remedies;
    }

    /**
     * Returns the remedies for a plan that no search stands behind. Those that only advise a longer search are left
     * out, as are those for a chosen head count, which the plan is free to mend.
     */
    public static List<Remedy> remedies(Problem problem, Plan plan, Verdict verdict) {
        OrderScreening screening = new OrderScreening(Instance.of(problem, SolveOptions.DEFAULT));
        List<Unassigned> leftOut = PlainEvaluator.unassignedOrders(problem, plan.tours()).stream()
                .map(screening::whyLeftOut)
                .toList();
        return remedies(screening.instance, plan.toBuilder().unassigned(leftOut).build(), verdict, false).stream()
                .filter(remedy -> remedy.rule() == Rule.O1 || (remedy.limit().isPresent() && remedy.rule() != Rule.S4))
                .toList();
    }

    private static boolean explains(Remedy cause, Violation violation) {
        return cause.rule() == violation.rule()
                && cause.limit().equals(violation.limit())
                && cause.amount() >= violation.amount();
    }

    private static Remedy extraToursRemedy(Instance instance, Set<String> orders) {
        OrderData all = instance.orders;
        long area = IntStream.range(0, all.count)
                .filter(order -> orders.contains(all.list.get(order).id()))
                .mapToLong(order -> all.floor[order])
                .sum();
        long maxVehicleArea = Arrays.stream(instance.shiftVehicle)
                .mapToLong(vehicle -> vehicle.body.totalArea())
                .max()
                .orElse(1);
        long tours = (area - 1) / maxVehicleArea + 1;
        String message = "No tour that may take them has pens left for " + orders.size()
                + (orders.size() == 1 ? " order" : " orders") + " with " + Units.formatArea(area)
                + " of animals, which would fill " + tours
                + " more of the largest vehicle's tours. Raise maxTours, or add a vehicle or a day.";
        return Remedy.builder(Rule.T1, "", (double) tours, Unit.COUNT, message)
                .limit("maxTours")
                .build();
    }

    private static Remedy remedy(Violation violation) {
        String message = violation.message() + " "
                + violation
                        .limit()
                        .map(limit -> advice(limit, violation))
                        .orElse("Search longer, or add a vehicle or a day.");
        Remedy.Builder remedy =
                Remedy.builder(violation.rule(), violation.subject(), violation.amount(), violation.unit(), message);
        violation.limit().ifPresent(remedy::limit);
        return remedy.build();
    }

    private static String advice(String limit, Violation violation) {
        long amount = (long) Math.ceil(violation.amount() / (violation.unit() == Unit.SECONDS ? 60 : 1));
        if (limit.startsWith("slaughter.")) {
            return violation.rule() == Rule.S1
                    ? "Slaughter " + amount + " fewer by then, or add orders."
                    : "Slaughter " + amount + " more on that day or the next, or take fewer orders.";
        }
        String raise = "Raise " + limit + " by " + amount;
        return switch (violation.rule()) {
            case T2 -> "Widen the window by " + amount + " min.";
            case T8 -> "Widen its hours by " + amount + " min, or add a vehicle.";
            case T3 -> "Put lastArrival " + amount + " min later, or add a vehicle.";
            case T5, L5 -> raise + ".";
            case S2, S3 -> raise + ", or slaughter " + amount + " more by then.";
            default ->
                (limit.endsWith("restMinutes") ? "Lower " + limit + " by " + amount : raise) + ", or add a vehicle.";
        };
    }
}
