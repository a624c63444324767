package io.github.lcpsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.plan.Claims;
import io.github.lcpsolver.io.PlanJson;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Solves tiny problems that each test one edge case, and checks the exit code and the optimal cost. */
class CasesTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/cases/expected.csv", numLinesToSkip = 1)
    void eachCaseEndsAsExpected(
            String name, int exitCode, @Nullable Double cost, @Nullable String words, @TempDir Path folder)
            throws IOException {
        Path problem = CommandRun.CASES.resolve(name + ".json");
        Path plan = folder.resolve("plan.json");

        CommandRun run = CommandRun.of("solve", problem, "--iterations", 1_000, "--threads", 1, "-o", plan);

        assertThat(run.exitCode()).as(run.toString()).isEqualTo(exitCode);
        if (words != null) {
            assertThat((run.out() + run.err()).replace(problem.toString(), "")).contains(words.split(" "));
        }
        if (exitCode == Main.BAD_INPUT) {
            assertThat(folder).isEmptyDirectory();
            return;
        }
        Claims claims = PlanJson.read(plan).claims();
        assertThat(claims.feasible()).contains(exitCode == Main.VALID);
        if (cost != null) {
            assertThat(claims.cost()).hasValue(cost);
        }
        assertThat(CommandRun.of("check", problem, plan).exitCode()).isEqualTo(exitCode);
    }
}
