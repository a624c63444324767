package io.github.lcpsolver.core.search.insertion;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.Tiny;
import io.github.lcpsolver.core.Weeks;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.SolveOptions;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.solution.Move;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.random.SeededRandom;
import io.github.lcpsolver.core.search.SearchWorker;
import io.github.lcpsolver.core.search.SharedSearchData;
import io.github.lcpsolver.core.search.parameters.Parameters;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GreedyInserterTest {
    @Test
    void anOrderGoesToThePositionThatBruteForceFindsCheapestUnlessThatIsOverlooked() {
        SearchWorker worker = Weeks.started(Weeks.withoutStock(60), 1);
        Solution solution = worker.solution;
        int optimal = 0;
        for (int order = 0; order < 60; order++) {
            new Move(solution).remove(order).apply();
            double best = cheapestByBruteForce(solution, order);
            double before = solution.penalizedCostWithoutQueues();

            assertThat(worker.recreate.insert(order)).isTrue();

            double delta = solution.penalizedCostWithoutQueues() - before;
            assertThat(delta).isGreaterThan(best - 0.01);
            optimal += delta < best + 0.01 ? 1 : 0;
            solution.rollBack();
        }
        assertThat(optimal).as("blinks overlook one index in 64").isGreaterThanOrEqualTo(54);
    }

    @Test
    void anOrderThatDoesNotFitGetsATourOfItsOwn() {
        Solution solution = Weeks.started(cows(3, 2).build(), 1).solution;

        assertThat(List.of(solution.tours(), (int) solution.cost())).containsExactly(2, 40_000);
    }

    @Test
    void anOrderStaysOutRatherThanOverloadAVehicle() {
        Solution solution = Weeks.started(
                        cows(3, 2)
                                .vehicles(List.of(Tiny.vehicle("v1").maxTours(1).build()))
                                .build(),
                        1)
                .solution;

        assertThat(solution.violation(Constraint.PENS)).isZero();
        assertThat(solution.unassigned.count()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"20000, false", "20001, true"})
    void aNewTourMustCostLessThanTheBound(double bound, boolean inserted) {
        SharedSearchData shared = new SharedSearchData(Instance.of(cows(1, 1).build(), SolveOptions.DEFAULT));
        Solution solution = shared.newSolution();
        GreedyInserter inserter =
                new GreedyInserter(solution, shared.proximity(), new SeededRandom(1), Parameters.DEFAULT);

        assertThat(IntStream.range(0, 20).anyMatch(attempt -> inserter.insert(0, bound)))
                .isEqualTo(inserted);
    }

    @Test
    void aRecreateStepGivesUpAtItsLimitAndLeavesNoAnimalsExpected() {
        SearchWorker worker = Weeks.started(Weeks.of(60), 1);
        Solution solution = worker.solution;
        double cost = solution.penalizedCostWithoutQueues();
        for (double limit : new double[] {0, Double.POSITIVE_INFINITY}) {
            worker.recreate.begin(0);
            IntStream.range(0, 10)
                    .forEach(order -> new Move(solution).remove(order).applyIfAllowed(worker.recreate.queue));

            assertThat(worker.recreate.reinsert(limit)).isEqualTo(limit > 0);

            assertThat(solution.unassigned.count()).isEqualTo(limit > 0 ? 0 : 10);
            solution.rollBack();
            assertThat(solution.penalizedCostWithoutQueues()).isEqualTo(cost);
        }
    }

    private static double cheapestByBruteForce(Solution solution, int order) {
        Move move = new Move(solution);
        double best = Double.POSITIVE_INFINITY;
        for (Shift shift : solution.shifts) {
            for (int turn = 0; turn <= shift.tours; turn++) {
                move.clear().open(shift, turn, Move.ANY_PERIOD).add(order);
                best = Math.min(best, deltaIfItFits(move));
                for (int index = 0; turn < shift.tours && index <= shift.routes[turn].size; index++) {
                    best = Math.min(best, deltaIfItFits(move.clear().insert(order, shift, turn, index)));
                }
            }
        }
        return best;
    }

    private static double deltaIfItFits(Move move) {
        double delta = move.deltaCost(Double.POSITIVE_INFINITY);
        long[] violations = move.shift(0).violations;
        return violations[Constraint.PENS] + violations[Constraint.PAYLOAD] + violations[Constraint.ACCESS] == 0
                ? delta
                : Double.POSITIVE_INFINITY;
    }

    private static Problem.Builder cows(int first, int second) {
        return Tiny.problem().addOrder(Order.of("a", "f1", "cow", first)).addOrder(Order.of("b", "f2", "cow", second));
    }
}
