package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Review;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.io.HtmlOptions;
import io.github.lcpsolver.io.PlanJson;
import io.github.lcpsolver.io.PlanTable;
import io.github.lcpsolver.io.Reports;
import io.github.lcpsolver.roads.Roads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** The file or folder to which a report is written. Its extension selects the format. */
final class ReportOutputFile {
    private final Path file;
    private final FormatWriter writer;
    private final HtmlOptions.Builder page;
    private final boolean isPage;

    private interface FormatWriter {
        void write(Review review, Path file) throws IOException;
    }

    /** Validates the path at once, so that a bad one fails before any work is done. */
    ReportOutputFile(Path file, Optional<PlanTable> table, TileOptions tiles, Map<String, Path> filesInUse) {
        this.file = file;
        String extension = Files.isDirectory(file) ? "" : UserFileAccess.extension(file);
        isPage = extension.equals("html") || extension.equals("htm");
        if (!isPage) {
            tiles.rejectIfGiven();
        }
        page = tiles.toPageOptions();
        writer = switch (extension) {
            case "html", "htm" -> (review, target) -> Reports.writeHtml(review, page.build(), target);
            case "xlsx" -> Reports::writeWorkbook;
            case "csv" -> (review, target) -> Reports.writeCsv(review, table.orElse(PlanTable.STOPS), target);
            case "geojson" -> Reports::writeGeoJson;
            case "json" ->
                (review, target) -> PlanJson.write(
                        review.problem(), review.plan(), PlanChecker.check(review.problem(), review.plan()), target);
            case "" -> Reports::writeFolder;
            default ->
                throw new BadInputException(
                        "Cannot write " + file + ": a report is .html, .xlsx, .csv, .geojson or .json, or a folder.");
        };
        if (table.isPresent() && !extension.equals("csv")) {
            throw new BadInputException("--table needs a .csv file.");
        }
        if (extension.isEmpty()) {
            UserFileAccess.checkFolder(file);
        } else {
            UserFileAccess.checkOutput(file, filesInUse);
        }
    }

    void check(Problem problem) {
        if (UserFileAccess.extension(file).equals("geojson")
                && Roads.placesOf(problem).stream()
                        .anyMatch(place -> place.coordinates().isEmpty())) {
            throw new BadInputException("Cannot write " + file + ": GeoJSON needs the lat and lon of every place.");
        }
    }

    /** Writes the report of a search, whose remedies also cover the orders that it had to leave out. */
    void write(Problem problem, Result result, Path problemFile) {
        page.remedies(result.remedies());
        result.amendment().ifPresent(page::amendment);
        writeFile(PlanChecker.review(problem, result.plan(), result.verdict()), problemFile);
    }

    /** Writes the report of a given plan. */
    void write(Review review, Path problemFile) {
        if (isPage) {
            page.remedies(PlanChecker.remedies(review));
            PlanChecker.amendment(review).ifPresent(page::amendment);
        }
        writeFile(review, problemFile);
    }

    private void writeFile(Review review, Path problemFile) {
        UserFileAccess.write(file, target -> writer.write(review, target), problemFile);
    }
}
