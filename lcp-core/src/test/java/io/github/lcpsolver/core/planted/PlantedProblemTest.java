package io.github.lcpsolver.core.planted;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.Solver;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.core.PlanCompleter;
import io.github.lcpsolver.core.PlanCompleter.Completion;
import io.github.lcpsolver.core.TabuSearchSolver;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.SolveOptions;
import io.github.lcpsolver.core.tools.diagnosis.OrderScreening;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Tight problems that are known to have a valid plan. */
class PlantedProblemTest {
    private static final List<PlantedProblem> PLANTED = IntStream.range(0, 300)
            .mapToObj(seed -> PlantedProblem.of(seed, 5 + seed % 56))
            .toList();

    @Test
    void everyPlantedPlanIsValid() {
        for (PlantedProblem planted : PLANTED) {
            assertThat(PlanChecker.check(planted.problem(), planted.plan()).violations())
                    .as(name(planted))
                    .isEmpty();
        }
    }

    @Test
    void noOrderOfAValidPlanIsScreenedOut() {
        for (PlantedProblem planted : PLANTED) {
            Problem problem = planted.problem();

            OrderScreening screening = new OrderScreening(Instance.of(problem, SolveOptions.DEFAULT));

            assertThat(screening.instance.orders.list).as(name(planted)).isEqualTo(problem.orders());
        }
    }

    @Test
    void thePlantedToursGetAValidTimetableAsABareList() {
        for (PlantedProblem planted : PLANTED.subList(0, 150)) {
            Completion completed = PlanCompleter.complete(planted.problem(), planted.tourList(), Stop.DEFAULT);

            assertThat(completed.timetable()).as(name(planted)).isEqualTo(Completion.Timetable.FOUND);
            assertThat(PlanChecker.check(planted.problem(), completed.plan()).violations())
                    .as(name(planted))
                    .isEmpty();
        }
    }

    /** The search is a heuristic, so a change to its path may trade one missed problem for another. */
    @Test
    void theSearchFindsAValidPlanForNearlyAllOfUpToThirtyOrders() {
        Solver solver = TabuSearchSolver.builder().threads(1).build();
        Stop atFirstValidPlan = Stop.afterIterations(30_000).or(Stop.atCost(Double.MAX_VALUE / 2));
        List<PlantedProblem> tried = PLANTED.stream()
                .filter(planted -> planted.problem().orders().size() <= 30)
                .toList();

        List<String> missed = tried.stream()
                .filter(planted ->
                        !solver.solve(planted.problem(), atFirstValidPlan).valid())
                .map(PlantedProblemTest::name)
                .toList();

        assertThat(tried).hasSize(150);
        assertThat(missed).hasSizeLessThanOrEqualTo(2);
    }

    @Test
    void aReserveAndASteadyStockNeverCostATinyProblemItsValidPlan() {
        Solver solver = TabuSearchSolver.builder()
                .threads(1)
                .steadyStock(true)
                .reserve(Duration.ofMinutes(20))
                .build();

        for (int seed = 0; seed < 40; seed++) {
            assertThat(solver.solve(PlantedProblem.of(seed, 5).problem(), Stop.afterIterations(600))
                            .violations())
                    .as("seed %d", seed)
                    .isEmpty();
        }
    }

    private static String name(PlantedProblem planted) {
        return "seed " + PLANTED.indexOf(planted) + ", "
                + planted.problem().note().orElseThrow();
    }
}
