package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.problem.Problem;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code lcp convert}. */
@Command(name = "convert", description = "Writes a problem in another form, with nothing lost.")
final class ConvertCommand implements Callable<Integer> {
    private final Terminal terminal;

    @CommandLine.Mixin
    private ProblemOptions input = new ProblemOptions();

    @Parameters(index = "1", paramLabel = "OUT", description = "A .json or .xlsx file, or a new folder for .csv files.")
    private Path output = Path.of("");

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        ProblemFile target = new ProblemFile(output, input.inputs());
        Problem problem = input.read(terminal);
        target.write(problem);
        terminal.beside(output)
                .println("Wrote " + output + ": "
                        + Summary.count(problem.orders().size(), "order") + " at "
                        + Summary.count(problem.farms().size(), "farm") + ", and "
                        + Summary.count(problem.vehicles().size(), "vehicle") + ".");
        return Main.VALID;
    }
}
