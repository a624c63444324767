package io.github.lcpsolver.io;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.io.file.AtomicFileWriter;
import io.github.lcpsolver.io.json.JsonPrinter;
import io.github.lcpsolver.io.mapping.ResultJsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;

/**
 * Writes a whole {@link Result} in the format {@code lcp-result/1}, as for the answer of a service. Its field
 * {@code plan} is a plan file, which {@link PlanJson} reads. LCP does not read the rest back.
 */
public final class ResultJson {
    private ResultJson() {}

    /** Writes a result to a file in UTF-8. */
    public static void write(Problem problem, Result result, Path file) throws IOException {
        AtomicFileWriter.write(file, out -> write(problem, result, out));
    }

    /** Writes a result to a writer, and leaves it open. */
    public static void write(Problem problem, Result result, Writer out) throws IOException {
        JsonPrinter.print(ResultJsonWriter.toJson(problem, result), out);
    }
}
