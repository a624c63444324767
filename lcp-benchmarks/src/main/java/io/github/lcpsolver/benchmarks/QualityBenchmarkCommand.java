package io.github.lcpsolver.benchmarks;

import io.github.lcpsolver.harness.Benchmark;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code benchmarks quality}. */
@Command(
        name = "quality",
        description = "Runs instances x algorithms x seeds, and writes the runs, tables and the convergence.")
final class QualityBenchmarkCommand implements Callable<Integer> {
    @CommandLine.Mixin
    private BenchmarkOptions runner = new BenchmarkOptions();

    @Option(
            names = "--algorithms",
            split = ",",
            paramLabel = "NAME",
            description = "Each is hybrid, tabu or paper, then perhaps :threads=N, :time=FACTOR"
                    + ", :iterations=N in place of the time, :without=OPERATOR, or a parameter as :NAME=VALUE."
                    + " Default: all three, on one thread.")
    private List<String> algorithms = List.of("hybrid", "tabu", "paper");

    @Override
    public Integer call() throws IOException {
        Benchmark benchmark = new Benchmark();
        algorithms.forEach(name -> benchmark.addSolver(name, SolverNameParser.parse(name)));
        runner.run(benchmark);
        return 0;
    }
}
