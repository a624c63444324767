package io.github.lcpsolver.io;

import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.io.file.AtomicFileWriter;
import io.github.lcpsolver.io.spreadsheet.SpreadsheetFiles;
import io.github.lcpsolver.io.spreadsheet.XlsxWriter;
import io.github.lcpsolver.io.table.ProblemTableReader;
import io.github.lcpsolver.io.table.ProblemTableWriter;
import io.github.lcpsolver.io.table.SheetFinder;
import io.github.lcpsolver.io.table.StarterWorkbook;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Reads and writes problems as tables: an xlsx workbook, or a folder with a CSV file for each sheet. The readers throw
 * an {@link InvalidInputException} that names the sheet, row and column of each error. They warn of each column, sheet
 * and row that they do not read, and of each that they read although it is hidden or repeated.
 *
 * <p>Each reader takes {@code columns}: the user's own headings, each with the column that it stands for, as in
 * {@code Map.of("Antall", "count")}. That may also be a category or a type, for a column of its counts, or empty, for
 * one that is not to be read. One map serves all tables, so a heading that no table has is no error.
 */
public final class ProblemTables {
    private ProblemTables() {}

    /** Reads a workbook or a folder. */
    public static Problem read(Path path, Map<String, String> columns, Consumer<String> warnings) throws IOException {
        return ProblemTableReader.readProblem(path, true, columns, warnings);
    }

    /**
     * Reads all but its orders, which may be missing or out of date, for {@link #readOrders} to replace them. The farms
     * are read in full: from their own table, and from the farms' columns of the orders.
     */
    public static Problem readWithoutOrders(Path path, Map<String, String> columns, Consumer<String> warnings)
            throws IOException {
        return ProblemTableReader.readProblem(path, false, columns, warnings);
    }

    /**
     * Returns a problem with its orders replaced by those of a CSV file, a folder or a workbook. With a file named
     * {@code orders.csv}, it also reads {@code farms.csv} and {@code windows.csv} beside it.
     *
     * <p>The problem keeps all its farms, so a list needs only the columns order, farm, category and count. A filled
     * cell overrides that field of the farm, and the orders' cells override those of a farms table that comes with
     * them. A farm whose health changes, or that moves by more than 100 m, gives a warning. A farm that the problem
     * lacks is added, and needs a position or a place in the problem's matrix.
     */
    public static Problem readOrders(
            Path table, Problem problem, Map<String, String> columns, Consumer<String> warnings) throws IOException {
        return ProblemTableReader.readOrders(table, problem, columns, warnings);
    }

    /**
     * Returns the further files that reading this path reads: those of a folder, or those beside an {@code orders.csv}.
     */
    public static List<Path> companionFiles(Path path) throws IOException {
        return SheetFinder.companionFiles(path);
    }

    /**
     * Writes a workbook.
     *
     * @throws InvalidInputException if the matrix or a text is too large for Excel
     */
    public static void writeWorkbook(Problem problem, Path file) throws IOException {
        AtomicFileWriter.writeBytes(file, out -> XlsxWriter.write(ProblemTableWriter.toSheets(problem), out));
    }

    /**
     * Writes a small workbook to fill in, for the week of a date: one abattoir, two lorries, a few made-up orders, and
     * help for each column. It solves as it is.
     */
    public static void writeStarterWorkbook(LocalDate week, Path file) throws IOException {
        AtomicFileWriter.writeBytes(file, out -> StarterWorkbook.write(week, out));
    }

    /** Writes CSV files into a folder, which must be new or empty. */
    public static void writeFolder(Problem problem, Path folder) throws IOException {
        SpreadsheetFiles.writeFolder(ProblemTableWriter.toSheets(problem), folder);
    }
}
