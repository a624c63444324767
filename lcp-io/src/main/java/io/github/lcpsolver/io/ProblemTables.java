package io.github.lcpsolver.io;

import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.io.file.AtomicFileWriter;
import io.github.lcpsolver.io.spreadsheet.SpreadsheetFiles;
import io.github.lcpsolver.io.spreadsheet.XlsxWriter;
import io.github.lcpsolver.io.table.ProblemTableReader;
import io.github.lcpsolver.io.table.ProblemTableWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Reads and writes problems as tables: an xlsx workbook, or a folder with a CSV file for each sheet. The readers throw
 * an {@link InvalidInputException} that names the sheet, row and column of each error, and warn of each column and
 * sheet that they do not read.
 */
public final class ProblemTables {
    private ProblemTables() {}

    /** Reads a workbook or a folder. */
    public static Problem read(Path path, Consumer<String> warnings) throws IOException {
        return new ProblemTableReader(path).readProblem(true, warnings);
    }

    /** Reads all but its orders, which may be missing or out of date, for {@link #readOrders} to replace them. */
    public static Problem readWithoutOrders(Path path, Consumer<String> warnings) throws IOException {
        return new ProblemTableReader(path).readProblem(false, warnings);
    }

    /**
     * Returns a problem with its farms and orders replaced by those of a CSV file or a workbook, which has a row for
     * each lot.
     */
    public static Problem readOrders(Path table, Problem problem, Consumer<String> warnings) throws IOException {
        return new ProblemTableReader(table).readOrders(problem, warnings);
    }

    /**
     * Writes a workbook.
     *
     * @throws InvalidInputException if the matrix or a text is too large for Excel
     */
    public static void writeWorkbook(Problem problem, Path file) throws IOException {
        AtomicFileWriter.writeBytes(file, out -> XlsxWriter.write(ProblemTableWriter.toSheets(problem), out));
    }

    /** Writes CSV files into a folder, which must be new or empty. */
    public static void writeFolder(Problem problem, Path folder) throws IOException {
        SpreadsheetFiles.writeFolder(ProblemTableWriter.toSheets(problem), folder);
    }
}
