package io.github.lcpsolver.io;

import io.github.lcpsolver.api.FarmCost;
import io.github.lcpsolver.api.FleetSize;
import io.github.lcpsolver.api.Review;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.io.file.AtomicFileWriter;
import io.github.lcpsolver.io.json.JsonPrinter;
import io.github.lcpsolver.io.report.EstimateSheets;
import io.github.lcpsolver.io.report.HtmlReportWriter;
import io.github.lcpsolver.io.report.PlanGeoJsonBuilder;
import io.github.lcpsolver.io.report.PlanSheetBuilder;
import io.github.lcpsolver.io.spreadsheet.CsvSheetWriter;
import io.github.lcpsolver.io.spreadsheet.OutputSheet;
import io.github.lcpsolver.io.spreadsheet.SpreadsheetFiles;
import io.github.lcpsolver.io.spreadsheet.XlsxWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Writes a plan as HTML, xlsx, CSV or GeoJSON. Each file is replaced atomically. */
public final class Reports {
    private Reports() {}

    /** Writes one HTML page with the verdict, a map, timelines, stock, pens and drivers' sheets. It works offline. */
    public static void writeHtml(Review review, Path file) throws IOException {
        writeHtml(review, HtmlOptions.builder().build(), file);
    }

    /** Like {@link #writeHtml(Review, Path)}, with the remedies for a plan that is not valid, or a tile server. */
    public static void writeHtml(Review review, HtmlOptions options, Path file) throws IOException {
        AtomicFileWriter.write(file, out -> HtmlReportWriter.write(review, options.advice, options.tiles, out));
    }

    /**
     * Writes an xlsx workbook with every {@link PlanTable}; those of the slaughter, the breaks, the changes and the
     * orders left out only if they have a row.
     */
    public static void writeWorkbook(Review review, Path file) throws IOException {
        AtomicFileWriter.writeBytes(file, out -> XlsxWriter.write(sheets(review), out));
    }

    /** Writes the same tables as CSV files, into a folder that must be new or empty. */
    public static void writeFolder(Review review, Path folder) throws IOException {
        SpreadsheetFiles.writeFolder(sheets(review), folder);
    }

    /** Writes one table as a CSV file. */
    public static void writeCsv(Review review, PlanTable table, Path file) throws IOException {
        AtomicFileWriter.write(file, out -> CsvSheetWriter.write(sheet(new PlanSheetBuilder(review), table), out));
    }

    /**
     * Writes the tours and stops as GeoJSON.
     *
     * @throws InvalidInputException if a place has no coordinates
     */
    public static void writeGeoJson(Review review, Path file) throws IOException {
        AtomicFileWriter.write(file, out -> JsonPrinter.print(PlanGeoJsonBuilder.build(review), out));
    }

    /** Writes the sizes of a fleet as a workbook if the name ends in .xlsx, and else as CSV. */
    public static void writeFleetSizes(List<FleetSize> sizes, Path file) throws IOException {
        writeTable(EstimateSheets.fleetSizes(sizes), file);
    }

    /** Writes the costs of farms in the same way. */
    public static void writeFarmCosts(List<FarmCost> costs, Path file) throws IOException {
        writeTable(EstimateSheets.farmCosts(costs), file);
    }

    private static void writeTable(OutputSheet sheet, Path file) throws IOException {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            AtomicFileWriter.writeBytes(file, out -> XlsxWriter.write(List.of(sheet), out));
        } else {
            AtomicFileWriter.write(file, out -> CsvSheetWriter.write(sheet, out));
        }
    }

    private static List<OutputSheet> sheets(Review review) {
        Set<PlanTable> optional =
                Set.of(PlanTable.SLAUGHTER, PlanTable.BREAKS, PlanTable.CHANGES, PlanTable.UNASSIGNED);
        PlanSheetBuilder sheets = new PlanSheetBuilder(review);
        return Stream.of(PlanTable.values())
                .flatMap(table -> Stream.of(sheet(sheets, table))
                        .filter(sheet ->
                                !optional.contains(table) || !sheet.rows().isEmpty()))
                .toList();
    }

    private static OutputSheet sheet(PlanSheetBuilder sheets, PlanTable table) {
        return switch (table) {
            case TOURS -> sheets.tours();
            case STOPS -> sheets.stops();
            case BREAKS -> sheets.breaks();
            case CHANGES -> sheets.changes();
            case NOTICES -> sheets.desk().notices();
            case ARRIVALS -> sheets.desk().arrivals();
            case UNASSIGNED -> sheets.desk().unassigned();
            case PENS -> sheets.pens();
            case STOCK -> sheets.stock();
            case VIOLATIONS -> sheets.violations();
            case SLAUGHTER -> sheets.slaughter();
        };
    }
}
