package io.github.lcpsolver.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Section;
import io.github.lcpsolver.api.problem.Vehicle;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plans that no change of a few orders leads to. Each order is one cow, and a tour to one farm is 20 km. */
class CombinedMovesTest {
    @ParameterizedTest
    @CsvSource({"30, 0.7, 20", "30, 0.6, 18", "70, 0.3, 20", "70, 0.25, 17.5"})
    void aLoadOfOptionalOrdersIsFetchedExactlyIfItPaysWhenFull(int orders, double skipCost, double best) {
        Problem.Builder problem =
                Tiny.problem().vehicles(List.of(lorry("v1", orders).build()));
        cows("f1", orders)
                .forEach(order ->
                        problem.addOrder(order.toBuilder().skipCost(skipCost).build()));

        assertThat(solve(problem).cost()).isCloseTo(best, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"2, 1.8, 36", "3, 2.9, 58", "2, 2.1, 40"})
    void toursMergeOntoALargerLorryExactlyIfThatIsCheaper(int tours, double costFactor, double best) {
        Problem.Builder problem = Tiny.problem()
                .orders(cows("f1", 20 * tours))
                .vehicles(List.of(
                        lorry("small", 20).build(),
                        lorry("large", 20 * tours).costFactor(costFactor).build()));

        assertThat(solve(problem).cost()).isCloseTo(best, within(1e-6));
    }

    private static Vehicle.Builder lorry(String id, int cows) {
        return Vehicle.builder(id).addSection(Section.of(1.5 * cows, 200, 1));
    }

    private static List<Order> cows(String farm, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> Order.of("o" + i, farm, "cow", 1))
                .toList();
    }

    private static Result solve(Problem.Builder problem) {
        return TabuSearchSolver.builder().threads(1).build().solve(problem.build(), Stop.afterIterations(3_000));
    }
}
