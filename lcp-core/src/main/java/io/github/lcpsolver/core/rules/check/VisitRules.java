package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Unit;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Health;
import io.github.lcpsolver.api.problem.Order;
import java.util.List;
import java.util.stream.IntStream;

/** Which farms a tour may call at, and in what order: rules O2 to O4, and H1 to H3. */
final class VisitRules {
    private VisitRules() {}

    static void check(ResolvedTour tour, ViolationRecorder violations) {
        if (tour.source().isEmptyRun()) {
            return;
        }
        if (tour.orders().isEmpty()) {
            violations.add(Rule.T1, "it has no stop");
        }
        Abattoir abattoir = tour.abattoir();
        String vehicle = tour.vehicle().id();
        if (!tour.vehicle().mayUnloadAt(abattoir.id())) {
            violations.add(Rule.O2, "the vehicle may not unload at " + abattoir.id());
        }
        for (int stop = 0; stop < tour.size(); stop++) {
            Order order = tour.order(stop);
            if (!order.mayGoWith(vehicle)) {
                violations.about(order).add(Rule.O4, order.id() + " may not go with this vehicle");
            } else if (!tour.farm(stop).admits(vehicle)) {
                violations.about(order).add(Rule.O4, "farm " + order.farm() + " does not admit this vehicle");
            }
            if (!order.mayGoTo(abattoir.id())) {
                violations.about(order).add(Rule.O2, order.id() + " may not go to " + abattoir.id());
            } else if (!order.animals().stream()
                    .map(tour.index()::category)
                    .map(Category::type)
                    .allMatch(abattoir::accepts)) {
                violations.about(order).add(Rule.O2, abattoir.id() + " does not accept the animals of " + order.id());
            }
        }
        checkZones(tour, violations);
        int[] visitStarts =
                IntStream.range(0, tour.size()).filter(tour::beginsVisit).toArray();
        for (int i = 0; i < visitStarts.length; i++) {
            Farm farm = tour.farm(visitStarts[i]);
            ViolationRecorder recorder = violations.about(tour.order(visitStarts[i]));
            if (farm.health() == Health.BREEDING && i > 0) {
                recorder.add(Rule.H1, "breeding farm " + farm.id() + " is not the first visit");
            }
            if (farm.health() == Health.INFECTED && i < visitStarts.length - 1) {
                recorder.add(Rule.H2, "infected farm " + farm.id() + " is not the last visit");
            }
            if (tour.vehicle().trailer().isPresent() && !farm.trailerAccess()) {
                recorder.add(Rule.O3, "farm " + farm.id() + " has no access for a trailer");
            }
        }
    }

    /** Animals from a vehicle that has broken down keep the zone of their farm. */
    private static void checkZones(ResolvedTour tour, ViolationRecorder violations) {
        List<String> zones = tour.orders().stream()
                .map(order -> tour.index()
                        .farm(order)
                        .zone()
                        .map(zone -> "zone " + zone)
                        .orElse("no zone"))
                .distinct()
                .toList();
        violations.addIfPositive(
                Rule.H3, zones.size() - 1L, Unit.COUNT, () -> "it has farms of " + String.join(" and of ", zones));
    }
}
