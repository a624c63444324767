package io.github.lcpsolver.io;

import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.io.file.AtomicFileWriter;
import io.github.lcpsolver.io.json.JsonDocument;
import io.github.lcpsolver.io.json.JsonPrinter;
import io.github.lcpsolver.io.mapping.ProblemJsonReader;
import io.github.lcpsolver.io.mapping.ProblemJsonWriter;
import io.github.lcpsolver.io.mapping.RuleDefaults;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads and writes problems in the format {@code lcp-problem/1}. */
public final class ProblemJson {
    /** How the warning begins that a problem's file or tables name no rules. */
    public static final String NO_RULES_WARNING = RuleDefaults.NO_RULES;

    private ProblemJson() {}

    /**
     * Reads a file in UTF-8, UTF-16 or UTF-32.
     *
     * @throws InvalidInputException with every error in the file
     */
    public static Problem read(Path file) throws IOException {
        return read(file, warning -> {});
    }

    /**
     * Does the same, and if the file names no rules, says in one warning which defaults were applied.
     *
     * @throws InvalidInputException with every error in the file
     */
    public static Problem read(Path file, Consumer<String> warnings) throws IOException {
        return ProblemJsonReader.read(JsonDocument.read(file, ProblemJsonReader.MAX_ENTRIES), warnings);
    }

    /**
     * Reads a stream to its end, and leaves it open.
     *
     * @throws InvalidInputException with every error in it
     */
    public static Problem read(InputStream in) throws IOException {
        return ProblemJsonReader.read(JsonDocument.read(in, ProblemJsonReader.MAX_ENTRIES), warning -> {});
    }

    /** Writes a file in UTF-8. */
    public static void write(Problem problem, Path file) throws IOException {
        AtomicFileWriter.write(file, out -> write(problem, out));
    }

    /** Writes to a writer, and leaves it open. */
    public static void write(Problem problem, Writer out) throws IOException {
        JsonPrinter.print(ProblemJsonWriter.toJson(problem), out);
    }
}
