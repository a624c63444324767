package io.github.lcpsolver.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.plan.Verdict;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;

/** The {@code lcp} command. */
@Command(
        name = "lcp",
        description = "Plans the collection of livestock for an abattoir.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.VersionProvider.class,
        sortOptions = false,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Done, and the plan is valid.",
            "1:The plan breaks rules, and they are listed.",
            "2:Bad input or usage, or an output could not be written.",
            "3:The run failed: out of memory, or a fault in LCP."
        })
public final class Main {
    static final int VALID = 0;
    static final int INVALID = 1;
    static final int BAD_INPUT = 2;
    static final int FAILED = 3;

    private Main() {}

    public static void main(String[] arguments) {
        Terminal terminal = Terminal.ofSystem();

        int exitCode = run(terminal, arguments);
        terminal.exit(exitCode);
    }

    static int run(Terminal terminal, String... arguments) {
        CommandLine command = new CommandLine(new Main())
                .addSubcommand(new InitCommand(terminal))
                .addSubcommand(new SolveCommand(terminal))
                .addSubcommand(new CheckCommand(terminal))
                .addSubcommand(new SimulateCommand(terminal))
                .addSubcommand(new ReportCommand(terminal))
                .addSubcommand(new CompareCommand(terminal))
                .addSubcommand(new FleetCommand(terminal))
                .addSubcommand(new FarmCostsCommand(terminal))
                .addSubcommand(new ConvertCommand(terminal))
                .addSubcommand(new CarryOverCommand(terminal))
                .addSubcommand(new MatrixCommand(terminal))
                .addSubcommand(new GenerateCommand(terminal))
                .setOut(terminal.unescapedOut())
                .setErr(terminal.err())
                .setExecutionStrategy(parsed -> execute(parsed, terminal))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((exception, ignored) -> handleUsageError(exception, terminal.err()))
                .setExecutionExceptionHandler(
                        (exception, ignored, parsed) -> handleExecutionError(exception, terminal.err()));
        try {
            int exitCode = command.execute(arguments);
            if (terminal.out().checkError() || terminal.unescapedOut().checkError()) {
                terminal.err().println("Cannot write to standard output.");
                return Math.max(exitCode, BAD_INPUT);
            }
            return exitCode;
        } catch (OutOfMemoryError e) {
            terminal.err().println("Out of memory. Give Java more, as with JAVA_OPTS=-Xmx4g.");
            return FAILED;
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    private static int execute(CommandLine.ParseResult parsed, Terminal terminal) {
        int exitCode = new CommandLine.RunLast().execute(parsed);
        parsed.subcommands().stream()
                .flatMap(subcommand -> subcommand.commandSpec().mixins().values().stream())
                .forEach(mixin -> {
                    if (mixin.userObject() instanceof ProblemInputOptions input) {
                        input.warnIfColumnsUnused(terminal);
                    }
                });
        return exitCode;
    }

    static int exitCode(Verdict verdict) {
        return verdict.valid() ? VALID : INVALID;
    }

    private static int handleUsageError(ParameterException exception, PrintWriter err) {
        err.println(exception.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(exception, err);
        if (exception.getCommandLine().getParent() == null) {
            err.println("The commands are "
                    + String.join(
                            ", ", exception.getCommandLine().getSubcommands().keySet()) + ".");
        }
        err.println("See " + exception.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
        return BAD_INPUT;
    }

    private static int handleExecutionError(Exception exception, PrintWriter err) {
        if (exception instanceof BadInputException badInput) {
            badInput.lines().forEach(err::println);
            return BAD_INPUT;
        }
        err.println("LCP failed through a fault of its own. Please report this, with the input:");
        exception.printStackTrace(err);
        return FAILED;
    }

    /** The version that Maven wrote into the jar. */
    static final class VersionProvider implements IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            try (InputStream in = requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
                return new String[] {"lcp " + new String(in.readAllBytes(), UTF_8).strip()};
            }
        }
    }
}
