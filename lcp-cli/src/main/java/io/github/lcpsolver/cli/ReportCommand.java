package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.Cancellation;
import io.github.lcpsolver.api.Review;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.io.PlanTable;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lcp report}. */
@Command(name = "report", description = "Writes a plan as a page, as tables or as GeoJSON.")
final class ReportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @CommandLine.Mixin
    private ProblemInputOptions input = new ProblemInputOptions();

    @Parameters(index = "1", paramLabel = "PLAN", description = "The plan: " + UserSuppliedPlan.FORMATS_HELP)
    private Path planFile = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description =
                    "A .html, .xlsx, .csv or .geojson file, a .json plan file, or a new folder for all tables as CSV.")
    private Path output = Path.of("");

    @Option(
            names = "--table",
            paramLabel = "NAME",
            description = "For .csv: stops (the default), tours, breaks, pens, stock, slaughter, violations, changes,"
                    + " notices, arrivals or unassigned.")
    private @Nullable PlanTable table;

    @Option(names = "--from", paramLabel = "PLAN", description = "Also show what has changed since this earlier plan.")
    private @Nullable Path earlierFile;

    @CommandLine.Mixin
    private TileOptions tiles = new TileOptions();

    ReportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        FilesInUse files = input.files().addInput("the plan file", planFile);
        Optional.ofNullable(earlierFile).ifPresent(file -> files.addInput(FilesInUse.EARLIER_PLAN, file));
        ReportOutputFile report = new ReportOutputFile(output, Optional.ofNullable(table), tiles, files);
        Problem problem = input.readCheckable(terminal);
        Review review =
                UserSuppliedPlan.read(planFile, input, problem, terminal).review(problem);
        if (earlierFile != null) {
            Plan earlier = UserSuppliedPlan.readEarlier(
                            earlierFile, input, problem, terminal, Stop.when(new Cancellation()))
                    .plan();
            review = review.toBuilder()
                    .changes(PlanChecker.changes(problem, earlier, review.plan()))
                    .build();
        }
        PrintWriter out = terminal.messageStreamFor(output);
        report.write(review, input.file(), out);
        new PlanSummaryPrinter(out).printVerdict(review);
        out.println("Wrote " + output + ".");
        return Main.exitCode(review.verdict());
    }
}
