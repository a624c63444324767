package io.github.lcpsolver.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The benchmarks' command line. */
@Command(
        name = "benchmarks",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        description = "Measures LCP. With jmh as the first word, the rest goes to JMH.",
        subcommands = {
            QualityBenchmarkCommand.class,
            BoundCommand.class,
            ExportWeeksCommand.class,
            ScalingBenchmarkCommand.class,
            RobustnessBenchmarkCommand.class
        })
public final class Benchmarks {
    Benchmarks() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length > 0 && arguments[0].equals("jmh")) {
            org.openjdk.jmh.Main.main(Arrays.copyOfRange(arguments, 1, arguments.length));
        } else {
            System.exit(commandLine(new Benchmarks()).execute(arguments));
        }
    }

    /** Returns a command line that reports bad input with a one-line message and exit code 2. */
    public static CommandLine commandLine(Object command) {
        return new CommandLine(command).setExecutionExceptionHandler((thrown, line, parsed) -> {
            Exception exception =
                    thrown instanceof UncheckedIOException unchecked ? requireNonNull(unchecked.getCause()) : thrown;
            if (!(exception instanceof IllegalArgumentException || exception instanceof IOException)) {
                throw exception;
            }
            line.getErr()
                    .println(
                            (exception instanceof IOException ? "Cannot read or write " : "") + exception.getMessage());
            return 2;
        });
    }
}
