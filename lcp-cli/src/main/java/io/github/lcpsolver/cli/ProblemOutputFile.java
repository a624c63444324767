package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.io.ProblemJson;
import io.github.lcpsolver.io.ProblemTables;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;

/** The file or folder to which a problem is written. Its extension selects the format. */
final class ProblemOutputFile {
    private final Path file;
    private final String extension;

    /** Validates the path at once, so that a bad one fails before any work is done. */
    ProblemOutputFile(Path file, Map<String, Path> filesInUse) {
        this.file = file;
        boolean stream = Files.exists(file)
                && !Files.isDirectory(file)
                && (!Files.isRegularFile(file) || file.toString().matches("/dev/(stdout|fd/\\d+)"));
        extension = stream ? "json" : Files.isDirectory(file) ? "" : UserFileAccess.extension(file);
        if (!Set.of("json", "xlsx", "").contains(extension)) {
            throw new BadInputException(
                    "Cannot write " + file + ": a problem is .json, .xlsx, or a folder for several .csv files.");
        }
        if (extension.isEmpty()) {
            UserFileAccess.checkFolder(file);
        } else {
            UserFileAccess.checkOutput(file, filesInUse);
        }
    }

    /** Writes the problem. If that replaces a workbook, it names the backup in a message. */
    void write(Problem problem, PrintWriter messages) {
        UserFileAccess.WriteOperation workbook = target -> ProblemTables.writeWorkbook(problem, target);
        UserFileAccess.write(
                file,
                target -> {
                    if (extension.equals("json")) {
                        ProblemJson.write(problem, target);
                    } else if (extension.isEmpty()) {
                        ProblemTables.writeFolder(problem, target);
                    } else if (Files.exists(target)) {
                        messages.println(
                                "Kept the earlier workbook as " + WorkbookBackup.replace(target, workbook) + ".");
                    } else {
                        workbook.write(target);
                    }
                },
                file);
    }
}
