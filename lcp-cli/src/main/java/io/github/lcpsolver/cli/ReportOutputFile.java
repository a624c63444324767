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
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;

/** The file or folder to which a report is written. Its extension selects the format. */
final class ReportOutputFile {
    private final OutputFile file;
    private final PlanTable table;
    private final HtmlOptions.Builder page;

    /** Claims the path at once, so that a bad one fails before any work is done. */
    ReportOutputFile(Path path, Optional<PlanTable> table, TileOptions tiles, FilesInUse files) {
        file = files.addOutput(path, OutputFile.Content.REPORT);
        if (!isPage()) {
            tiles.rejectIfGiven();
        }
        page = tiles.toPageOptions();
        if (table.isPresent() && !file.ending().equals("csv")) {
            throw new BadInputException("--table needs a .csv file.");
        }
        this.table = table.orElse(PlanTable.STOPS);
    }

    private boolean isPage() {
        return file.ending().startsWith("htm");
    }

    void check(Problem problem) {
        if (file.ending().equals("geojson")
                && Roads.placesOf(problem).stream()
                        .anyMatch(place -> place.coordinates().isEmpty())) {
            throw file.refusal("GeoJSON needs the lat and lon of every place.");
        }
    }

    /** Writes the report of a search, whose remedies also cover the orders that it had to leave out. */
    void write(Problem problem, Result result, Path problemFile, PrintWriter messages) {
        page.remedies(result.remedies());
        result.amendment().ifPresent(page::amendment);
        Review review = PlanChecker.review(problem, result.plan()).toBuilder()
                .changes(result.changes())
                .build();
        file.write(target -> writeFormat(review, target), problemFile, messages);
    }

    /** Writes the report of a given plan. */
    void write(Review review, Path problemFile, PrintWriter messages) {
        if (isPage()) {
            page.remedies(PlanChecker.remedies(review));
            PlanChecker.amendment(review).ifPresent(page::amendment);
        }
        file.write(target -> writeFormat(review, target), problemFile, messages);
    }

    private void writeFormat(Review review, Path target) throws IOException {
        switch (file.ending()) {
            case "html", "htm" -> Reports.writeHtml(review, page.build(), target);
            case "xlsx" -> Reports.writeWorkbook(review, target);
            case "csv" -> Reports.writeCsv(review, table, target);
            case "geojson" -> Reports.writeGeoJson(review, target);
            case "json" ->
                PlanJson.write(
                        review.problem(), review.plan(), PlanChecker.check(review.problem(), review.plan()), target);
            default -> Reports.writeFolder(review, target);
        }
    }
}
