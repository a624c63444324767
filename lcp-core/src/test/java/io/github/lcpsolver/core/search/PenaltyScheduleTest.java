package io.github.lcpsolver.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.core.Tiny;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.SolveOptions;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.solution.Move;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.search.parameters.Parameters;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * R is 10,000, and the one tour has six cows in a vehicle for four. The pens' weight starts at 4 R, as does another.
 */
class PenaltyScheduleTest {
    private static final double INITIAL = 40_000;

    private final SharedSearchData shared = new SharedSearchData(Instance.of(
            Tiny.problem()
                    .addOrder(Order.of("a", "f1", "cow", 3))
                    .addOrder(Order.of("b", "f2", "cow", 3))
                    .build(),
            SolveOptions.DEFAULT));
    private final Solution solution = shared.newSolution();
    private final double[] weights = solution.weights.ofConstraint;
    private final PhaseSchedule phases = new PhaseSchedule(1_000, 1, 0.2);
    private final PenaltySchedule schedule = new PenaltySchedule(
            solution,
            new PenaltyManager(solution, shared.proximity()),
            new Parameters(
                    Map.of("penaltyStep", 0.1, "tighteningPhase", 0.6, "loadCost", 1.5, "penaltyLimit", 1_000.0)));

    PenaltyScheduleTest() {
        Move move = new Move(solution);
        move.open(solution.shift(0), 0, 0).add(0).add(1);
        move.apply();
    }

    @Test
    void theStepIsProportionalToTheRootOfThePhaseThatAnUpdateTakes() {
        updateAt(0.09, true);
        // The step is 0.1 × √0.09.
        assertThat(weights[Constraint.PENS]).isCloseTo(INITIAL * (1 + 0.03 * Math.sqrt(6)), within(1e-6));
        assertThat(weights[Constraint.ACCESS]).isCloseTo(INITIAL * (1 - 2 * 0.03), within(1e-6));
    }

    @Test
    void withoutAValidPlanWeightsRiseByTheLargestStepAndNothingIsRelaxed() {
        updateAt(0.09, false);
        assertThat(weights[Constraint.PENS]).isCloseTo(INITIAL * (1 + 0.15 * Math.sqrt(6)), within(1e-6));
        assertThat(solution.weights.ofLoadCost).isZero();
    }

    @Test
    void whileAValidSolutionIsOverdueTheyRiseFasterAndDoNotFall() {
        updateAt(0.81, true);
        assertThat(weights[Constraint.PENS])
                .isCloseTo(INITIAL * (1 + 3 * 0.21 * 0.21 + 0.09 * Math.sqrt(6)), within(1e-6));
        assertThat(weights[Constraint.ACCESS]).isEqualTo(INITIAL);
    }

    @Test
    void afterAQuenchTheWeightsGoOnFromWhereTheyWereBeforeIt() {
        for (int i = 0; i < 30; i++) {
            updateAt(0.499, true);
        }
        assertThat(weights[Constraint.PENS]).isGreaterThan(1_000 * INITIAL);
        updateAt(0.5, true);
        assertThat(weights[Constraint.PENS]).isBetween(INITIAL, 2 * INITIAL);
    }

    @Test
    void theLoadCostFadesOut() {
        updateAt(0.17, true);
        assertThat(solution.weights.ofLoadCost).isCloseTo(1.5 * 0.8 * 0.8, within(1e-9));

        updateAt(0.85, true);
        assertThat(solution.weights.ofLoadCost).isZero();
    }

    private void updateAt(double progress, boolean hasValidPlan) {
        phases.advance(1, progress);
        schedule.update(phases, false, hasValidPlan);
    }
}
