package io.github.lcpsolver.core.search.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.Weeks;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.SolveOptions;
import io.github.lcpsolver.core.packing.PackingCache;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.search.SearchConfig;
import io.github.lcpsolver.core.search.SharedSearchData;
import io.github.lcpsolver.core.solution.Move;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.solution.SolutionSnapshot;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkerPairTest {
    @Test
    void aRaceComparesTheCostsThatTheSharedDeferralWeightsGive() {
        List<HybridSearch> pair = started(Weeks.of(60));
        HybridSearch first = pair.get(0);
        HybridSearch second = pair.get(1);
        first.step(0.03);
        SolutionSnapshot.copyUnlocked(first.solution, second.solution);
        second.penalties.updateDeferral(true);
        new Move(second.solution).remove(0).apply();
        second.solution.commit();
        for (int i = 0; i < 2_000; i++) {
            second.penalties.updateDeferral(true);
        }
        // The first worker leaves the same order out at a low weight, and so looks far cheaper. It also leaves out
        // another.
        first.penalties.updateDeferral(true);
        new Move(first.solution).remove(0).remove(1).apply();
        first.solution.commit();
        first.solution.weights.ofConstraint[Constraint.QUEUE] = second.solution.weights.ofConstraint[Constraint.QUEUE];
        assertThat(first.penalizedCost()).isLessThan(second.penalizedCost());

        first.synchronizeWith(second);

        assertThat(first.solution.unassigned.costOf(0)).isEqualTo(second.solution.unassigned.costOf(0));
        assertThat(first.solution.isPlanned(1))
                .as("the first has taken over the second's solution")
                .isTrue();
    }

    @Test
    void partitionedWorkersChangeOnlyTheirOwnDaysAndAreJoinedAgain() {
        List<HybridSearch> pair = started(Weeks.of(400));
        Solution one = pair.get(0).solution;
        Solution two = pair.get(1).solution;
        pair.get(0).synchronizeWith(pair.get(1));
        Solution before = copyOf(one);

        pair.forEach(worker -> IntStream.range(0, 200).forEach(i -> worker.step(0)));
        Solution oneAlone = copyOf(one);
        Solution twoAlone = copyOf(two);
        List<Boolean> belongsToTwo =
                Arrays.stream(one.shifts).map(one.locks::isLocked).toList();
        assertThat(Arrays.stream(two.shifts).map(shift -> !two.locks.isLocked(shift)))
                .isEqualTo(belongsToTwo);
        pair.get(0).synchronizeWith(pair.get(1));

        for (Shift shift : one.shifts) {
            Solution owner = belongsToTwo.get(shift.number) ? twoAlone : oneAlone;
            Solution other = belongsToTwo.get(shift.number) ? oneAlone : twoAlone;
            assertThat(other.shift(shift.number).hasSameTours(before.shift(shift.number)))
                    .isTrue();
            assertThat(owner.shift(shift.number).hasSameTours(shift)).isTrue();
            assertThat(two.shift(shift.number).hasSameTours(shift)).isTrue();
        }
        assertThat(List.of(oneAlone.cost(), twoAlone.cost())).doesNotContain(before.cost());
    }

    private static Solution copyOf(Solution solution) {
        return new SolutionSnapshot().take(solution).restore(new Solution(solution.instance, new PackingCache(1)));
    }

    private static List<HybridSearch> started(Problem problem) {
        SharedSearchData shared = new SharedSearchData(Instance.of(problem, SolveOptions.DEFAULT));
        List<HybridSearch> pair = List.of(
                new HybridSearch(shared, 1, SearchConfig.DEFAULT), new HybridSearch(shared, 2, SearchConfig.DEFAULT));
        pair.forEach(HybridSearch::start);
        return pair;
    }
}
