package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.Cancellation;
import io.github.lcpsolver.api.FleetSize;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.Estimates;
import io.github.lcpsolver.core.TabuSearchSolver;
import io.github.lcpsolver.io.Reports;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code lcp fleet}. */
@Command(
        name = "fleet",
        description = "Estimates how few lorries will do, and the cost for each size of fleet. Ctrl-C ends it early.")
final class FleetCommand implements Callable<Integer> {
    private final Terminal terminal;

    @CommandLine.Mixin
    private ProblemInputOptions input = new ProblemInputOptions();

    @Option(
            names = "--time",
            paramLabel = "TIME",
            converter = DurationOptionConverter.class,
            description = "For each search. Default: 10s, unless --iterations is given.")
    private @Nullable Duration time;

    @Option(names = "--iterations", paramLabel = "N", description = "For each search.")
    private @Nullable Long iterations;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the random numbers. Default: 1.")
    private long seed = 1;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "TABLE",
            description = "Also write the table, as .csv or .xlsx.")
    private @Nullable Path output;

    FleetCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Optional<OutputFile> file =
                Optional.ofNullable(output).map(path -> input.files().addOutput(path, OutputFile.Content.TABLE));
        Stop stop = BadInputException.wrapOptionErrors(this::stopRule);
        Problem problem = input.readCheckable(terminal);
        List<FleetSize> sizes;
        try (ProgressPrinter progress = new ProgressPrinter(terminal)) {
            sizes = Estimates.fleetSizes(
                    problem,
                    TabuSearchSolver.builder().seed(seed).build(),
                    stop,
                    (done, steps) -> progress.onProgress("Sizes of fleet", done, steps));
        }
        PrintWriter out = output == null ? terminal.out() : terminal.messageStreamFor(output);
        print(sizes, out);
        file.ifPresent(table -> {
            table.write(target -> Reports.writeFleetSizes(sizes, target), input.file(), out);
            out.println("Wrote " + output + ".");
        });
        return Main.exitCode(sizes.get(0).verdict());
    }

    private Stop stopRule() {
        Cancellation interrupt = new Cancellation();
        terminal.onInterrupt(interrupt::cancel);
        Stop stop =
                iterations == null ? Stop.when(interrupt) : Stop.when(interrupt).or(Stop.afterIterations(iterations));
        return time == null && iterations != null
                ? stop
                : stop.or(Stop.after(time == null ? Duration.ofSeconds(10) : time));
    }

    private static void print(List<FleetSize> sizes, PrintWriter out) {
        TextTable table = new TextTable().addRow("vehicles", "without", "cost", "km", "tours");
        List<String> before = sizes.get(0).vehicles();
        for (FleetSize size : sizes) {
            boolean valid = size.verdict().valid();
            table.addRow(
                    "" + size.vehicles().size(),
                    before.stream()
                            .filter(id -> !size.vehicles().contains(id))
                            .findFirst()
                            .orElse("-"),
                    valid ? TextTable.formatNumber(size.verdict().cost(), 1) : "no valid plan",
                    valid ? TextTable.formatNumber((double) size.verdict().metres() / 1000, 1) : "-",
                    valid ? "" + size.plan().tours().size() : "-");
            before = size.vehicles();
        }
        table.print(out);
        out.println(sizes.stream()
                .filter(size -> size.verdict().valid())
                .reduce((more, fewer) -> fewer)
                .map(size -> PlanSummaryPrinter.formatCount(size.vehicles().size(), "vehicle") + " will do: "
                        + String.join(", ", size.vehicles()) + ".")
                .orElse("No valid plan was found with the whole fleet. lcp solve says why."));
        out.println(
                "These are estimates: a longer search, or another choice of vehicles, may need fewer or cost less.");
    }
}
