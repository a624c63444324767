package io.github.lcpsolver.core.search.insertion;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.core.RandomProblems;
import io.github.lcpsolver.core.Weeks;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.solution.Move;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.search.SearchWorker;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LocalSearchTest {
    @Property(tries = 20, seed = "1")
    void eachMoveSavesWhatItWasPricedAtAndLosesNoOrder(@ForAll long seed) {
        SearchWorker worker = Weeks.started(RandomProblems.large(seed), seed);
        Solution solution = worker.solution;
        GranularNeighbourhood neighbourhood = new GranularNeighbourhood(solution, worker.plan.proximity, 12);
        int unassigned = solution.unassigned.count();
        for (int order = 0; order < worker.plan.orders(); order++) {
            solution.capacityFilter.update();
            double before = solution.penalizedCostWithoutQueues();
            if (worker.plan.isMovable(order) && neighbourhood.findBestMove(order)) {
                assertThat(neighbourhood.best.duplicateOrder()).isEqualTo(-1);
                neighbourhood.best.applyEvaluated();
                assertThat(solution.penalizedCostWithoutQueues()).isLessThan(before);
            }
        }
        assertThat(solution.unassigned.count()).isEqualTo(unassigned);
    }

    @Test
    void itRepairsWhatHasChangedAndLeavesACommittedSolutionAlone() {
        SearchWorker worker = Weeks.started(Weeks.withoutStock(60), 1);
        Solution solution = worker.solution;
        LocalSearch search = new LocalSearch(solution, worker.plan.proximity, 12);
        double start = solution.penalizedCostWithoutQueues();
        search.run();
        assertThat(solution.touchedShifts()).isZero();

        Move move = new Move(solution);
        for (Shift shift : solution.shifts) {
            if (shift.tours > 0 && shift.routes[0].size > 3) {
                Route route = shift.routes[0];
                move.rewrite(shift, 0).add(route, 2, route.size).add(route, 0, 2);
                move.apply();
            }
        }
        assertThat(solution.penalizedCostWithoutQueues()).isGreaterThan(start);
        search.run();
        assertThat(solution.penalizedCostWithoutQueues()).isLessThanOrEqualTo(start);
    }
}
