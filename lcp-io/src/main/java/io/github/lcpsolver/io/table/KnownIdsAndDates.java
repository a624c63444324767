package io.github.lcpsolver.io.table;

import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.TravelMatrix;
import io.github.lcpsolver.api.problem.Vehicle;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The ids and dates that the rest of the problem defines, and that rows of orders and tours may refer to. */
record KnownIdsAndDates(
        IdMatcher categories, IdMatcher abattoirs, IdMatcher vehicles, IdMatcher places, Set<LocalDate> days) {
    static KnownIdsAndDates of(Problem problem) {
        return new KnownIdsAndDates(
                new IdMatcher(
                        "category",
                        problem.categories().stream().map(Category::id).toList()),
                new IdMatcher(
                        "abattoir",
                        problem.abattoirs().stream().map(Abattoir::id).toList()),
                new IdMatcher(
                        "vehicle", problem.vehicles().stream().map(Vehicle::id).toList()),
                new IdMatcher("place", problem.travel() instanceof TravelMatrix matrix ? matrix.places() : List.of()),
                problem.days().stream().map(CollectionDay::date).collect(Collectors.toSet()));
    }
}
