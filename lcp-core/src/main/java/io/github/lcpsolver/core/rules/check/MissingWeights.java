package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.InputError;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.RuleSet;
import io.github.lcpsolver.api.problem.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Under the rules of the EU, a payload cannot be checked without the weights of the animals. */
final class MissingWeights {
    private MissingWeights() {}

    /** Throws an error for each ordered category without a weight, if one is needed. */
    static void reject(Problem problem) {
        Optional<Vehicle> limited = problem.vehicles().stream()
                .filter(vehicle ->
                        problem.rules() == RuleSet.EU && vehicle.payloadKg().isPresent())
                .findFirst();
        List<InputError> errors = new ArrayList<>();
        for (int i = 0; i < problem.categories().size() && limited.isPresent(); i++) {
            Category category = problem.categories().get(i);
            if (!category.hasWeight() && isOrdered(problem, category)) {
                String path = "categories[" + i + "].weight";
                errors.add(InputError.of(
                        path,
                        path + " (category " + category.id() + ")",
                        "is missing, so the payload of vehicle " + limited.get().id()
                                + " cannot be checked. Give the weight of one " + category.id() + " in kg."));
            }
        }
        if (!errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
    }

    private static boolean isOrdered(Problem problem, Category category) {
        return problem.orders().stream()
                .flatMap(order -> order.animals().stream())
                .anyMatch(lot -> lot.category().equals(category.id()));
    }
}
