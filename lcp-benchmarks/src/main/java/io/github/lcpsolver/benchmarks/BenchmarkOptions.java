package io.github.lcpsolver.benchmarks;

import io.github.lcpsolver.harness.Benchmark;
import io.github.lcpsolver.harness.BenchmarkResults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of the commands that run a {@link Benchmark}. */
public final class BenchmarkOptions {
    @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
    private CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

    @Parameters(
            paramLabel = "INSTANCE",
            arity = "1..*",
            description = "Weeks of the benchmark set, problem files or .vrp files.")
    private List<String> instances = List.of();

    @Option(names = "--seconds", description = "The time of each run. Default: 10.")
    private double seconds = 10;

    @Option(names = "--seeds", description = "Runs seeds 1 to this. Default: 3.")
    private int seeds = 3;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description = "Default: results. It also gets each plan that beats the best known.")
    private Path folder = Path.of("results");

    public static Duration toDuration(double seconds) {
        return Duration.ofNanos((long) (seconds * 1e9));
    }

    /** Runs a benchmark that has its solvers. */
    public void run(Benchmark benchmark) throws IOException {
        benchmark.time(toDuration(seconds)).seeds(seeds).addInstances(instances.toArray(String[]::new));
        Files.createDirectories(folder);
        BenchmarkResults results =
                benchmark.log(spec.commandLine().getErr()::println).run();
        results.writeTo(folder);
        spec.commandLine().getOut().println(results.toMarkdown());
    }
}
