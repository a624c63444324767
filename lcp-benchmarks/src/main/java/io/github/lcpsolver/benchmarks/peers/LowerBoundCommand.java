package io.github.lcpsolver.benchmarks.peers;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.core.TabuSearchSolver;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.SolveOptions;
import io.github.lcpsolver.harness.BenchmarkInstance;
import io.github.lcpsolver.harness.internal.MarkdownTable;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code peers exact}. */
@Command(
        name = "exact",
        description = "Bounds the optimum of small problems from below with CP-SAT, and holds LCP's plan against that.")
final class LowerBoundCommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

    @Parameters(
            paramLabel = "INSTANCE",
            arity = "1..*",
            description = "Weeks of the benchmark set, or problem files, of up to about 25 orders.")
    private List<String> instances = List.of();

    @Option(names = "--seconds", description = "The time for each proof. Default: 60.")
    private double seconds = 60;

    @Override
    public Integer call() throws IOException {
        MarkdownTable table = new MarkdownTable(
                "instance", "tours listed", "LCP in 2 s, km", "lower bound, km", "verdict", "seconds");
        for (String name : instances) {
            BenchmarkInstance instance = BenchmarkInstance.load(name);
            Result found =
                    TabuSearchSolver.builder().build().solve(instance.problem(), Stop.after(Duration.ofSeconds(2)));
            long began = System.nanoTime();
            SetPartitioningRelaxation relaxation =
                    new SetPartitioningRelaxation(Instance.of(instance.problem(), SolveOptions.DEFAULT));
            double bound = relaxation.lowerBound(seconds);
            double metres = found.valid() ? (double) found.verdict().metres() : Double.POSITIVE_INFINITY;
            if (bound > metres + 0.5) {
                throw new IllegalStateException("The bound " + bound + " is above a valid plan of " + metres + " m.");
            }
            table.addRow(
                    instance.name(),
                    "" + relaxation.columnCount,
                    MarkdownTable.formatNumber(metres / 1000, 3),
                    MarkdownTable.formatNumber(bound / 1000, 3),
                    verdict(metres, bound),
                    MarkdownTable.formatNumber((double) (System.nanoTime() - began) / 1e9, 1));
        }
        spec.commandLine().getOut().println(table);
        return 0;
    }

    private static String verdict(double metres, double bound) {
        if (Double.isInfinite(metres)) {
            return Double.isInfinite(bound) ? "no valid plan exists" : "LCP found no valid plan";
        }
        if (bound <= 0) {
            return "no bound in the time";
        }
        return bound > metres - 0.5
                ? "optimal"
                : "within " + MarkdownTable.formatNumber(100 * (metres / bound - 1), 2) + "%";
    }
}
