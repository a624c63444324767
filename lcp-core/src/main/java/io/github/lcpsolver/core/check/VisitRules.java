package io.github.lcpsolver.core.check;

import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Health;
import io.github.lcpsolver.api.problem.Order;
import java.util.List;
import java.util.stream.IntStream;

/** Which farms a tour may call at, and in what order: rules O2, O3, H1 and H2. */
final class VisitRules {
    private VisitRules() {}

    static void check(ProblemIndex index, ResolvedTour tour, ViolationRecorder violations) {
        List<Order> orders = tour.orders();
        if (orders.isEmpty()) {
            violations.add(Rule.T1, "it has no stop");
        }
        List<Order> visits = IntStream.range(0, orders.size())
                .filter(tour::beginsVisit)
                .mapToObj(orders::get)
                .toList();
        for (Order order : orders) {
            if (!order.mayGoTo(tour.abattoir().id())) {
                violations
                        .about(order)
                        .add(
                                Rule.O2,
                                order.id() + " may not go to " + tour.abattoir().id());
            } else if (!order.animals().stream()
                    .allMatch(lot -> tour.abattoir().accepts(index.category(lot).type()))) {
                violations
                        .about(order)
                        .add(Rule.O2, tour.abattoir().id() + " does not accept the animals of " + order.id());
            }
        }
        for (int i = 0; i < visits.size(); i++) {
            Farm farm = index.farm(visits.get(i));
            ViolationRecorder recorder = violations.about(visits.get(i));
            if (farm.health() == Health.BREEDING && i > 0) {
                recorder.add(Rule.H1, "breeding farm " + farm.id() + " is not the first visit");
            }
            if (farm.health() == Health.INFECTED && i < visits.size() - 1) {
                recorder.add(Rule.H2, "infected farm " + farm.id() + " is not the last visit");
            }
            if (tour.vehicle().trailer().isPresent() && !farm.trailerAccess()) {
                recorder.add(Rule.O3, "farm " + farm.id() + " has no access for a trailer");
            }
        }
    }
}
