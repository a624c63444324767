package io.github.lcpsolver.core.tools.replan;

import io.github.lcpsolver.api.plan.Change;
import io.github.lcpsolver.api.plan.Change.Assignment;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Compares two plans order by order. */
public final class PlanDiff {
    private PlanDiff() {}

    /** Returns the changes by kind, and within a kind in the order of the plans. */
    public static List<Change> between(Problem problem, Plan earlier, Plan later) {
        Map<String, Assignment> before = assignments(earlier);
        Map<String, Assignment> after = assignments(later);
        Map<String, String> farms = problem.orders().stream().collect(Collectors.toMap(Order::id, Order::farm));
        Function<String, Optional<String>> farmOf = order -> Optional.ofNullable(farms.get(order))
                .or(() -> Optional.ofNullable(earlier.farms().get(order)).map(Place::id));
        List<Change> changes = new ArrayList<>();
        before.forEach((order, from) -> {
            Assignment to = after.get(order);
            if (to == null) {
                changes.add(new Change(
                        order,
                        farmOf.apply(order),
                        farms.containsKey(order) ? Change.Kind.DROPPED : Change.Kind.CANCELLED,
                        Optional.of(from),
                        Optional.empty()));
            } else if (!toTheMinute(to).equals(toTheMinute(from))) {
                changes.add(new Change(order, farmOf.apply(order), kind(from, to), Optional.of(from), Optional.of(to)));
            }
        });
        after.forEach((order, to) -> {
            if (!before.containsKey(order)) {
                changes.add(
                        new Change(order, farmOf.apply(order), Change.Kind.ADDED, Optional.empty(), Optional.of(to)));
            }
        });
        changes.sort(Comparator.comparing(Change::kind));
        return changes;
    }

    /** Nobody is told seconds. */
    private static Assignment toTheMinute(Assignment exact) {
        return new Assignment(
                exact.vehicle(),
                exact.date(),
                exact.abattoir(),
                exact.start().truncatedTo(ChronoUnit.MINUTES),
                exact.isTransfer());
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
                            stop.order(),
                            new Assignment(
                                    tour.vehicle(),
                                    tour.date(),
                                    tour.abattoir(),
                                    stop.start(),
                                    stop.transfer().isPresent())));
        }
        return assignments;
    }
}
