package io.github.lcpsolver.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.core.Tiny;
import io.github.lcpsolver.core.Weeks;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.SolveOptions;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.solution.Move;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Every leg is 10 km, so R and the dearest leg are 10,000. Three cows are needed by 09:00, and three more by 12:00. */
class PenaltyManagerTest {
    private final SharedSearchData shared = new SharedSearchData(Instance.of(
            Tiny.problem()
                    .abattoirs(List.of(Tiny.slaughtering(3, 3, Lairage.builder())))
                    .addOrder(Order.of("a", "f1", "cow", 3))
                    .addOrder(Order.of("b", "f2", "cow", 3))
                    .build(),
            SolveOptions.DEFAULT));
    private final Solution solution = shared.newSolution();
    private final PenaltyManager penalties = new PenaltyManager(solution, shared.proximity());
    private final double[] weights = solution.weights.ofConstraint;

    @Test
    void aViolatedConstraintGetsDearerAndASatisfiedOneCheaper() {
        addTour(0, 1);

        penalties.update(2, 0.5);

        assertThat(weights[Constraint.PENS])
                .as("six cows in a vehicle for four")
                .isEqualTo(80_000);
        assertThat(weights[Constraint.PRECEDENCE]).isEqualTo(20_000);
    }

    @Test
    void eachPeriodOfTheStockHasItsOwnWeight() {
        addTour(0);

        penalties.update(2, 0.5);

        // The initial weight is 0.3 × R / 3 heads. Only the first period has its cows.
        assertThat(solution.weights.ofStock[0]).containsExactly(500, 2_000, 2_000);
    }

    @Test
    void weightsStopAtAQuarterOfTheirInitialValueButThatOfUnassignedOrdersNeverFalls() {
        addTour(0, 1);

        penalties.update(1, 0.001);

        assertThat(weights[Constraint.PRECEDENCE]).isEqualTo(10_000);
        assertThat(weights[Constraint.UNASSIGNED]).isEqualTo(40_000);
    }

    @Test
    void aStepGrowsWithTheRootOfTheWeightAndAllWeightsShrinkWhileThePenaltiesExceedALimit() {
        double total = solution.penalizedCost();
        penalties.update(0.5, 1, 1, total / 4);
        // (1/4)^0.5 × (1,000 + 0.5 × √(1,000 × 6 × 1,000))
        assertThat(solution.weights.ofStock[0][0]).isCloseTo(500 + 250 * Math.sqrt(6), within(1e-6));
        assertThat(weights[Constraint.PRECEDENCE]).isEqualTo(20_000);
    }

    @Test
    void atTheirCapsTheWeightsRankStockBelowAnOrderLeftOutAndThatBelowAnOverload() {
        penalties.update(1e30, 1e30);

        double wholeOrderInStock =
                3 * Arrays.stream(solution.weights.ofStock[0]).sum();
        assertThat(List.of(wholeOrderInStock, weights[Constraint.UNASSIGNED], weights[Constraint.PENS]))
                .containsExactly(9e5, 1e9, 1e10);
    }

    @Test
    void theStockSurchargeIsChargedOnceForEachPeriodWithAShortage() {
        addTour(0);

        penalties.setStockSurcharge(2);

        // The second period and the evening lack three cows each, and a mean order has three.
        double[] ofStock = solution.weights.ofStock[0];
        assertThat(solution.inventory.penalty()).isCloseTo((3 + 6) * (ofStock[1] + ofStock[2]), within(1e-6));
        penalties.setStockSurcharge(0);
        assertThat(solution.inventory.penalty()).isCloseTo(3 * (ofStock[1] + ofStock[2]), within(1e-6));
    }

    @Test
    void aShiftThatIsTooLongIsChargedForEachSecond() {
        SearchWorker worker = Weeks.started(
                Tiny.problem()
                        .vehicles(List.of(Tiny.vehicle("v1")
                                .maxDriving(Duration.ofMinutes(29))
                                .build()))
                        .addOrder(Order.of("a", "f1", "cow", 1))
                        .addOrder(Order.of("b", "f2", "cow", 1))
                        .build(),
                1);
        Solution tooLong = worker.solution;

        // The three legs take a minute too long, and a second weighs R / 1,000.
        assertThat(tooLong.violation(Constraint.DURATION)).isEqualTo(60);
        assertThat(tooLong.penalty(tooLong.shift(0))).isEqualTo(10 * 60);
        assertThat(tooLong.penalizedCost()).isEqualTo(30_000 + 10 * 60);
    }

    private void addTour(int... orders) {
        Move move = new Move(solution);
        Arrays.stream(orders).forEach(move.open(solution.shift(0), 0, 0)::add);
        move.apply();
    }
}
