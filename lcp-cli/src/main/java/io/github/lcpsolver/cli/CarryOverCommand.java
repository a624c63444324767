package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.NextWeek;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lcp carry-over}. */
@Command(
        name = "carry-over",
        description = "Gives the next week the stock, the drivers' hours and the orders that a plan leaves.")
final class CarryOverCommand implements Callable<Integer> {
    private final Terminal terminal;

    @CommandLine.Mixin
    private ProblemInputOptions input = new ProblemInputOptions();

    @Parameters(index = "1", paramLabel = "PLAN", description = "Its plan: " + UserSuppliedPlan.FORMATS_HELP)
    private Path planFile = Path.of("");

    @Parameters(index = "2", paramLabel = "NEXT", description = "The next problem: .json, .xlsx or a folder of .csv.")
    private Path nextFile = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "A .json or .xlsx file, or a new folder for .csv files.")
    private Path output = Path.of("");

    CarryOverCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        ProblemOutputFile target = new ProblemOutputFile(
                output, input.files().addInput("the plan file", planFile).addInput("the next problem", nextFile));
        Problem problem = input.readCheckable(terminal);
        Plan plan = UserSuppliedPlan.read(planFile, input, problem, terminal).plan();
        Problem next = input.readOther(nextFile, terminal);
        Problem carried = UserFileAccess.attributeErrorsTo(nextFile, () -> NextWeek.carryOver(problem, plan, next));
        target.write(carried, terminal.out());
        long stock = carried.abattoirs().stream()
                .flatMap(abattoir -> abattoir.lairage().values().stream())
                .mapToLong(Lairage::initialStock)
                .sum();
        terminal.messageStreamFor(output)
                .println("Wrote " + output + ": it starts with " + PlanSummaryPrinter.formatCount(stock, "animal")
                        + " in lairage, and has "
                        + PlanSummaryPrinter.formatCount(
                                carried.orders().size() - next.orders().size(), "order")
                        + " that the plan left out.");
        return Main.VALID;
    }
}
