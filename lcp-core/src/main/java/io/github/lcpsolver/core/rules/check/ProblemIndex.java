package io.github.lcpsolver.core.rules.check;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Waypoint;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.TravelMatrix;
import io.github.lcpsolver.api.problem.Vehicle;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A problem's parts by id. */
public record ProblemIndex(
        Problem problem,
        Map<String, Category> categories,
        Map<String, Abattoir> abattoirs,
        Map<String, Vehicle> vehicles,
        Map<String, Farm> farms,
        Map<String, Order> orders,
        Map<LocalDate, CollectionDay> days) {

    /** An id of a tour that the problem lacks, and the rule that this breaks. */
    public record UnknownId(Rule rule, String kind, String id) {
        public String message() {
            return "the problem has no " + kind + " \"" + id + "\"";
        }
    }

    public ProblemIndex(Problem problem) {
        this(
                problem,
                index(problem.categories(), Category::id),
                index(problem.abattoirs(), Abattoir::id),
                index(problem.vehicles(), Vehicle::id),
                index(problem.farms(), Farm::id),
                index(problem.orders(), Order::id),
                index(problem.days(), CollectionDay::date));
    }

    private static <K, V> Map<K, V> index(List<V> values, Function<V, K> key) {
        return values.stream().collect(Collectors.toMap(key, value -> value));
    }

    public Category category(Lot lot) {
        return requireNonNull(categories.get(lot.category()));
    }

    public Farm farm(Order order) {
        return requireNonNull(farms.get(order.farm()));
    }

    public Order order(String id) {
        return requireNonNull(orders.get(id));
    }

    public boolean runsOn(Vehicle vehicle, LocalDate date) {
        return days.containsKey(date)
                && vehicle.days().map(own -> own.contains(date)).orElse(true);
    }

    /** Returns the seconds that a vehicle has driven before the first day, in the week from a Monday. */
    public static long drivenBeforeHorizon(Problem problem, Vehicle vehicle, LocalDate monday) {
        return Units.mondayOf(problem.days().get(0).date()).equals(monday)
                ? vehicle.weekDriven().toSeconds()
                : 0;
    }

    /** Returns whether the problem's travel knows the way to a place. */
    public boolean canReach(Place place) {
        return problem.travel() instanceof TravelMatrix matrix
                ? matrix.rowOf(place.id()) >= 0
                : place.coordinates().isPresent();
    }

    public static Optional<OpeningDay> openingDay(Abattoir abattoir, LocalDate date) {
        return abattoir.days().stream().filter(day -> day.date().equals(date)).findFirst();
    }

    public List<UnknownId> unknownIds(Tour tour) {
        List<UnknownId> unknown = new ArrayList<>();
        if (!vehicles.containsKey(tour.vehicle())) {
            unknown.add(new UnknownId(Rule.T1, "vehicle", tour.vehicle()));
        }
        if (!abattoirs.containsKey(tour.abattoir())) {
            unknown.add(new UnknownId(Rule.T1, "abattoir", tour.abattoir()));
        }
        for (FarmStop stop : tour.stops()) {
            if (!orders.containsKey(stop.order())) {
                unknown.add(new UnknownId(Rule.O1, "order", stop.order()));
            }
            stop.transfer().map(FarmStop.Transfer::place).ifPresent(place -> checkPlace(place, unknown));
        }
        for (Waypoint waypoint : tour.waypoints()) {
            checkPlace(waypoint.place(), unknown);
            if (waypoint.beforeStop() < 0
                    || waypoint.beforeStop() > tour.stops().size()) {
                unknown.add(new UnknownId(
                        Rule.T1, "stop for the waypoint", waypoint.place().id()));
            }
        }
        return unknown;
    }

    private void checkPlace(Place place, List<UnknownId> unknown) {
        if (!canReach(place)) {
            unknown.add(new UnknownId(Rule.T1, "place", place.id()));
        }
    }

    /** Looks up a tour whose ids are all known. */
    public ResolvedTour resolve(Tour tour) {
        return new ResolvedTour(
                this,
                tour,
                requireNonNull(vehicles.get(tour.vehicle())),
                requireNonNull(abattoirs.get(tour.abattoir())),
                tour.stops().stream().map(stop -> order(stop.order())).toList());
    }

    /** Looks up those of some tours that go to an abattoir, and whose ids are all known. */
    public List<ResolvedTour> toursTo(Abattoir abattoir, List<Tour> tours) {
        return tours.stream()
                .filter(tour -> tour.abattoir().equals(abattoir.id())
                        && unknownIds(tour).isEmpty())
                .map(this::resolve)
                .toList();
    }

    public long maxRideSeconds(Order order) {
        return order.animals().stream()
                .flatMap(lot -> category(lot).maxRide().stream())
                .mapToLong(Duration::toSeconds)
                .reduce(problem.maxRide().toSeconds(), Math::min);
    }

    public double floorM2(Order order) {
        return order.animals().stream()
                .mapToDouble(lot -> lot.count() * category(lot).areaM2())
                .sum();
    }

    public double weightKg(List<Order> load) {
        return load.stream()
                .flatMap(order -> order.animals().stream())
                .mapToDouble(lot -> (double) lot.count() * category(lot).weightKg())
                .sum();
    }
}
