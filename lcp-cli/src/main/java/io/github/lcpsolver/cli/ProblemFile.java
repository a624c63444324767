package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.io.ProblemJson;
import io.github.lcpsolver.io.ProblemTables;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;

/** A problem that the user wants saved. Its ending chooses its form. */
final class ProblemFile {
    private final Path file;
    private final String ending;

    /** Refuses now what could not be written later. */
    ProblemFile(Path file, Map<String, Path> taken) {
        this.file = file;
        boolean stream = Files.exists(file)
                && !Files.isDirectory(file)
                && (!Files.isRegularFile(file) || file.toString().matches("/dev/(stdout|fd/\\d+)"));
        ending = stream ? "json" : Files.isDirectory(file) ? "" : UserFiles.ending(file);
        if (!Set.of("json", "xlsx", "").contains(ending)) {
            throw new Refusal(
                    "Cannot write " + file + ": a problem is .json, .xlsx, or a folder for several .csv files.");
        }
        if (ending.isEmpty()) {
            UserFiles.checkFolder(file);
        } else {
            UserFiles.checkOutput(file, taken);
        }
    }

    void write(Problem problem) {
        UserFiles.write(
                file,
                target -> {
                    switch (ending) {
                        case "json" -> ProblemJson.write(problem, target);
                        case "xlsx" -> ProblemTables.writeWorkbook(problem, target);
                        default -> ProblemTables.writeFolder(problem, target);
                    }
                },
                file);
    }
}
