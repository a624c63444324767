package io.github.lcpsolver.core.check;

import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Unit;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Judges plans for one problem. It holds no state between calls. */
public final class PlainEvaluator {
    private final Problem problem;
    private final Catalog catalog;

    public PlainEvaluator(Problem problem) {
        this.problem = problem;
        this.catalog = new Catalog(problem);
    }

    /** Returns the cost and every broken rule. */
    public Verdict evaluate(Plan plan) {
        List<Violation> violations = new ArrayList<>();
        Breaches breaches = new Breaches(violations);
        checkEachOrderOnce(plan, breaches);
        Map<String, List<Trip>> byVehicle = new HashMap<>();
        plan.tours().stream()
                .sorted(Comparator.comparing(Tour::date).thenComparingLong(tour -> Moments.of(tour.depart())))
                .flatMap(tour -> lookUp(tour, breaches).stream())
                .forEach(trip -> byVehicle
                        .computeIfAbsent(trip.vehicle().id(), id -> new ArrayList<>())
                        .add(trip));
        List<TimedTrip> timed = new ArrayList<>();
        for (Vehicle vehicle : problem.vehicles()) {
            timed.addAll(new VehicleRules(catalog, vehicle, breaches)
                    .check(byVehicle.getOrDefault(vehicle.id(), List.of())));
        }
        for (Abattoir abattoir : problem.abattoirs()) {
            List<TimedTrip> here = timed.stream()
                    .filter(t -> t.trip().abattoir().id().equals(abattoir.id()))
                    .toList();
            DockRules.check(abattoir, here, breaches);
            abattoir.lairage()
                    .forEach((type, lairage) -> new StockRules(catalog, abattoir, type, lairage).check(here, breaches));
        }
        long metres = timed.stream().mapToLong(TimedTrip::metres).sum();
        return Verdict.builder(problem.objective().perKm() * (double) metres / 1000, metres)
                .violations(violations)
                .build();
    }

    private void checkEachOrderOnce(Plan plan, Breaches breaches) {
        Map<String, Long> stops = plan.tours().stream()
                .flatMap(tour -> tour.stops().stream())
                .collect(Collectors.groupingBy(FarmStop::order, Collectors.counting()));
        for (Order order : problem.orders()) {
            long count = stops.getOrDefault(order.id(), 0L);
            if (count != 1) {
                breaches.about(order.id(), null, "Order " + order.id())
                        .add(
                                Rule.O1,
                                (double) Math.abs(count - 1),
                                Unit.COUNT,
                                count == 0 ? "it is not collected" : "it is in " + count + " stops");
            }
        }
    }

    /** A tour that names something unknown is reported, and cannot be judged further. */
    private Optional<Trip> lookUp(Tour tour, Breaches breaches) {
        Breaches about = breaches.about(tour.vehicle(), tour.date(), tour.vehicle() + " on " + tour.date());
        Vehicle vehicle = find(catalog.vehicles(), "vehicle", tour.vehicle(), Rule.T1, about);
        Abattoir abattoir = find(catalog.abattoirs(), "abattoir", tour.abattoir(), Rule.T1, about);
        List<Order> orders = new ArrayList<>();
        for (FarmStop stop : tour.stops()) {
            Optional.ofNullable(find(catalog.orders(), "order", stop.order(), Rule.O1, about))
                    .ifPresent(orders::add);
        }
        if (vehicle == null || abattoir == null || orders.size() < tour.stops().size()) {
            return Optional.empty();
        }
        return Optional.of(new Trip(tour, vehicle, abattoir, orders));
    }

    private static <T> @Nullable T find(Map<String, T> known, String kind, String id, Rule rule, Breaches breaches) {
        T found = known.get(id);
        if (found == null) {
            breaches.add(rule, "the problem has no " + kind + " \"" + id + "\", so this tour is not counted");
        }
        return found;
    }
}
