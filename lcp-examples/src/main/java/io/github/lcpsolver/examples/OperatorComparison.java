package io.github.lcpsolver.examples;

import io.github.lcpsolver.core.TabuSearchSolver;
import io.github.lcpsolver.harness.Benchmark;
import io.github.lcpsolver.harness.BenchmarkResults;
import io.github.lcpsolver.harness.SolverAdapter;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;

/** Asks the harness whether an operator of one's own makes the search better. */
public final class OperatorComparison {
    private OperatorComparison() {}

    /** Takes the milliseconds of a run, and the folder for the table and the plot. */
    public static void main(String[] arguments) throws IOException {
        BenchmarkResults results = new Benchmark()
                .addInstances("winter-60", "autumn-150")
                .addSolver("hybrid", SolverAdapter.of(TabuSearchSolver.builder().threads(1)))
                .addSolver(
                        "with MovePair",
                        SolverAdapter.of(TabuSearchSolver.builder().threads(1).addOperator(new OwnOperator.MovePair())))
                .time(Duration.ofMillis(Long.parseLong(arguments[0])))
                .seeds(3)
                .run();
        System.out.println(results.toMarkdown());
        results.writeTo(Path.of(arguments[1]));
    }
}
