package io.github.lcpsolver.io;

import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.io.file.AtomicFile;
import io.github.lcpsolver.io.sheet.Book;
import io.github.lcpsolver.io.sheet.XlsxWriter;
import io.github.lcpsolver.io.table.TableReader;
import io.github.lcpsolver.io.table.TableWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Reads and writes problems as tables: an xlsx workbook, or a folder with a CSV file for each sheet. The readers throw
 * an {@link InvalidInputException} that names the sheet, row and column of each fault, and tell of each column and
 * sheet that they do not read.
 */
public final class ProblemTables {
    private ProblemTables() {}

    /** Reads a workbook or a folder. */
    public static Problem read(Path path, Consumer<String> warnings) throws IOException {
        return new TableReader(path).problem(true, warnings);
    }

    /** Reads all but its orders, which may be missing or out of date, for {@link #readOrders} to replace them. */
    public static Problem readWithoutOrders(Path path, Consumer<String> warnings) throws IOException {
        return new TableReader(path).problem(false, warnings);
    }

    /**
     * Returns a problem with its farms and orders replaced by those of a CSV file or a workbook, which has a row for
     * each lot.
     */
    public static Problem readOrders(Path table, Problem problem, Consumer<String> warnings) throws IOException {
        return new TableReader(table).orders(problem, warnings);
    }

    /**
     * Writes a workbook.
     *
     * @throws InvalidInputException if the matrix or a text is too large for Excel
     */
    public static void writeWorkbook(Problem problem, Path file) throws IOException {
        AtomicFile.writeBytes(file, out -> XlsxWriter.write(TableWriter.sheets(problem), out));
    }

    /** Writes CSV files into a folder, which must be new or empty. */
    public static void writeFolder(Problem problem, Path folder) throws IOException {
        Book.writeFolder(TableWriter.sheets(problem), folder);
    }
}
