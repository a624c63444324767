package io.github.lcpsolver.benchmarks;

import io.github.lcpsolver.harness.Benchmark;
import io.github.lcpsolver.harness.BenchmarkResults;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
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
    private @Nullable Integer seeds;

    @Option(names = "--seed-list", split = ",", paramLabel = "SEED", description = "Runs these seeds instead.")
    private List<Long> seedList = List.of();

    @Option(names = "--resume", description = "Keeps the runs that the folder has, and makes only the others.")
    private boolean resumes;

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
        benchmark.time(toDuration(seconds)).addInstances(instances.toArray(String[]::new));
        if (seeds != null && !seedList.isEmpty()) {
            throw new IllegalArgumentException("Give --seeds or --seed-list, and not both.");
        } else if (seeds != null) {
            benchmark.seeds(seeds);
        } else if (!seedList.isEmpty()) {
            benchmark.seedList(seedList.stream().mapToLong(Long::longValue).toArray());
        }
        if (!resumes && Files.exists(folder.resolve("runs.csv"))) {
            setEarlierRunsAside();
        }
        BenchmarkResults results = benchmark
                .folder(folder)
                .log(spec.commandLine().getErr()::println)
                .run();
        spec.commandLine().getOut().println(results.toMarkdown());
    }

    private void setEarlierRunsAside() throws IOException {
        Path backup = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> folder.resolve("earlier-" + number))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
        Files.createDirectory(backup);
        for (String name : List.of("runs.csv", "convergence.csv")) {
            if (Files.exists(folder.resolve(name))) {
                Files.move(folder.resolve(name), backup.resolve(name));
            }
        }
        // These are copied, as one may also be the best known plan of an instance in that folder.
        try (DirectoryStream<Path> plans = Files.newDirectoryStream(folder, "*.plan.json")) {
            for (Path plan : plans) {
                Files.copy(plan, backup.resolve(plan.getFileName()));
            }
        }
        spec.commandLine()
                .getErr()
                .println("The folder's earlier runs are now in " + backup + ". With --resume they would count.");
    }
}
