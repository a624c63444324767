package io.github.lcpsolver.core.tools.replan;

import io.github.lcpsolver.api.plan.Change;
import io.github.lcpsolver.api.plan.Change.Assignment;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Compares two plans order by order. */
public final class PlanDiff {
    private PlanDiff() {}

    /** Returns the changes by kind, and within a kind in the order of the plans. */
    public static List<Change> between(Problem problem, Plan earlier, Plan later) {
        Map<String, Assignment> before = assignments(earlier);
        Map<String, Assignment> after = assignments(later);
        Set<String> known = problem.orders().stream().map(Order::id).collect(Collectors.toSet());
        List<Change> changes = new ArrayList<>();
        before.forEach((order, from) -> {
            Assignment to = after.get(order);
            if (to == null) {
                changes.add(new Change(
                        order,
                        known.contains(order) ? Change.Kind.DROPPED : Change.Kind.CANCELLED,
                        Optional.of(from),
                        Optional.empty()));
            } else if (!to.equals(from)) {
                changes.add(new Change(order, kind(from, to), Optional.of(from), Optional.of(to)));
            }
        });
        after.forEach((order, to) -> {
            if (!before.containsKey(order)) {
                changes.add(new Change(order, Change.Kind.ADDED, Optional.empty(), Optional.of(to)));
            }
        });
        changes.sort(Comparator.comparing(Change::kind));
        return changes;
    }

    private static Change.Kind kind(Assignment from, Assignment to) {
        if (!from.vehicle().equals(to.vehicle()) || !from.date().equals(to.date())) {
            return Change.Kind.MOVED;
        }
        return from.abattoir().equals(to.abattoir()) ? Change.Kind.RETIMED : Change.Kind.REDIRECTED;
    }

    private static Map<String, Assignment> assignments(Plan plan) {
        Map<String, Assignment> assignments = new LinkedHashMap<>();
        for (Tour tour : plan.tours()) {
            tour.stops()
                    .forEach(stop -> assignments.putIfAbsent(
                            stop.order(), new Assignment(tour.vehicle(), tour.date(), tour.abattoir(), stop.start())));
        }
        return assignments;
    }
}
