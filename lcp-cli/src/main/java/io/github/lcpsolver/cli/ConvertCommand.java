package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.problem.Problem;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lcp convert}. */
@Command(name = "convert", description = "Writes a problem in another form, with nothing lost.")
final class ConvertCommand implements Callable<Integer> {
    private final Terminal terminal;

    @CommandLine.Mixin
    private ProblemInputOptions input = new ProblemInputOptions();

    @Parameters(index = "1", paramLabel = "OUT", description = "A .json or .xlsx file, or a new folder for .csv files.")
    private Path output = Path.of("");

    @Option(
            names = "--week",
            paramLabel = "DATE",
            converter = DateOptionConverter.class,
            description = "Move all dates by whole weeks, into the week of this one: 2027-05-10.")
    private @Nullable LocalDate week;

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        ProblemOutputFile target = new ProblemOutputFile(output, input.files());
        Problem read = input.read(terminal);
        Problem problem =
                UserFileAccess.attributeErrorsTo(input.file(), () -> week == null ? read : read.inWeekOf(week));
        target.write(problem, terminal.out());
        terminal.messageStreamFor(output)
                .println("Wrote " + output + ": "
                        + PlanSummaryPrinter.formatCount(problem.orders().size(), "order") + " at "
                        + PlanSummaryPrinter.formatCount(problem.farms().size(), "farm") + ", and "
                        + PlanSummaryPrinter.formatCount(problem.vehicles().size(), "vehicle")
                        + (week == null ? "" : ", from " + problem.days().get(0).date()) + ".");
        return Main.VALID;
    }
}
