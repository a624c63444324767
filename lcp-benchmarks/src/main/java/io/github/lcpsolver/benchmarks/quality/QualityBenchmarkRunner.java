package io.github.lcpsolver.benchmarks.quality;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.io.PlanJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Runs every solver on every instance with every seed, one run at a time. The solvers are interleaved, so that a
 * temporary slowdown of the machine affects all alike.
 */
public final class QualityBenchmarkRunner {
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

    public void run(List<SolverAdapter> solvers) throws IOException {
        if (seeds < 1 || !(seconds > 0)) {
            throw new IllegalArgumentException("--seeds and --seconds must be above 0.");
        }
        List<BenchmarkInstance> loaded = new ArrayList<>();
        for (String name : instances) {
            loaded.add(BenchmarkInstance.load(name));
        }
        Files.createDirectories(folder);
        // Warm-up, so that JIT compilation does not slow down only the first solver.
        solvers.forEach(
                solver -> solver.solve(loaded.get(0).problem(), toDuration(Math.min(2, seconds)), 0, cost -> {}));
        BenchmarkStatistics statistics = new BenchmarkStatistics();
        for (BenchmarkInstance instance : loaded) {
            statistics.setBestKnownCost(instance.name(), instance.bestKnownCost());
            for (int seed = 1; seed <= seeds; seed++) {
                for (SolverAdapter solver : solvers) {
                    statistics.add(runOnce(instance, solver, seed, statistics.bestCost(instance.name())));
                    Files.writeString(folder.resolve("runs.csv"), statistics.toCsv());
                }
            }
        }
        Files.writeString(folder.resolve("table.md"), statistics.toMarkdown());
        Files.writeString(folder.resolve("convergence.svg"), new ConvergencePlot(statistics).toSvg());
        spec.commandLine().getOut().println(statistics.toMarkdown());
    }

    private SolverRunResult runOnce(BenchmarkInstance instance, SolverAdapter solver, long seed, double best)
            throws IOException {
        List<SolverRunResult.CostSample> trace = new ArrayList<>();
        long startNanos = System.nanoTime();
        Plan plan = solver.solve(
                instance.problem(),
                toDuration(seconds),
                seed,
                cost -> trace.add(new SolverRunResult.CostSample(secondsSince(startNanos), cost)));
        double elapsedSeconds = secondsSince(startNanos);
        Verdict verdict = PlanChecker.check(instance.problem(), plan);
        if (verdict.valid()) {
            trace.add(new SolverRunResult.CostSample(elapsedSeconds, verdict.cost()));
        }
        if (verdict.valid() && verdict.cost() < best - 1e-6) {
            PlanJson.write(instance.problem(), plan, verdict, folder.resolve(instance.name() + ".plan.json"));
        }
        spec.commandLine()
                .getErr()
                .printf(
                        Locale.ROOT,
                        "%s, %s, seed %d: %.3f%s%n",
                        instance.name(),
                        solver.name(),
                        seed,
                        verdict.cost(),
                        verdict.valid() ? "" : ", not valid");
        return new SolverRunResult(
                instance.name(), solver.name(), seed, verdict.valid(), verdict.cost(), elapsedSeconds, trace);
    }

    private static double secondsSince(long startNanos) {
        return (double) (System.nanoTime() - startNanos) / 1e9;
    }
}
