package io.github.lcpsolver.core.tools.diagnosis;

import io.github.lcpsolver.api.Remedy;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Unassigned;
import io.github.lcpsolver.api.plan.Unassigned.Reason;
import io.github.lcpsolver.api.plan.Unit;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.RemainingOrder;
import io.github.lcpsolver.core.evaluator.model.SolveOptions;
import io.github.lcpsolver.core.rules.check.PlainEvaluator;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Turns violations into remedies: one for each limit and subject, from its largest violation. */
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
        Optional<Remedy> fleet = FleetBalance.shortage(instance);
        List<Remedy> mismatches = HeadBalance.mismatches(instance.problem);
        List<Remedy> remedies = new ArrayList<>();
        fleet.ifPresent(remedies::add);
        remedies.addAll(mismatches);
        remedies.addAll(ofOrdersLeftOut(instance, forced, verdict));
        Set<String> noRoom = forced.unassigned().stream()
                .filter(entry -> entry.reason() == Reason.NO_ROOM)
                .map(Unassigned::order)
                .collect(Collectors.toSet());
        if (triedAll && fleet.isEmpty() && !noRoom.isEmpty()) {
            remedies.add(FleetBalance.toursFor(instance, noRoom));
        }
        List<Violation> unexplained = verdict.violations().stream()
                .filter(violation -> violation.rule() != Rule.O1
                        && mismatches.stream().noneMatch(cause -> explains(cause, violation)))
                .toList();
        boolean mayExist = remedies.stream().noneMatch(Remedy::proven);
        remedies.addAll(ofViolations(instance.problem, forced, unexplained, mayExist));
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

    static Violation larger(Violation one, Violation other) {
        return other.amount() > one.amount() ? other : one;
    }

    /** While the totals of a type do not add up, advice on its single periods would mislead. */
    private static boolean explains(Remedy mismatch, Violation violation) {
        return mismatch.rule() == violation.rule()
                && (violation.limit().equals(mismatch.limit())
                        || violation
                                .limit()
                                .equals(Optional.of(mismatch.changes().get(0).field())));
    }

    private static List<Remedy> ofOrdersLeftOut(Instance instance, Plan plan, Verdict verdict) {
        Set<String> plannable = instance.orders.list.stream().map(Order::id).collect(Collectors.toSet());
        Set<String> missing = verdict.violations().stream()
                .filter(violation -> violation.rule() == Rule.O1)
                .map(Violation::subject)
                .collect(Collectors.toSet());
        List<Unassigned> entries = plan.unassigned().stream()
                .filter(entry -> entry.reason() != Reason.NO_ROOM && missing.contains(entry.order()))
                .toList();
        // A plan keeps only the words of an obstacle, so its changes are worked out again.
        Optional<OrderScreening> screening = entries.stream()
                .filter(entry -> entry.reason() == Reason.TOO_FAR)
                .findFirst()
                .map(unused -> new OrderScreening(new Instance(
                        instance.problem,
                        instance.options,
                        instance.travel,
                        RemainingOrder.of(instance.problem, instance.options.remainder()))));
        return entries.stream()
                .map(entry -> Remedy.builder(Rule.O1, entry.order(), 1, Unit.COUNT, entry.message())
                        .changes(screening
                                .map(all -> all.changesFor(entry.order()))
                                .orElse(List.of()))
                        .proven(!plannable.contains(entry.order()))
                        .build())
                .toList();
    }

    private static List<Remedy> ofViolations(Problem problem, Plan plan, List<Violation> violations, boolean mayExist) {
        Map<List<Object>, Violation> worst = new LinkedHashMap<>();
        for (Violation violation : violations) {
            // Rules S2 and S5 have one limit, and so one cure.
            Rule rule = violation.rule() == Rule.S5 ? Rule.S2 : violation.rule();
            List<Object> key = List.of(rule, violation.limit(), violation.subject(), dayOfLimit(violation));
            worst.merge(key, violation, RemedyAdvisor::larger);
        }
        PlainEvaluator evaluator = new PlainEvaluator(problem);
        TransportCures transport = new TransportCures(evaluator, plan);
        StockCures stock = new StockCures(evaluator.index, plan, violations);
        List<Remedy> remedies = new ArrayList<>();
        for (Violation violation : worst.values()) {
            Rule rule = violation.rule();
            Cure cure = violation
                    .limit()
                    .filter(limit -> rule != Rule.S4)
                    .map(limit -> StockCures.covers(rule) ? stock.of(violation, limit) : transport.of(violation, limit))
                    .orElse(new Cure("Add a vehicle or a day" + (mayExist ? ", or search longer." : ".")));
            Remedy.Builder remedy =
                    cure.toRemedy(rule, violation.subject(), violation.amount(), violation.unit(), violation.message());
            violation.limit().ifPresent(remedy::limit);
            dayOfLimit(violation).ifPresent(remedy::date);
            remedies.add(remedy.build());
        }
        return remedies;
    }

    private static Optional<LocalDate> dayOfLimit(Violation violation) {
        return violation.limit().filter(TransportCures::isDaily).flatMap(limit -> violation.date());
    }
}
