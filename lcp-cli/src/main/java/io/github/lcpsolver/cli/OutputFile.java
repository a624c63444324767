package io.github.lcpsolver.cli;

import io.github.lcpsolver.cli.UserFileAccess.WriteOperation;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/**
 * A file or folder that a command has claimed from its {@link FilesInUse}.
 *
 * @param ending the format, in lower case; empty for a folder of CSV files
 */
record OutputFile(Path path, String ending) {
    private static final String FOLDER = "";

    /** What can be written, with its endings. The first is the format of a stream. */
    record Content(String description, List<String> endings, String rule) {
        static final Content PLAN = new Content(
                "the plan file",
                List.of("json"),
                "a plan file is JSON, and ends in .json. For a page or tables, use --report");
        static final Content VRP_PLAN = new Content(
                "the plan file", List.of("sol", "json"), "a plan file for a VRPLIB problem is .sol or .json");
        static final Content CHECKPOINT =
                new Content("the checkpoint", List.of("json"), "a checkpoint is a plan file, and ends in .json");
        static final Content SIMULATION =
                new Content("the simulation", List.of("json"), "a simulation is JSON, and ends in .json");
        static final Content PROBLEM = new Content(
                "a problem that is written too",
                List.of("json", "xlsx", FOLDER),
                "a problem is .json, .xlsx, or a folder for several .csv files");
        static final Content WORKBOOK = new Content("the workbook", List.of("xlsx"), "a workbook ends in .xlsx");
        static final Content TABLE = new Content("the table", List.of("csv", "xlsx"), "a table is .csv or .xlsx");
        static final Content REPORT = new Content(
                "the report",
                List.of("html", "htm", "xlsx", "csv", "geojson", "json", FOLDER),
                "a report is .html, .xlsx, .csv, .geojson or .json, or a folder");
    }

    /** A name without an ending is a folder if the content can be one. */
    static OutputFile of(Path path, Content content) {
        OutputFile named = new OutputFile(path, Files.isDirectory(path) ? FOLDER : UserFileAccess.extension(path));
        if (content.endings.contains(named.ending) && !(named.isFolder() && isStream(path))) {
            return named;
        }
        if (named.isFolder() || isStream(path)) {
            return new OutputFile(path, content.endings.get(0));
        }
        throw named.refusal(content.rule + ".");
    }

    /** Returns whether it is a pipe, a device or an open file descriptor, which is written to and not replaced. */
    static boolean isStream(Path path) {
        return Files.exists(path)
                && !Files.isDirectory(path)
                && (!Files.isRegularFile(path) || path.toString().matches("/dev/(stdout|stderr|fd/\\d+)"));
    }

    boolean isFolder() {
        return ending.equals(FOLDER);
    }

    BadInputException refusal(String cause) {
        return new BadInputException("Cannot write " + path + ": " + cause);
    }

    /**
     * Writes it. A workbook that is replaced may hold a planner's typing, so it is kept, and a message names the copy.
     * Data that the format cannot hold is reported as an error in the input file.
     */
    void write(WriteOperation operation, Path input, PrintWriter messages) {
        UserFileAccess.write(
                path,
                target -> {
                    if (!ending.equals("xlsx") || !Files.isRegularFile(path)) {
                        operation.write(path);
                        return;
                    }
                    Path backup = copyToUnusedName();
                    try {
                        operation.write(path);
                    } catch (IOException | RuntimeException e) {
                        Files.deleteIfExists(backup);
                        throw e;
                    }
                    messages.println("Kept the earlier workbook as " + backup + ".");
                },
                input);
    }

    /** Copies week.xlsx to the first of week.backup.xlsx, week.backup-2.xlsx and so on that does not exist. */
    private Path copyToUnusedName() throws IOException {
        String name = String.valueOf(path.getFileName());
        int dot = name.lastIndexOf('.');
        for (int number = 1; ; number++) {
            Path backup = path.resolveSibling(
                    name.substring(0, dot) + ".backup" + (number == 1 ? "" : "-" + number) + name.substring(dot));
            try {
                return Files.copy(path, backup, StandardCopyOption.COPY_ATTRIBUTES);
            } catch (FileAlreadyExistsException taken) {
                // An earlier backup is never replaced: try the next name.
            }
        }
    }
}
