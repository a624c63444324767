package io.github.lcpsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Replanning, advice and the simulator, through the command line. */
class PlanningCommandsTest {
    private static final Path PROBLEM = CommandRun.CASES.resolve("one-ramp.json");

    @TempDir
    Path folder;

    @Test
    void aPlanIsReplannedInPlace() {
        Path plan = solved(PROBLEM);

        CommandRun run = CommandRun.of("solve", PROBLEM, "--from", plan, "-o", plan, "--iterations", 100);

        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).contains("No order has changed.");
    }

    @Test
    void aDepartedTourWithAnUnknownOrderIsRefusedAndTheOldPlanIsUntouched() throws IOException {
        Path plan = solved(PROBLEM);
        String text = Files.readString(plan).replace("\"o1\"", "\"ghost\"");
        Files.writeString(plan, text);

        CommandRun run = CommandRun.of("solve", PROBLEM, "--from", plan, "--now", "2099-01-01 00:00", "-o", plan);

        assertThat(run.exitCode()).isEqualTo(Main.BAD_INPUT);
        assertThat(run.err()).contains(plan + ", tours[", "no order \"ghost\"").doesNotContain("\tat ");
        assertThat(plan).hasContent(text);
    }

    @Test
    void theAmendedProblemHasAValidPlan() {
        Path amended = folder.resolve("amended.json");
        Path plan = folder.resolve("plan.json");

        CommandRun run = CommandRun.of(
                "solve",
                CommandRun.CASES.resolve("slaughter-exceeds-orders.json"),
                "-o",
                plan,
                "--amended",
                amended,
                "--iterations",
                100);

        assertThat(run.exitCode()).isEqualTo(Main.INVALID);
        assertThat(run.out()).contains("instead of");
        assertThat(CommandRun.of("solve", amended, "--from", plan, "-o", plan, "--iterations", 0)
                        .exitCode())
                .isZero();
    }

    @Test
    void thePlanOfASplitProblemChecksAgainstTheSavedOne() {
        Path split = folder.resolve("split.json");
        Path plan = folder.resolve("plan.json");

        CommandRun run = CommandRun.of(
                "solve",
                CommandRun.CASES.resolve("order-fits-no-vehicle.json"),
                "-o",
                plan,
                "--split",
                split,
                "--iterations",
                100);

        assertThat(run.out()).contains("1 order split");
        assertThat(CommandRun.of("check", split, plan).exitCode()).isZero();
    }

    @Test
    void theSimulatorShowsStockAndRiskAndWritesThem() {
        Path problem = CommandRun.CASES.resolve("sunday-feeds-monday.json");
        Path results = folder.resolve("results.json");

        CommandRun run =
                CommandRun.of("simulate", problem, solved(problem), "--runs", 20, "--every", "2h", "-o", results);

        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).contains("minutes idle", "Hours by category", "chance of a line stop");
        assertThat(results).content().contains("\"periodEnds\"", "\"runs\": 20");
    }

    private Path solved(Path problem) {
        Path plan = folder.resolve("plan.json");
        assertThat(CommandRun.of("solve", problem, "-o", plan, "--iterations", 200)
                        .exitCode())
                .isZero();
        return plan;
    }
}
