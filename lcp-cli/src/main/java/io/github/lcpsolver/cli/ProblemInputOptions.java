package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.RuleSet;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.io.ProblemJson;
import io.github.lcpsolver.io.ProblemTables;
import io.github.lcpsolver.io.VrpFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The arguments that name a command's problem: a file in any format, and optionally a table that replaces its orders.
 */
final class ProblemInputOptions {
    @Parameters(
            index = "0",
            paramLabel = "PROBLEM",
            description = "The problem: .json, .xlsx, a folder of .csv, .vrp, or Solomon's .txt.")
    private Path file = Path.of("");

    @Option(
            names = "--rules",
            paramLabel = "NAME",
            description = "eu or published, in place of the problem's own rules.")
    private @Nullable RuleSet rules;

    @Option(
            names = "--orders",
            paramLabel = "TABLE",
            description = "Take the orders from this CSV file, folder or workbook."
                    + " The problem's farms keep whatever it leaves empty.")
    private @Nullable Path orders;

    @Option(
            names = "--column",
            paramLabel = "HEADING=COLUMN",
            description = "Read your own heading as this column, in every table: Antall=count. Give one for each.")
    private List<String> columnOptions = new ArrayList<>();

    @Option(names = "--unrounded", description = "With a .vrp file: do not round its distances to integers.")
    private boolean unrounded;

    @Option(
            names = "--flex",
            paramLabel = "PERCENT",
            converter = PercentOptionConverter.class,
            description = "Let each head count that has no range change by this much, as 10%%.")
    private @Nullable Double flex;

    private @Nullable VrpFile vrp;
    private boolean columnsUsed;

    Path file() {
        return file;
    }

    boolean addsRanges() {
        return flex != null;
    }

    /** One text file cannot hold the tables of a problem, so a .txt is in Solomon's layout or in VRPLIB's. */
    boolean isVrp() {
        return UserFileAccess.extension(file).matches("vrp|txt") && !Files.isDirectory(file);
    }

    /** Returns the VRPLIB file that was read, if it was one. */
    Optional<VrpFile> vrp() {
        return Optional.ofNullable(vrp);
    }

    /** Returns the files that are read, for the command to add its others. */
    FilesInUse files() {
        FilesInUse files = new FilesInUse().addInput(FilesInUse.PROBLEM, file);
        return orders == null ? files : files.addInput("the table of orders", orders);
    }

    /** Returns the user's headings with their columns, for a table that is about to be read. */
    Map<String, String> columns() {
        columnsUsed = true;
        Map<String, String> columns = new LinkedHashMap<>();
        for (String option : columnOptions) {
            int sign = option.lastIndexOf('=');
            if (sign <= 0) {
                throw new BadInputException(
                        "--column " + option + ": give your heading and its column, as Antall=count.");
            }
            String column = option.substring(sign + 1);
            if (!columns.computeIfAbsent(option.substring(0, sign), heading -> column)
                    .equals(column)) {
                throw new BadInputException(
                        "--column " + option + ": this heading is given another column too. Remove one.");
            }
        }
        return columns;
    }

    /** To be called when the command is done, since a list of tours is read after the problem. */
    void warnIfColumnsUnused(Terminal terminal) {
        if (!columnsUsed && !columnOptions.isEmpty()) {
            terminal.warn("--column changes nothing: no table was read.");
        }
    }

    /** Reads a problem that is to be solved or checked, and refuses it if it lacks what that needs. */
    Problem readCheckable(Terminal terminal) {
        Problem problem = read(terminal);
        UserFileAccess.attributeErrorsTo(
                file, () -> PlanChecker.check(problem, Plan.builder().build()));
        return problem;
    }

    Problem read(Terminal terminal) {
        Problem read = readFiles(terminal);
        Problem given = rules == null ? read : read.toBuilder().rules(rules).build();
        Problem problem = flex == null ? given : given.withSlaughterRanges(flex);
        if (flex != null && problem.equals(given)) {
            terminal.warn("--flex changes nothing: no head count is both without a range"
                    + " and large enough to change by that much.");
        }
        return problem;
    }

    /** Reads a second problem, to which only the user's headings apply. */
    Problem readOther(Path other, Terminal terminal) {
        return UserFileAccess.isTable(other)
                ? UserFileAccess.readFileOrFolder(
                        other, path -> ProblemTables.read(path, columns(), terminal.warningsFor(other)))
                : UserFileAccess.read(other, path -> ProblemJson.read(path, terminal.warningsFor(other)));
    }

    private Problem readFiles(Terminal terminal) {
        if (unrounded && !isVrp()) {
            throw new BadInputException("--unrounded needs a .vrp file.");
        }
        if (rules == RuleSet.EU && isVrp()) {
            throw new BadInputException("--rules eu does not go with a .vrp file, which has the published rules.");
        }
        if (orders != null && isVrp()) {
            throw new BadInputException("--orders does not go with a .vrp file.");
        }
        Problem problem;
        if (isVrp()) {
            vrp = UserFileAccess.read(file, unrounded ? VrpFile::readUnrounded : VrpFile::read);
            problem = vrp.problem();
        } else if (UserFileAccess.isTable(file)) {
            problem = UserFileAccess.readFileOrFolder(
                    file,
                    path -> orders == null
                            ? ProblemTables.read(path, columns(), warnings(terminal))
                            : ProblemTables.readWithoutOrders(path, columns(), warnings(terminal)));
        } else {
            problem = UserFileAccess.read(file, path -> ProblemJson.read(path, warnings(terminal)));
        }
        return orders == null
                ? problem
                : UserFileAccess.readFileOrFolder(
                        orders,
                        table -> ProblemTables.readOrders(table, problem, columns(), terminal.warningsFor(table)));
    }

    /** With --rules, it does not matter that the file names none. */
    private Consumer<String> warnings(Terminal terminal) {
        return warning -> {
            if (rules == null || !warning.startsWith(ProblemJson.NO_RULES_WARNING)) {
                terminal.warningsFor(file).accept(warning);
            }
        };
    }
}
