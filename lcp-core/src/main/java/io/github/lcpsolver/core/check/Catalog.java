package io.github.lcpsolver.core.check;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A problem's parts by id. */
record Catalog(
        Problem problem,
        Map<String, Category> categories,
        Map<String, Abattoir> abattoirs,
        Map<String, Vehicle> vehicles,
        Map<String, Farm> farms,
        Map<String, Order> orders,
        Map<LocalDate, CollectionDay> days) {

    Catalog(Problem problem) {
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

    Category category(Lot lot) {
        return requireNonNull(categories.get(lot.category()));
    }

    Farm farm(Order order) {
        return requireNonNull(farms.get(order.farm()));
    }

    Order order(String id) {
        return requireNonNull(orders.get(id));
    }
}
