package io.github.lcpsolver.benchmarks;

import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.benchmarks.bound.LowerBound;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.harness.BenchmarkInstance;
import io.github.lcpsolver.harness.internal.MarkdownTable;
import io.github.lcpsolver.io.PlanJson;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code benchmarks bound}. */
@Command(
        name = "bound",
        description = "Proves a lower bound on a problem's cost, and gives a plan's gap to it. Ctrl-C ends it early.")
final class BoundCommand implements Callable<Integer> {
    private static final double ROUNDING = 0.0005;

    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

    @Parameters(paramLabel = "PROBLEM", description = "A week of the benchmark set, a problem file or a .vrp file.")
    private String name = "";

    @Option(names = "--time", paramLabel = "T", description = "As 90s, 30m or 2h. Default: 60s.")
    private String time = "60s";

    @Option(
            names = "--plan",
            paramLabel = "FILE",
            description = "A valid plan. Default: the best known, if there is one.")
    private @Nullable Path plan;

    private volatile double bound;

    @Override
    public Integer call() throws IOException {
        Duration limit = parseTime();
        BenchmarkInstance instance = BenchmarkInstance.load(name);
        double cost = plan == null ? instance.bestKnownCost() : costOf(instance.problem(), plan);
        long began = System.nanoTime();
        Thread onInterrupt = new Thread(() -> print(cost));
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        try {
            LowerBound.of(instance.problem(), limit, cost, proven -> {
                bound = proven;
                spec.commandLine()
                        .getErr()
                        .println(MarkdownTable.formatNumber((double) (System.nanoTime() - began) / 1e9, 1) + " s: "
                                + roundedDown());
            });
        } finally {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        }
        print(cost);
        return 0;
    }

    private Duration parseTime() {
        if (!time.matches("\\d{1,6}[smh]?")) {
            throw new IllegalArgumentException("--time is \"" + time + "\". Write it as 90s, 30m or 2h.");
        }
        return Duration.parse("PT" + time + (time.matches("\\d+") ? "s" : ""));
    }

    private static double costOf(Problem problem, Path file) throws IOException {
        Verdict verdict = PlanChecker.check(problem, PlanJson.read(file).plan());
        if (!verdict.valid()) {
            throw new IllegalArgumentException(file + " is not valid, and so has no gap. "
                    + verdict.violations().get(0).message());
        }
        return verdict.cost();
    }

    private String roundedDown() {
        return MarkdownTable.formatNumber(Math.floor(bound * 1000 + 1e-6) / 1000, 3);
    }

    private void print(double cost) {
        PrintWriter out = spec.commandLine().getOut();
        out.println(
                Double.isInfinite(bound)
                        ? "No valid plan exists."
                        : bound > 0 ? "Lower bound: " + roundedDown() + "." : "No bound above 0 is proven yet.");
        if (bound > cost - ROUNDING) {
            out.println("The plan costs " + MarkdownTable.formatNumber(cost, 3) + ", and is optimal.");
        } else if (bound > 0 && Double.isFinite(cost)) {
            out.println("The plan costs " + MarkdownTable.formatNumber(cost, 3) + ": a gap of "
                    + MarkdownTable.formatNumber(100 * (cost / bound - 1), 2) + "%.");
        }
        out.flush();
    }
}
