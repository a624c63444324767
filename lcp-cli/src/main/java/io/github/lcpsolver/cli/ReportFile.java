package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.Review;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.io.PlanJson;
import io.github.lcpsolver.io.PlanTable;
import io.github.lcpsolver.io.Reports;
import io.github.lcpsolver.roads.Roads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** A report that the user has asked for. Its ending chooses its form. */
final class ReportFile {
    private final Path file;
    private final Form form;

    private interface Form {
        void write(Review review, Path file) throws IOException;
    }

    /** Refuses now what could not be written later. */
    ReportFile(Path file, Optional<PlanTable> table, Map<String, Path> taken) {
        this.file = file;
        String ending = Files.isDirectory(file) ? "" : UserFiles.ending(file);
        form = switch (ending) {
            case "html", "htm" -> Reports::writeHtml;
            case "xlsx" -> Reports::writeWorkbook;
            case "csv" -> (review, target) -> Reports.writeCsv(review, table.orElse(PlanTable.STOPS), target);
            case "geojson" -> Reports::writeGeoJson;
            case "json" ->
                (review, target) -> PlanJson.write(
                        review.problem(), review.plan(), PlanChecker.check(review.problem(), review.plan()), target);
            case "" -> Reports::writeFolder;
            default ->
                throw new Refusal(
                        "Cannot write " + file + ": a report is .html, .xlsx, .csv, .geojson or .json, or a folder.");
        };
        if (table.isPresent() && !ending.equals("csv")) {
            throw new Refusal("--table needs a .csv file.");
        }
        if (ending.isEmpty()) {
            UserFiles.checkFolder(file);
        } else {
            UserFiles.checkOutput(file, taken);
        }
    }

    void check(Problem problem) {
        if (UserFiles.ending(file).equals("geojson")
                && Roads.placesOf(problem).stream()
                        .anyMatch(place -> place.coordinates().isEmpty())) {
            throw new Refusal("Cannot write " + file + ": GeoJSON needs the lat and lon of every place.");
        }
    }

    void write(Review review, Path problemFile) {
        UserFiles.write(file, target -> form.write(review, target), problemFile);
    }
}
