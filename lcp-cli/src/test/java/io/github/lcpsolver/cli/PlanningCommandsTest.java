package io.github.lcpsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.SimulatedWeek;
import io.github.lcpsolver.io.ProblemJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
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

    @Test
    void aMismatchInHeadCountsComesFirstAndTheViolationsAreGrouped() throws IOException {
        Problem week = SimulatedWeek.builder().orders(80).build();
        Path problem = folder.resolve("week.json");
        Path plan = folder.resolve("plan.json");
        ProblemJson.write(week.toBuilder().orders(week.orders().subList(0, 10)).build(), problem);

        CommandRun run = CommandRun.of("solve", problem, "-o", plan, "--iterations", 200);
        CommandRun all = CommandRun.of("check", problem, plan, "--all");

        List<String> lines = run.out().lines().toList();
        assertThat(lines.get(1)).isEqualTo("No valid plan exists:");
        assertThat(lines.get(2)).contains("The slaughter plan takes", "fewer, give the periods ranges, or add orders");
        assertThat(lines).hasSizeLessThan(40).contains("The plan file lists them all.");
        List<String> violations =
                all.out().lines().skip(2).map(line -> line.substring(5)).toList();
        assertThat(violations).hasSizeGreaterThan(20);
        assertThat(plan).content().contains(violations);
    }

    @Test
    void aListOfToursThatBreaksARuleSaysWhetherThatIsCertain() throws IOException {
        Problem read = ProblemJson.read(PROBLEM);
        Path problem = folder.resolve("short-duty.json");
        Vehicle lorry = read.vehicles().get(0).toBuilder()
                .maxDuty(Duration.ofMinutes(1))
                .build();
        ProblemJson.write(read.toBuilder().vehicles(List.of(lorry)).build(), problem);
        Path tours = Files.writeString(
                folder.resolve("tours.csv"),
                "date,vehicle,tour,order\n" + read.days().get(0).date() + "," + lorry.id() + ",1,o1\n");

        CommandRun run = CommandRun.of("check", problem, tours);

        assertThat(run.exitCode()).isEqualTo(Main.INVALID);
        assertThat(run.out()).contains("The breach is certain: no timetable");
    }

    private Path solved(Path problem) {
        Path plan = folder.resolve("plan.json");
        assertThat(CommandRun.of("solve", problem, "-o", plan, "--iterations", 200)
                        .exitCode())
                .isZero();
        return plan;
    }
}
