package io.github.lcpsolver.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.core.TabuSearchSolver;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class BenchmarkResultsTest {
    @Test
    void meanDeviationAndGapCountValidRunsOnly() {
        BenchmarkResults statistics = new BenchmarkResults(1);
        statistics.setBestKnownCost("week", 100);
        statistics.setLowerBound("week", 80);
        statistics.add(validRun("a", 1, 102));
        statistics.add(validRun("a", 2, 106));
        statistics.add(
                new SolverRunResult(new SolverRunResult.Key("week", "a", 3), false, 50, 1, List.of(), "", "", ""));
        assertThat(statistics.toMarkdown())
                .contains("| week | a | 2 of 3 | 104.0 | 102.0 | 2.8 | 4.00 | 0.50 | 30.00 |");
        assertThat(statistics.toCsv())
                .contains(
                        "week,a,2,true,106.000,6.000,1.00,0.50,32.500,0.5283,",
                        "week,a,3,false,50.000,,1.00,,,1.0000,");
        assertThat(statistics.toLatex()).contains("gap, \\% &", "week & a & 2 of 3 & 104.0 &");
    }

    @Test
    void sixWinsOfSixGiveAPValueOfTwoInSixtyFour() {
        BenchmarkResults statistics = new BenchmarkResults(1);
        statistics.setBestKnownCost("week", Double.POSITIVE_INFINITY);
        for (int seed = 1; seed <= 7; seed++) {
            statistics.add(validRun("a", seed, 100));
            statistics.add(validRun("b", seed, 99 + seed));
        }
        assertThat(statistics.wilcoxonPValue("a", "b").orElseThrow()).isCloseTo(2.0 / 64, within(1e-12));
        assertThat(new ConvergencePlot(statistics).toSvg()).contains("540,300.0", "540,132.0");
    }

    @Test
    void holmsCorrectionMultipliesTheLeastPByTheNumberOfComparisons() {
        BenchmarkResults statistics = new BenchmarkResults(1);
        for (int seed = 1; seed <= 6; seed++) {
            statistics.add(validRun("a", seed, 100));
            statistics.add(validRun("b", seed, 100 + seed));
            statistics.add(validRun("c", seed, Math.max(100, 98 + seed)));
        }

        assertThat(statistics.holmPValue("b").orElseThrow()).isCloseTo(2 * 2.0 / 64, within(1e-12));
        assertThat(statistics.holmPValue("c").orElseThrow()).isCloseTo(2.0 / 16, within(1e-12));
        assertThat(statistics.toMarkdown()).contains("Holm", "0.0625");
    }

    @Test
    void noPValueIsGivenWhereNoRunWasValid() throws IOException {
        SolverAdapter nothing =
                (problem, time, seed, onBestCost) -> Plan.builder().build();

        BenchmarkResults results = new Benchmark()
                .addInstances("winter-7")
                .addSolver("lcp", SolverAdapter.of(TabuSearchSolver.builder().threads(1)))
                .addSolver("nothing", nothing)
                .time(Duration.ofMillis(50))
                .seeds(2)
                .run();

        assertThat(results.meanGap("lcp")).isPresent();
        assertThat(results.wilcoxonPValue("lcp", "nothing")).isEmpty();
        assertThat(results.toMarkdown()).contains("| nothing | 0 of 2 | – | – |");
        assertThatThrownBy(() -> results.meanGap("lpc"))
                .hasMessage("There is no solver \"lpc\". There are lcp, nothing.");
    }

    @Test
    void aBenchmarkThatCannotRunSaysWhy() {
        Benchmark benchmark = new Benchmark().addSolver("a", SolverAdapter.of(TabuSearchSolver.builder()));

        assertThatThrownBy(benchmark::run).hasMessageContaining("needs an instance");
        assertThatThrownBy(() -> benchmark.addSolver("a", SolverAdapter.of(TabuSearchSolver.builder())))
                .hasMessageContaining("two solvers named a");
        assertThatThrownBy(() -> benchmark.addInstances("autumn-151")).hasMessageContaining("autumn-150");
    }

    private static SolverRunResult validRun(String solver, long seed, double cost) {
        return new SolverRunResult(
                new SolverRunResult.Key("week", solver, seed),
                true,
                cost,
                1,
                List.of(new SolverRunResult.CostSample(0.5, cost)),
                "",
                "",
                "");
    }
}
