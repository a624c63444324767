package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.FarmCost;
import io.github.lcpsolver.api.Review;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.Estimates;
import io.github.lcpsolver.io.Reports;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lcp farm-costs}. */
@Command(
        name = "farm-costs",
        description = "Estimates what each farm costs to collect: its share, and the saving without it.")
final class FarmCostsCommand implements Callable<Integer> {
    private static final int MAX_ROWS_SHOWN = 20;

    private final Terminal terminal;

    @CommandLine.Mixin
    private ProblemInputOptions input = new ProblemInputOptions();

    @Parameters(index = "1", paramLabel = "PLAN", description = "The plan: " + UserSuppliedPlan.FORMATS_HELP)
    private Path planFile = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "TABLE",
            description = "Write all farms, as .csv or .xlsx, and print only the dearest.")
    private @Nullable Path output;

    FarmCostsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        FilesInUse files = input.files().addInput("the plan file", planFile);
        Optional<OutputFile> file =
                Optional.ofNullable(output).map(path -> files.addOutput(path, OutputFile.Content.TABLE));
        Problem problem = input.readCheckable(terminal);
        Review review =
                UserSuppliedPlan.read(planFile, input, problem, terminal).review(problem);
        List<FarmCost> costs;
        try (ProgressPrinter progress = new ProgressPrinter(terminal)) {
            costs = BadInputException.attributeToOption(
                    planFile.toString(),
                    () -> Estimates.farmCosts(
                            problem, review.plan(), (done, steps) -> progress.onProgress("Farms", done, steps)));
        }
        PrintWriter out = output == null ? terminal.out() : terminal.messageStreamFor(output);
        new PlanSummaryPrinter(out).printFirstLines(review);
        TextTable table = new TextTable().addRow("farm", "orders", "head", "share", "share %", "saving");
        costs.stream()
                .limit(file.isPresent() ? MAX_ROWS_SHOWN : costs.size())
                .forEach(cost -> table.addRow(
                        cost.farm().id()
                                + cost.farm().name().map(name -> " " + name).orElse(""),
                        "" + cost.orders(),
                        "" + cost.heads(),
                        TextTable.formatNumber(cost.share(), 1),
                        TextTable.formatNumber(
                                100 * cost.share() / review.verdict().cost(), 2),
                        TextTable.formatNumber(cost.saving(), 1)));
        table.print(out);
        out.println("These are estimates. A tour's cost is shared by floor area × distance;"
                + " a saving leaves all other stops where they are.");
        file.ifPresent(all -> {
            all.write(target -> Reports.writeFarmCosts(costs, target), input.file(), out);
            out.println("Wrote " + output + ", with " + PlanSummaryPrinter.formatCount(costs.size(), "farm") + ".");
        });
        return Main.exitCode(review.verdict());
    }
}
