package io.github.lcpsolver.io.report;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.Review;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.TourTimes;
import io.github.lcpsolver.api.plan.Unassigned;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Horns;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What the report formats share: numbered tours, orders and farms by id, and the formatting of animals and units. */
final class TourAndOrderLookup {
    final Review review;
    final List<NumberedTour> tours = new ArrayList<>();
    private final Map<String, Order> orders;
    private final Map<String, Farm> farms;
    private final Map<String, String> types;

    /** By order: why the plan says that it is left out. */
    final Map<String, Unassigned> reasons = new HashMap<>();

    /**
     * A tour with its index in {@link #tours}, and its number: its position, from 1, among the tours of its vehicle on
     * that day.
     */
    record NumberedTour(int index, int number, TourTimes times) {
        Tour tour() {
            return times.tour();
        }
    }

    TourAndOrderLookup(Review review) {
        this.review = review;
        orders = review.problem().orders().stream().collect(Collectors.toMap(Order::id, order -> order));
        farms = review.problem().farms().stream().collect(Collectors.toMap(Farm::id, farm -> farm));
        types = review.problem().categories().stream().collect(Collectors.toMap(Category::id, Category::type));
        review.plan().unassigned().stream()
                .filter(entry -> !entry.message().isBlank())
                .forEach(entry -> reasons.put(entry.order(), entry));
        Map<List<Object>, Integer> counts = new HashMap<>();
        review.tours()
                .forEach(times -> tours.add(new NumberedTour(
                        tours.size(),
                        counts.merge(
                                List.of(times.tour().vehicle(), times.tour().date()), 1, Integer::sum),
                        times)));
    }

    Order orderOf(FarmStop stop) {
        return requireNonNull(orders.get(stop.order()));
    }

    Farm farmOf(Order order) {
        return requireNonNull(farms.get(order.farm()));
    }

    long headCount(Tour tour) {
        return tour.stops().stream()
                .flatMap(stop -> orderOf(stop).animals().stream())
                .mapToLong(Lot::count)
                .sum();
    }

    long headCount(Tour tour, String type) {
        return tour.stops().stream()
                .flatMap(stop -> orderOf(stop).animals().stream())
                .filter(lot -> type.equals(types.get(lot.category())))
                .mapToLong(Lot::count)
                .sum();
    }

    /** Returns the types of which some animals are ordered, in alphabetical order. */
    List<String> orderedTypes() {
        return orders.values().stream()
                .flatMap(order -> order.animals().stream())
                .map(lot -> requireNonNull(types.get(lot.category())))
                .distinct()
                .sorted()
                .toList();
    }

    /** Returns the reason that the plan gives for leaving an order out. */
    Optional<Unassigned> whyLeftOut(Order order) {
        return Optional.ofNullable(reasons.get(order.id()));
    }

    static String formatAnimals(Order order) {
        return order.animals().stream().map(TourAndOrderLookup::formatLot).collect(Collectors.joining(", "));
    }

    static String formatLot(Lot lot) {
        return lot.count() + " " + lot.category()
                + (lot.horns() == Horns.HORNLESS ? "" : lot.horns() == Horns.HORNED ? " (horned)" : " (horns unknown)");
    }

    static double toKm(long metres) {
        return (double) metres / 1000;
    }

    static double toMinutes(Duration time) {
        return Math.rint((double) time.toSeconds() / 6) / 10;
    }
}
