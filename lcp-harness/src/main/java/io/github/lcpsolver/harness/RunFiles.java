package io.github.lcpsolver.harness;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.github.lcpsolver.harness.internal.MarkdownTable;
import io.github.lcpsolver.io.file.AtomicFileWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Writes runs.csv and convergence.csv, and reads the runs back from them. */
final class RunFiles {
    static final String RUNS = "runs.csv";
    static final String CONVERGENCE = "convergence.csv";

    private RunFiles() {}

    static String runs(BenchmarkResults results) {
        return csv(
                "instance,algorithm,seed,valid,cost,gapPercent,seconds,firstValidSeconds,"
                        + "boundGapPercent,primalIntegral,failure,iterations,operators,timeLimit",
                results.runs.stream()
                        .map(run -> List.of(
                                run.instance(),
                                run.solver(),
                                "" + run.key().seed(),
                                "" + run.valid(),
                                number(run.cost(), 3),
                                run.valid() ? number(results.gapPercent(run.instance(), run.cost()), 3) : "",
                                number(run.seconds(), 2),
                                number(run.firstValidSeconds().orElse(Double.NaN), 2),
                                run.valid() ? number(results.boundGapPercent(run.instance(), run.cost()), 3) : "",
                                number(results.primalIntegral(run), 4),
                                run.failure(),
                                run.iterations(),
                                run.operators(),
                                number(results.timeLimit, 3))));
    }

    static String convergence(BenchmarkResults results) {
        return csv(
                "instance,algorithm,seed,seconds,cost,gapPercent",
                results.runs.stream()
                        .flatMap(run -> run.trace().stream()
                                .map(sample -> List.of(
                                        run.instance(),
                                        run.solver(),
                                        "" + run.key().seed(),
                                        number(sample.second(), 4),
                                        number(sample.cost(), 3),
                                        number(results.gapPercent(run.instance(), sample.cost()), 3)))));
    }

    private static String number(double value, int decimals) {
        return Double.isFinite(value) ? MarkdownTable.formatNumber(value, decimals) : "";
    }

    private static String csv(String headings, Stream<List<String>> rows) {
        StringWriter text = new StringWriter().append(headings).append('\n');
        try (CsvWriter writer =
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            rows.forEach(writer::writeRecord);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Replaces a file in one step. */
    static void write(Path file, String text) throws IOException {
        AtomicFileWriter.write(file, out -> out.write(text));
    }

    /** Returns the runs of a folder, which must have had the same time limit; none if it has no runs.csv. */
    static Map<SolverRunResult.Key, SolverRunResult> read(Path folder, double timeLimit) throws IOException {
        Map<SolverRunResult.Key, List<SolverRunResult.CostSample>> traces = new HashMap<>();
        Map<SolverRunResult.Key, SolverRunResult> runs = new LinkedHashMap<>();
        if (Files.exists(folder.resolve(RUNS))) {
            forEachRow(
                    folder.resolve(CONVERGENCE),
                    row -> traces.computeIfAbsent(keyOf(row), key -> new ArrayList<>())
                            .add(new SolverRunResult.CostSample(numberIn(row, "seconds"), numberIn(row, "cost"))));
            forEachRow(folder.resolve(RUNS), row -> {
                if (!row.getField("timeLimit").equals(number(timeLimit, 3))) {
                    throw new IllegalArgumentException("its run had " + row.getField("timeLimit")
                            + " s, and these have " + number(timeLimit, 3) + " s.");
                }
                runs.put(
                        keyOf(row),
                        new SolverRunResult(
                                keyOf(row),
                                Boolean.parseBoolean(row.getField("valid")),
                                numberIn(row, "cost"),
                                numberIn(row, "seconds"),
                                traces.getOrDefault(keyOf(row), List.of()),
                                row.getField("failure"),
                                row.getField("iterations"),
                                row.getField("operators")));
            });
        }
        return runs;
    }

    private static void forEachRow(Path file, Consumer<NamedCsvRecord> action) throws IOException {
        long line = 1;
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(file)) {
            for (NamedCsvRecord row : reader) {
                line = row.getStartingLineNumber();
                action.accept(row);
            }
        } catch (RuntimeException e) {
            throw new IllegalArgumentException(
                    "Cannot resume from " + file + ", line " + line + ": " + e.getMessage() + " Name another folder.",
                    e);
        }
    }

    private static SolverRunResult.Key keyOf(NamedCsvRecord row) {
        return new SolverRunResult.Key(
                row.getField("instance"), row.getField("algorithm"), Long.parseLong(row.getField("seed")));
    }

    private static double numberIn(NamedCsvRecord row, String column) {
        return row.getField(column).isEmpty() ? Double.NaN : Double.parseDouble(row.getField(column));
    }
}
