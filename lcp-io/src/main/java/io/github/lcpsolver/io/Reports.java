package io.github.lcpsolver.io;

import io.github.lcpsolver.api.Review;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.io.file.AtomicFile;
import io.github.lcpsolver.io.json.JsonPrinter;
import io.github.lcpsolver.io.report.GeoJson;
import io.github.lcpsolver.io.report.Page;
import io.github.lcpsolver.io.report.PlanSheets;
import io.github.lcpsolver.io.sheet.Book;
import io.github.lcpsolver.io.sheet.Csv;
import io.github.lcpsolver.io.sheet.Sheet;
import io.github.lcpsolver.io.sheet.XlsxWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Writes a plan for people and for their tools. Each file is replaced whole or not at all. */
public final class Reports {
    private Reports() {}

    /** Writes one HTML page with the verdict, a map, timelines, stock, pens and drivers' sheets. It works offline. */
    public static void writeHtml(Review review, Path file) throws IOException {
        AtomicFile.write(file, out -> Page.write(review, out));
    }

    /** Writes an xlsx workbook with every {@link PlanTable}. */
    public static void writeWorkbook(Review review, Path file) throws IOException {
        AtomicFile.writeBytes(file, out -> XlsxWriter.write(sheets(review), out));
    }

    /** Writes every {@link PlanTable} as a CSV file, into a folder that must be new or empty. */
    public static void writeFolder(Review review, Path folder) throws IOException {
        Book.writeFolder(sheets(review), folder);
    }

    /** Writes one table as a CSV file. */
    public static void writeCsv(Review review, PlanTable table, Path file) throws IOException {
        AtomicFile.write(file, out -> Csv.write(sheet(new PlanSheets(review), table), out));
    }

    /**
     * Writes the tours and stops as GeoJSON.
     *
     * @throws InvalidInputException if a place has no coordinates
     */
    public static void writeGeoJson(Review review, Path file) throws IOException {
        AtomicFile.write(file, out -> JsonPrinter.print(GeoJson.of(review), out));
    }

    private static List<Sheet> sheets(Review review) {
        PlanSheets sheets = new PlanSheets(review);
        return Stream.of(PlanTable.values()).map(table -> sheet(sheets, table)).toList();
    }

    private static Sheet sheet(PlanSheets sheets, PlanTable table) {
        return switch (table) {
            case TOURS -> sheets.tours();
            case STOPS -> sheets.stops();
            case PENS -> sheets.pens();
            case STOCK -> sheets.stock();
            case VIOLATIONS -> sheets.violations();
        };
    }
}
