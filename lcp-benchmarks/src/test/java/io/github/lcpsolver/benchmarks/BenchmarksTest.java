package io.github.lcpsolver.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.harness.BenchmarkInstance;
import io.github.lcpsolver.harness.SolverAdapter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchmarksTest {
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

    @Test
    void aNewBenchmarkKeepsTheRunsAndPlansOfAnEarlierOne(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("runs.csv"), "earlier runs");
        Files.writeString(folder.resolve("winter-7.plan.json"), "earlier plan");

        assertThat(run("quality", "winter-7", "--seeds=1", "--algorithms=hybrid:iterations=1", "-o", folder.toString()))
                .isZero();

        assertThat(folder.resolve("earlier-1/runs.csv")).hasContent("earlier runs");
        assertThat(folder.resolve("earlier-1/winter-7.plan.json")).hasContent("earlier plan");
    }

    @Test
    void aFixedNumberOfIterationsGivesOnePlanWhateverTheTime() throws IOException {
        Problem week = BenchmarkInstance.load("summer-25").problem();
        SolverAdapter solver = SolverNameParser.parse("hybrid:iterations=200");
        assertThat(solver.solve(week, Duration.ZERO, 1, cost -> {}))
                .isEqualTo(solver.solve(week, Duration.ofDays(1), 1, cost -> {}));
        assertThat(run("quality", "winter-7", "--algorithms=hybrid:time=2:iterations=200"))
                .isEqualTo(2);
    }

    private static int run(String... arguments) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        return Benchmarks.commandLine(Benchmarks.class)
                .setOut(nowhere)
                .setErr(nowhere)
                .execute(arguments);
    }

    @Test
    void theBoundCommandProvesAnOptimumAndRefusesAnOddTime() {
        StringWriter out = new StringWriter();

        Benchmarks.commandLine(Benchmarks.class)
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(Writer.nullWriter()))
                .execute("bound", "winter-7", "--time", "10m");

        assertThat(out.toString()).contains("Lower bound: 330.213.", "is optimal");
        assertThat(run("bound", "winter-7", "--time", "soon")).isEqualTo(2);
    }
}
