package io.github.lcpsolver.benchmarks.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.lcpsolver.benchmarks.Benchmarks;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchmarkStatisticsTest {
    @Test
    void meanDeviationAndGapCountValidRunsOnly() {
        BenchmarkStatistics statistics = new BenchmarkStatistics();
        statistics.setBestKnownCost("week", 100);
        statistics.add(validRun("a", 1, 102));
        statistics.add(validRun("a", 2, 106));
        statistics.add(new SolverRunResult("week", "a", 3, false, 50, 1, List.of()));
        assertThat(statistics.toMarkdown()).contains("| week | a | 2 of 3 | 104.0 | 102.0 | 2.8 | 4.00 | 0.50 |");
        assertThat(statistics.toCsv())
                .contains("\"week\",\"a\",2,true,106.000,6.000,1.00,0.50\n\"week\",\"a\",3,false,50.000,,1.00,\n");
    }

    @Test
    void sixWinsOfSixGiveAPValueOfTwoInSixtyFour() {
        BenchmarkStatistics statistics = new BenchmarkStatistics();
        statistics.setBestKnownCost("week", Double.POSITIVE_INFINITY);
        for (int seed = 1; seed <= 7; seed++) {
            statistics.add(validRun("a", seed, 100));
            statistics.add(validRun("b", seed, 99 + seed));
        }
        assertThat(statistics.wilcoxonPValue("a", "b")).isCloseTo(2.0 / 64, within(1e-12));
        assertThat(new ConvergencePlot(statistics).toSvg()).contains("540,300.0", "540,132.0");
    }

    @Test
    void theCommandWritesItsThreeFiles(@TempDir Path folder) throws IOException {
        assertThat(run(
                        "quality",
                        "winter-7",
                        "--seconds=0.05",
                        "--seeds=1",
                        "--algorithms=hybrid,tabu:without=Rehold",
                        "-o",
                        folder.toString()))
                .isZero();
        assertThat(Files.readAllLines(folder.resolve("runs.csv"))).hasSize(3);
        assertThat(folder.resolve("table.md")).content().contains("| winter-7 | tabu:without=Rehold |");
        assertThat(folder.resolve("convergence.svg")).content().contains("<polyline");
        assertThat(run("quality", "no-such-week")).isEqualTo(2);
    }

    private static int run(String... arguments) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        return Benchmarks.commandLine(Benchmarks.class)
                .setOut(nowhere)
                .setErr(nowhere)
                .execute(arguments);
    }

    private static SolverRunResult validRun(String solver, long seed, double cost) {
        return new SolverRunResult(
                "week", solver, seed, true, cost, 1, List.of(new SolverRunResult.CostSample(0.5, cost)));
    }
}
