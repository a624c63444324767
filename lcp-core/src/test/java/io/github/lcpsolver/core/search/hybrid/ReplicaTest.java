package io.github.lcpsolver.core.search.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lcpsolver.api.Solver;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.TabuSearchSolver;
import io.github.lcpsolver.core.Weeks;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.SolveOptions;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.solution.Move;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.evaluator.solution.SolutionSnapshot;
import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.search.SharedSearchData;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ReplicaTest {
    @Test
    void replicasTakeOverEachOthersChangesAndGiveUpThoseThatClash() {
        List<HybridSearch> pair = started(Weeks.of(60));
        Solution one = pair.get(0).solution;
        Solution two = pair.get(1).solution;
        SolutionSnapshot.copyTours(one, two);
        int apart = IntStream.range(1, 60)
                .filter(order -> !one.shiftOf(order).equals(one.shiftOf(0)))
                .findFirst()
                .orElseThrow();
        Replica.ChangeLog log = new Replica.ChangeLog(2, false);
        List<Replica> replicas = List.of(new Replica(one, log, 0), new Replica(two, log, 1));

        new Move(one).remove(0).apply();
        new Move(two).remove(apart).apply();
        assertThat(replicas).allMatch(replica -> replica.endTry(true));
        replicas.get(0).endTry(false);
        assertThat(List.of(one.unassigned.count(), two.unassigned.count())).containsOnly(2);

        int[] free = Arrays.stream(one.shifts)
                .filter(Shift::canAddTour)
                .mapToInt(shift -> shift.number)
                .toArray();
        addTour(one, free[0]);
        addTour(two, free[1]);
        assertThat(replicas.stream().map(replica -> replica.endTry(true))).containsExactly(true, false);
        assertThat(two.shiftOf(0).number).isEqualTo(free[0]);
        assertThat(two.cost()).isEqualTo(one.cost());
    }

    @Test
    @Timeout(120)
    void aThreadThatThrowsLeavesNoPartnerWaiting() {
        AtomicInteger calls = new AtomicInteger();
        Operator failing = (order, bench) -> {
            if (calls.incrementAndGet() == 50) {
                throw new IllegalStateException("on purpose");
            }
        };
        Solver solver =
                TabuSearchSolver.builder().threads(3).addOperator(failing).build();

        assertThatThrownBy(() -> solver.solve(Weeks.of(500), Stop.afterIterations(10_000)))
                .hasMessage("on purpose");
    }

    private static void addTour(Solution solution, int shift) {
        Move move = new Move(solution);
        move.open(solution.shift(shift), 0, Move.ANY_PERIOD).add(0);
        move.apply();
    }

    private static List<HybridSearch> started(Problem problem) {
        SharedSearchData shared = new SharedSearchData(Instance.of(problem, SolveOptions.DEFAULT));
        List<HybridSearch> pair =
                List.of(new HybridSearch(shared, 1, Weeks.CONFIG), new HybridSearch(shared, 2, Weeks.CONFIG));
        pair.forEach(HybridSearch::start);
        return pair;
    }
}
