package io.github.lcpsolver.io.report;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.Review;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.TourTimes;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Horns;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A review's tours with their numbers within a vehicle's day, and its orders and farms by id. */
final class Roster {
    final Review review;
    final List<Numbered> tours = new ArrayList<>();
    private final Map<String, Order> orders;
    private final Map<String, Farm> farms;

    /** A tour, counted from 1 within its vehicle's day. */
    record Numbered(int number, TourTimes times) {
        Tour tour() {
            return times.tour();
        }
    }

    Roster(Review review) {
        this.review = review;
        orders = review.problem().orders().stream().collect(Collectors.toMap(Order::id, order -> order));
        farms = review.problem().farms().stream().collect(Collectors.toMap(Farm::id, farm -> farm));
        Map<List<Object>, Integer> counts = new HashMap<>();
        review.tours()
                .forEach(times -> tours.add(new Numbered(
                        counts.merge(
                                List.of(times.tour().vehicle(), times.tour().date()), 1, Integer::sum),
                        times)));
    }

    Order order(FarmStop stop) {
        return requireNonNull(orders.get(stop.order()));
    }

    Farm farm(Order order) {
        return requireNonNull(farms.get(order.farm()));
    }

    long heads(Tour tour) {
        return tour.stops().stream()
                .flatMap(stop -> order(stop).animals().stream())
                .mapToLong(Lot::count)
                .sum();
    }

    static String animals(Order order) {
        return order.animals().stream().map(Roster::lot).collect(Collectors.joining(", "));
    }

    static String lot(Lot lot) {
        return lot.count() + " " + lot.category()
                + (lot.horns() == Horns.HORNLESS ? "" : lot.horns() == Horns.HORNED ? " (horned)" : " (horns unknown)");
    }

    static double km(long metres) {
        return (double) metres / 1000;
    }

    static double minutes(Duration time) {
        return Math.rint((double) time.toSeconds() / 6) / 10;
    }
}
