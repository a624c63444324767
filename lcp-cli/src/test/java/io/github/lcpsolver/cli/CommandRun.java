package io.github.lcpsolver.cli;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

    /**
     * Runs the commands of a page of the docs, with a short search where they set no limit. A path with a folder is one
     * of the project's files. A bare file name is in the given folder.
     */
    static List<CommandRun> ofPage(Path page, Path folder) throws IOException {
        List<CommandRun> runs = new ArrayList<>();
        for (String line : Files.readAllLines(page)) {
            if (line.strip().startsWith("./lcp ")) {
                List<Object> arguments = new ArrayList<>();
                for (String word : line.strip().substring("./lcp ".length()).split(" +", -1)) {
                    arguments.add(
                            word.contains("/")
                                    ? Path.of("..", word)
                                    : word.contains(".") ? folder.resolve(word) : word);
                }
                if (arguments.get(0).equals("solve") && !arguments.contains("--iterations")) {
                    arguments.addAll(List.of("--iterations", 4000, "--threads", 1));
                }
                runs.add(of(arguments.toArray()));
            }
        }
        return runs;
    }
}
