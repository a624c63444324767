package io.github.lcpsolver.benchmarks;

import io.github.lcpsolver.api.ProgressListener;
import io.github.lcpsolver.api.Solver;
import io.github.lcpsolver.api.Statistics;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.SimulatedWeek;
import io.github.lcpsolver.core.TabuSearchSolver;
import io.github.lcpsolver.harness.BenchmarkInstance;
import io.github.lcpsolver.harness.internal.MarkdownTable;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code benchmarks scaling}. */
@Command(
        name = "scaling",
        description = "Gives the time of an iteration and the memory in use, by the size of the problem.")
final class ScalingBenchmarkCommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

    @Parameters(
            paramLabel = "INSTANCE",
            description = "Weeks of the benchmark set, or files. Default: autumn-600 autumn-6000.")
    private List<String> instances = List.of("autumn-600", "autumn-6000");

    @Option(names = "--seconds", description = "The time of each run. Default: 20.")
    private double seconds = 20;

    @Override
    public Integer call() throws IOException {
        MarkdownTable table =
                new MarkdownTable("instance", "orders", "µs an iteration", "MB in use", "first valid plan, s");
        Solver solver = TabuSearchSolver.builder().threads(1).build();
        solver.solve(SimulatedWeek.builder().build(), Stop.after(BenchmarkOptions.toDuration(seconds / 4)));
        for (String name : instances) {
            long baselineBytes = usedBytes();
            Problem problem = BenchmarkInstance.load(name).problem();
            long[] used = {0};
            ProgressListener halfWay = progress -> {
                if (used[0] == 0 && progress.elapsed().compareTo(BenchmarkOptions.toDuration(seconds / 2)) > 0) {
                    used[0] = usedBytes() - baselineBytes;
                }
            };
            Statistics run = solver.solve(problem, Stop.after(BenchmarkOptions.toDuration(seconds)), halfWay)
                    .statistics();
            table.addRow(
                    name,
                    "" + problem.orders().size(),
                    MarkdownTable.formatNumber((double) run.elapsed().toNanos() / 1e3 / (double) run.iterations(), 0),
                    MarkdownTable.formatNumber((double) used[0] / 1e6, 0),
                    run.timeToFirstValid()
                            .map(time -> MarkdownTable.formatNumber((double) time.toMillis() / 1e3, 1))
                            .orElse("none"));
        }
        spec.commandLine().getOut().println(table);
        return 0;
    }

    private static long usedBytes() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
