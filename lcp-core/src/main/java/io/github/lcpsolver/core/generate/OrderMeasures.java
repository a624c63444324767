package io.github.lcpsolver.core.generate;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.EstimatedTravel;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.StandardCategories;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/** Facts about the orders of a simulated week. */
final class OrderMeasures {
    static final EstimatedTravel TRAVEL = new EstimatedTravel(1.3, 58);

    private final Map<String, Farm> farms;
    private final Map<String, Category> categories =
            StandardCategories.all().stream().collect(Collectors.toMap(Category::id, category -> category));

    OrderMeasures(List<Farm> all) {
        farms = all.stream().collect(Collectors.toMap(Farm::id, farm -> farm));
    }

    static long drivingSeconds(Place from, Place to) {
        return TRAVEL.leg(from, to).orElseThrow().seconds();
    }

    Farm farm(Order order) {
        return requireNonNull(farms.get(order.farm()));
    }

    /** Adds up a figure for each animal of an order. */
    long sumPerHead(Order order, ToLongFunction<Category> perHead) {
        return order.animals().stream()
                .mapToLong(lot -> lot.count() * perHead.applyAsLong(requireNonNull(categories.get(lot.category()))))
                .sum();
    }
}
