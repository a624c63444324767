package io.github.lcpsolver.cli;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Keeps a copy of a workbook that is replaced, since it may hold a planner's typing. */
final class WorkbookBackup {
    private WorkbookBackup() {}

    /**
     * Copies week.xlsx to the first of week.backup.xlsx, week.backup-2.xlsx and so on that does not exist, replaces it,
     * and returns the copy. If the write fails, the workbook is as it was and the copy is removed.
     */
    static Path replace(Path workbook, UserFileAccess.WriteOperation operation) throws IOException {
        Path backup = copy(workbook);
        try {
            operation.write(workbook);
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(backup);
            throw e;
        }
        return backup;
    }

    private static Path copy(Path workbook) throws IOException {
        String name = String.valueOf(workbook.getFileName());
        int dot = name.lastIndexOf('.');
        for (int number = 1; ; number++) {
            Path backup = workbook.resolveSibling(
                    name.substring(0, dot) + ".backup" + (number == 1 ? "" : "-" + number) + name.substring(dot));
            try {
                return Files.copy(workbook, backup, StandardCopyOption.COPY_ATTRIBUTES);
            } catch (FileAlreadyExistsException taken) {
                // An earlier backup is never replaced: try the next name.
            }
        }
    }
}
