package io.github.lcpsolver.cli;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;

/** One run of the command in this JVM. */
record CommandRun(int exitCode, String out, String err) {
    static final Path CASES = Path.of("src/test/resources/cases");

    static CommandRun of(Object... arguments) {
        return withTerminal(false, arguments);
    }

    static CommandRun withTerminal(boolean terminal, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Main.run(
                new Terminal(out, err, terminal, false),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new CommandRun(exitCode, out.toString(), err.toString());
    }
}
