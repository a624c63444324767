package io.github.lcpsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.io.ProblemJson;
import io.github.lcpsolver.io.ProblemTables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookBackupTest {
    private static final Path PROBLEM = CommandRun.CASES.resolve("all-defaults.json");

    @TempDir
    Path folder;

    @Test
    void aReplacedWorkbookIsKeptAndSoAreEarlierBackups() throws IOException {
        Path workbook = Files.writeString(folder.resolve("week.xlsx"), "a day's typing");
        assertThat(CommandRun.of("convert", PROBLEM, workbook).out()).contains("week.backup.xlsx");
        assertThat(CommandRun.of("convert", PROBLEM, workbook).out()).contains("week.backup-2.xlsx");
        assertThat(folder.resolve("week.backup.xlsx")).hasContent("a day's typing");
        assertThat(ProblemTables.read(workbook, warning -> {})).isEqualTo(ProblemJson.read(PROBLEM));
    }

    @Test
    void aNewWorkbookOrAFailedWriteLeavesNoBackup() throws IOException {
        Path workbook = folder.resolve("week.xlsx");
        CommandRun.of("convert", PROBLEM, workbook);
        byte[] before = Files.readAllBytes(workbook);
        Path tooLong = folder.resolve("long.json");
        ProblemJson.write(
                ProblemJson.read(PROBLEM).toBuilder().note("x".repeat(40_000)).build(), tooLong);
        assertThat(CommandRun.of("convert", tooLong, workbook).exitCode()).isEqualTo(Main.BAD_INPUT);
        assertThat(workbook).hasBinaryContent(before);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("week.xlsx", "long.json");
    }
}
