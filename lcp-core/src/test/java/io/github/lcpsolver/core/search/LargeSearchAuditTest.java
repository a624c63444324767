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
import io.github.lcpsolver.core.evaluator.model.SolveOptions;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.search.hybrid.HybridSearch;
import io.github.lcpsolver.core.tools.run.SolverRun;
import java.util.Map;
import java.util.Optional;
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
        LOAD_COST,
        SHARED_SOLUTION,
        CHOSEN_COUNTS
    }

    private final Set<Seen> seen = ConcurrentHashMap.newKeySet();

    @Test
    void threadsThatEachHaveTheirOwnPlan() {
        Result result = solveAudited(Weeks.of(80), 3_000, 400);

        assertThat(result.violations()).isEmpty();
        assertThat(seen).containsExactlyInAnyOrder(Seen.LOAD_COST);
    }

    @Test
    void threadsThatShareAPlanWithManyTours() {
        Result result = solveAudited(Weeks.of(1_200), 3_000, 2_000);

        assertThat(result.violations()).isEmpty();
        assertThat(seen).containsExactlyInAnyOrder(Seen.SHARED_SOLUTION, Seen.LOAD_COST);
    }

    @Test
    void threadsThatChooseHeadCounts() {
        Result result = solveAudited(Weeks.published(250).withSlaughterRanges(0.25), 3_000, 400);

        assertThat(result.violations()).isEmpty();
        assertThat(seen).containsExactlyInAnyOrder(Seen.values());
    }

    @Test
    void threadsThatShareAPlanForSeveralAbattoirs() {
        Result result = solveAudited(Weeks.withTwoAbattoirs(500), 3_000, 1_000);

        assertThat(result.violations()).isEmpty();
        assertThat(seen).containsExactlyInAnyOrder(Seen.SHARED_SOLUTION, Seen.LOAD_COST);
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
        SolverRun run = new SolverRun(
                problem,
                SolveOptions.DEFAULT,
                Optional.empty(),
                Stop.afterIterations(iterations),
                ProgressListener.NONE);

        return run.solve(
                (shared, seed) -> {
                    HybridSearch worker = new HybridSearch(shared, seed, Weeks.CONFIG);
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

    private void recordState(HybridSearch worker) {
        Solution solution = worker.solution;
        Map<Seen, Boolean> state = Map.of(
                Seen.SHARED_SOLUTION,
                worker.teamSize() > 1,
                Seen.LOAD_COST,
                solution.weights.ofLoadCost > 0,
                Seen.CHOSEN_COUNTS,
                solution.inventory.choosesCounts());
        state.keySet().stream().filter(state::get).forEach(seen::add);
    }
}
