package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.Review;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.io.PlanTable;
import java.nio.file.Path;
import java.util.Map;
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
            description = "For .csv: stops (the default), tours, breaks, pens, stock, slaughter or violations.")
    private @Nullable PlanTable table;

    @CommandLine.Mixin
    private TileOptions tiles = new TileOptions();

    ReportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Map<String, Path> filesInUse = input.filesByDescription();
        filesInUse.put("the plan file", planFile);
        ReportOutputFile report = new ReportOutputFile(output, Optional.ofNullable(table), tiles, filesInUse);
        Problem problem = input.readCheckable(terminal);
        UserSuppliedPlan given = UserSuppliedPlan.read(planFile, input, problem, terminal);
        Verdict verdict = given.check(problem);
        Review review = PlanChecker.review(problem, given.plan(), verdict);
        report.write(review, input.file());
        new PlanSummaryPrinter(terminal.out()).printVerdict(review);
        terminal.out().println("Wrote " + output + ".");
        return Main.exitCode(verdict);
    }
}
