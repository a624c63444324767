package io.github.lcpsolver.core.check;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Trailer;
import io.github.lcpsolver.api.problem.Vehicle;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A problem's parts by id, and the times that follow from them. */
public record ProblemIndex(
        Problem problem,
        Map<String, Category> categories,
        Map<String, Abattoir> abattoirs,
        Map<String, Vehicle> vehicles,
        Map<String, Farm> farms,
        Map<String, Order> orders,
        Map<LocalDate, CollectionDay> days) {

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

    /** Looks up a tour whose ids are all known. */
    public ResolvedTour resolve(Tour tour) {
        return new ResolvedTour(
                tour,
                requireNonNull(vehicles.get(tour.vehicle())),
                requireNonNull(abattoirs.get(tour.abattoir())),
                tour.stops().stream().map(stop -> order(stop.order())).toList());
    }

    public long stopSeconds(ResolvedTour tour, int stop) {
        Order order = tour.orders().get(stop);
        long fixed = farm(order).stopTime().toSeconds() + trailerSeconds(tour, Trailer::stopTime);
        return handlingSeconds(order, Category::loadTime) + (tour.beginsVisit(stop) ? fixed : 0);
    }

    public long unloadSeconds(ResolvedTour tour) {
        return tour.abattoir().unloadTime().toSeconds()
                + trailerSeconds(tour, Trailer::unloadTime)
                + tour.orders().stream()
                        .mapToLong(order -> handlingSeconds(order, Category::unloadTime))
                        .sum();
    }

    public long maxRideSeconds(Order order) {
        return order.animals().stream()
                .flatMap(lot -> category(lot).maxRide().stream())
                .mapToLong(Duration::toSeconds)
                .reduce(problem.maxRide().toSeconds(), Math::min);
    }

    public double weightKg(List<Order> load) {
        return load.stream()
                .flatMap(order -> order.animals().stream())
                .mapToDouble(lot -> (double) lot.count() * category(lot).weightKg())
                .sum();
    }

    private long handlingSeconds(Order order, Function<Category, Duration> perHead) {
        return order.animals().stream()
                .mapToLong(lot -> lot.count() * perHead.apply(category(lot)).toSeconds())
                .sum();
    }

    private static long trailerSeconds(ResolvedTour tour, Function<Trailer, Duration> extra) {
        return tour.vehicle().trailer().map(extra).orElse(Duration.ZERO).toSeconds();
    }
}
