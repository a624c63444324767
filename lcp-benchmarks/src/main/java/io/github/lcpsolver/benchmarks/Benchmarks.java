package io.github.lcpsolver.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The benchmarks' command line. */
@Command(
        name = "benchmarks",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        description = "Measures LCP. With jmh as the first word, the rest goes to JMH.",
        subcommands = {QualityCommand.class, WeeksCommand.class, ScalingCommand.class, RobustnessCommand.class})
public final class Benchmarks {
    Benchmarks() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length > 0 && arguments[0].equals("jmh")) {
            org.openjdk.jmh.Main.main(Arrays.copyOfRange(arguments, 1, arguments.length));
        } else {
            System.exit(commandLine(new Benchmarks()).execute(arguments));
        }
    }

    /** Returns a command line that reports bad input in a sentence, with exit code 2. */
    public static CommandLine commandLine(Object command) {
        return new CommandLine(command).setExecutionExceptionHandler((fault, line, parsed) -> {
            if (!(fault instanceof IllegalArgumentException || fault instanceof IOException)) {
                throw fault;
            }
            line.getErr().println((fault instanceof IOException ? "Cannot read or write " : "") + fault.getMessage());
            return 2;
        });
    }
}
