package io.github.lcpsolver.cli;

import io.github.lcpsolver.io.ProblemTables;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lcp init}. */
@Command(name = "init", description = "Writes a small workbook to fill in, which solves as it is.")
final class InitCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "WORKBOOK", description = "A new .xlsx file.")
    private Path output = Path.of("");

    @Option(
            names = "--week",
            paramLabel = "DATE",
            converter = DateOptionConverter.class,
            description = "A day of its week: 2027-05-10. Default: next week.")
    private LocalDate week = LocalDate.now(ZoneId.systemDefault()).plusWeeks(1);

    InitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        OutputFile file = new FilesInUse().addOutput(output, OutputFile.Content.WORKBOOK);
        if (Files.isRegularFile(output)) {
            throw file.refusal("it exists. Name a new one.");
        }
        file.write(target -> ProblemTables.writeStarterWorkbook(week, target), output, terminal.out());
        terminal.messageStreamFor(output)
                .println("Wrote " + output + ", for the week from " + week.with(DayOfWeek.MONDAY)
                        + ". Put in your own farms and orders, and then: lcp solve " + output
                        + " --report report.html");
        return Main.VALID;
    }
}
