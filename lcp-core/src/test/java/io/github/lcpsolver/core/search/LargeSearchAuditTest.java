package io.github.lcpsolver.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.ProgressListener;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.core.RandomProblems;
import io.github.lcpsolver.core.TabuSearchSolver;
import io.github.lcpsolver.core.Weeks;
import io.github.lcpsolver.core.model.SolveOptions;
import io.github.lcpsolver.core.run.SolverRun;
import io.github.lcpsolver.core.search.hybrid.HybridSearch;
import io.github.lcpsolver.core.solution.Solution;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/**
 * Audits the parts of {@code hybrid} that only large problems reach, on two threads. The delta cost of every operator's
 * move is checked, and every so many moves the whole solution is compared with both evaluators.
 */
class LargeSearchAuditTest {
    private enum Seen {
        DEFERRED_ORDER,
        LOAD_COST,
        PLANNED_COUNTS,
        CHOSEN_COUNTS,
        SHARED_SOLUTION
    }

    private final Set<Seen> seen = ConcurrentHashMap.newKeySet();

    @Test
    void racingThreadsThatDeferOrders() {
        Result result = solveAudited(Weeks.of(80), 8_000, 400);

        assertThat(result.violations()).isEmpty();
        assertThat(seen).containsExactlyInAnyOrder(Seen.DEFERRED_ORDER, Seen.LOAD_COST);
    }

    @Test
    void threadsThatShareAPlanWithManyTours() {
        Result result = solveAudited(Weeks.of(1_200), 8_000, 2_000);

        assertThat(result.violations()).isEmpty();
        assertThat(seen).containsExactlyInAnyOrder(Seen.DEFERRED_ORDER, Seen.LOAD_COST, Seen.SHARED_SOLUTION);
    }

    @Test
    void threadsThatKeepToThePlannedCountsBeforeTheyChooseThem() {
        Result result = solveAudited(Weeks.published(250).withSlaughterRanges(0.25), 8_000, 400);

        assertThat(result.violations()).isEmpty();
        assertThat(seen).containsExactlyInAnyOrder(Seen.values());
    }

    @Test
    void threadsThatShareAPlanForSeveralAbattoirs() {
        Result result = solveAudited(Weeks.withTwoAbattoirs(500), 10_000, 1_000);

        assertThat(result.violations()).isEmpty();
        assertThat(seen).containsExactlyInAnyOrder(Seen.DEFERRED_ORDER, Seen.LOAD_COST, Seen.SHARED_SOLUTION);
        assertThat(result.statistics().operators())
                .filteredOn(operator -> operator.name().equals("Trade"))
                .singleElement()
                .satisfies(trade -> assertThat(trade.successes()).isPositive());
    }

    /** Most of these have no valid plan, but they have every rule, and every other one has several abattoirs. */
    @Property(tries = 8, seed = "1")
    void randomProblemsAboveTheSmallSize(@ForAll long seed) {
        Problem problem = RandomProblems.large(seed);

        Result result = solveAudited(problem, 400, 40);

        assertThat(result.verdict()).isEqualTo(PlanChecker.check(problem, result.plan()));
    }

    @Test
    void theCheckingModeTakesTheSamePathAsTheSearchThatItChecks() {
        TabuSearchSolver.Builder solver = TabuSearchSolver.builder().threads(2);
        Problem week = Weeks.withoutStock(45);

        Result plain = solver.build().solve(week, Stop.afterIterations(300));
        Result checked = solver.checking(true).build().solve(week, Stop.afterIterations(300));

        assertThat(checked.plan()).isEqualTo(plain.plan());
    }

    private Result solveAudited(Problem problem, int iterations, int movesPerAudit) {
        SolverRun run =
                new SolverRun(problem, SolveOptions.DEFAULT, Stop.afterIterations(iterations), ProgressListener.NONE);
        return run.solve(
                (shared, seed) -> {
                    CyclicSearch worker = new HybridSearch(shared, seed, SearchConfig.DEFAULT);
                    Runnable auditor = new SolutionAuditor(worker.solution, shared.packingCache());
                    AtomicInteger moves = new AtomicInteger();
                    worker.solution.setAuditor(() -> {
                        if (moves.incrementAndGet() % movesPerAudit == 0) {
                            auditor.run();
                            recordState(worker);
                        }
                    });
                    return worker;
                },
                1,
                2);
    }

    private void recordState(CyclicSearch worker) {
        Solution solution = worker.solution;
        Map<Seen, Boolean> state = Map.of(
                Seen.DEFERRED_ORDER,
                solution.unassigned.isDeferring() && solution.unassigned.count() > 0,
                Seen.LOAD_COST,
                solution.weights.ofLoadCost > 0,
                Seen.PLANNED_COUNTS,
                solution.inventory.keepsPlannedCounts(),
                Seen.CHOSEN_COUNTS,
                solution.inventory.choosesCounts() && worker.cycles.cycle() > 0,
                Seen.SHARED_SOLUTION,
                worker.sharesSolution());
        state.keySet().stream().filter(state::get).forEach(seen::add);
    }
}
