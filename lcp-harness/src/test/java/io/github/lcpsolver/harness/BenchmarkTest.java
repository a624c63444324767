package io.github.lcpsolver.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.core.TabuSearchSolver;
import io.github.lcpsolver.core.extend.OwnRules;
import io.github.lcpsolver.core.extend.TourFacts;
import io.github.lcpsolver.core.extend.TourRule;
import io.github.lcpsolver.core.extend.WorkingSolution;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a long benchmark must survive. */
class BenchmarkTest {
    private final BenchmarkInstance week = BenchmarkInstance.load("winter-7");
    private final Plan best = week.bestKnownPlan().orElseThrow();
    private final List<Long> seeds = new ArrayList<>();

    @TempDir
    Path folder;

    BenchmarkTest() throws IOException {}

    @Test
    void aCrashIsAFailedRunAndTheOthersCount() {
        SolverAdapter crashing = (problem, time, seed, onBestCost) ->
                seed % 3 == 0 ? List.<Plan>of().get(0) : best;

        BenchmarkResults results = benchmark(crashing).seedList(2, 3, 7).run();

        assertThat(results.toMarkdown()).contains("| a | 2 of 3 | 0.00 |");
        assertThat(folder.resolve("runs.csv"))
                .content()
                .contains("winter-7,a,7,true", "winter-7,a,3,false", "crashed: java.lang.");
    }

    @Test
    void anOverrunIsAFailedRun() {
        SolverAdapter slow = (problem, time, seed, onBestCost) -> {
            for (long end = System.nanoTime() + seed * 600_000_000; System.nanoTime() < end; ) {
                LockSupport.parkNanos(end - System.nanoTime());
            }
            return best;
        };

        BenchmarkResults results =
                benchmark(slow).time(Duration.ofMillis(1)).seeds(1).run();

        assertThat(results.meanGap("a")).isEmpty();
        assertThat(results.toCsv()).contains("overran");
    }

    @Test
    void aBenchmarkThatWasKilledGoesOnFromItsFolder() {
        SolverAdapter counting = (problem, time, seed, onBestCost) -> {
            seeds.add(seed);
            return best;
        };
        assertThatThrownBy(() -> benchmark(counting)
                        .log(line -> assertThat(line).doesNotContain("seed 2"))
                        .run())
                .isInstanceOf(AssertionError.class);
        seeds.clear();

        BenchmarkResults results = benchmark(counting).run();

        assertThat(seeds).as("the warm-up and the last run").containsExactly(0L, 3L);
        assertThat(results.toMarkdown()).contains("| a | 3 of 3 | 0.00 |");
        assertThat(folder.resolve("convergence.csv")).content().hasLineCount(4);
        assertThatThrownBy(() -> benchmark(counting).seeds(1).run())
                .hasMessageContaining("seed 2, which is none of this");
        assertThatThrownBy(() -> benchmark(counting).time(Duration.ofSeconds(1)).run())
                .hasMessageContaining("runs.csv, line 2");
    }

    @Test
    void ownRulesJudgeEveryPlan() {
        TourRule none = new TourRule() {
            @Override
            public String name() {
                return "no tours";
            }

            @Override
            public int excess(TourFacts tour) {
                return 1;
            }
        };

        assertThat(benchmark((problem, time, seed, onBestCost) -> best)
                        .ownRules(OwnRules.of(none))
                        .run()
                        .meanGap("a"))
                .isEmpty();
    }

    @Test
    void lcpsRunsHaveTheirIterationsAndOperators() {
        SolverAdapter lcp = SolverAdapter.of(TabuSearchSolver.builder().threads(1), time -> Stop.afterIterations(321));

        assertThat(benchmark(lcp).seeds(1).run().toCsv()).containsPattern(",321,.*[A-Z]\\w+=\\d+/\\d+/\\d");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"autumn-600", "windows-250", "two-abattoirs-500", "ranged-400", "eu-tight-200", "eu-ranged-300"})
    void aBestKnownPlanIsValidInAWorkingSolution(String name) throws IOException {
        BenchmarkInstance instance = BenchmarkInstance.load(name);
        Plan plan = instance.bestKnownPlan().orElseThrow();
        WorkingSolution solution = TabuSearchSolver.builder().build().newSolution(instance.problem());

        solution.setTo(plan);

        assertThat(solution.copy().isValid()).isTrue();
        assertThat(solution.toResult().valid()).isTrue();
        assertThat(solution.toResult().cost()).isLessThanOrEqualTo(instance.bestKnownCost() + 1e-6);
        String id = plan.tours().get(0).stops().get(0).order();
        assertThat(solution.plan()
                        .order(solution.plan().numberOf(id).orElseThrow())
                        .id())
                .isEqualTo(id);

        solution.setTo(plan.toBuilder()
                .tours(plan.tours().subList(1, plan.tours().size()))
                .build());

        assertThat(solution.isValid()).isFalse();
        assertThat(solution.penalties())
                .filteredOn(penalty -> penalty.constraint().equals("unassigned"))
                .singleElement()
                .matches(penalty ->
                        penalty.violation() == plan.tours().get(0).stops().size() && penalty.weight() > 0);
        assertThat(solution.plan().numberOf("none")).isEmpty();
        assertThatThrownBy(() -> solution.setTo(
                        plan.toBuilder().addTour(plan.tours().get(0)).build()))
                .isInstanceOf(IllegalArgumentException.class);
    }

    private Benchmark benchmark(SolverAdapter solver) {
        return new Benchmark().addInstance(week).addSolver("a", solver).folder(folder);
    }
}
