package io.github.lcpsolver.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Unless a test has its own: a day on which three cows are to be slaughtered, and two are ordered. */
class FlexOptionTest {
    @TempDir
    Path folder;

    private Path problem = Path.of("");
    private Path plan = Path.of("");

    @BeforeEach
    void writeProblemWithoutRanges() throws IOException {
        String text = Files.readString(CommandRun.CASES.resolve("slaughter-follows-the-orders.json"))
                .replaceAll("\\s", "");
        problem =
                Files.writeString(folder.resolve("week.json"), text.replace(",\"range\":{\"bovine\":{\"min\":0}}", ""));
        plan = folder.resolve("plan.json");
    }

    @Test
    void theAdviceOffersTheLeastRangeThatWillDo() {
        CommandRun run = CommandRun.of("solve", problem, "--iterations", 100, "-o", plan);
        assertThat(run.exitCode()).isEqualTo(Main.INVALID);
        assertThat(run.out()).contains("with --flex 20%, these tours are valid");
    }

    /** Twelve cows come, the last four of them after 09:00, and the counts may add up to anything. */
    @Test
    void everyRangeThatIsAdvisedGivesAValidPlanAndNoneIsAdvisedInVain() throws IOException {
        Random random = new Random(1);
        int advised = 0;
        for (int i = 0; i < 12; i++) {
            Path week = new ThreeFarms(folder)
                    .with("o3", "'windows': [{'from': '2027-05-10T10:00', 'to': '2027-05-10T11:00'}]")
                    .withSlaughter("", 9 + random.nextInt(4), random.nextInt(6))
                    .problemFile();
            String out = CommandRun.of("solve", week, "--iterations=50", "--threads=1", "-o", plan)
                    .out();
            Matcher flex = Pattern.compile("--flex (\\d+%)").matcher(out);
            boolean found = flex.find();
            advised += found ? 1 : 0;

            CommandRun again = CommandRun.of(
                    "solve",
                    week,
                    "--flex",
                    found ? flex.group(1) : "100%",
                    "--iterations=50",
                    "--threads=1",
                    "-o",
                    plan);

            assertThat(again.exitCode()).as(out).isEqualTo(found ? Main.VALID : Main.INVALID);
        }
        assertThat(advised).isBetween(3, 11);
    }

    @Test
    void thePlanIsForTheSavedProblemAndItsTableShowsBothCounts() {
        Path saved = folder.resolve("saved.json");
        Path table = folder.resolve("slaughter.csv");
        CommandRun run =
                CommandRun.of("solve", problem, "--flex", "20%", "--iterations", 100, "-o", plan, "--amended", saved);
        assertThat(run.exitCode()).as(run.toString()).isEqualTo(Main.VALID);
        assertThat(run.out()).contains("2 bovine instead of 3", "longest stay in lairage");
        assertThat(CommandRun.of("check", problem, plan).out()).contains("S4");
        assertThat(CommandRun.of("check", problem, plan, "--flex", "20%").exitCode())
                .isEqualTo(Main.VALID);
        assertThat(CommandRun.of("report", saved, plan, "-o", table, "--table", "slaughter")
                        .exitCode())
                .isEqualTo(Main.VALID);
        assertThat(table).content(UTF_8).contains("works,2027-05-10,09:30,bovine,3,2,4,2,-1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1", "10", "101%", "-5%"})
    void onlyAPercentageIsTaken(String value) {
        CommandRun run = CommandRun.of("solve", problem, "--flex=" + value, "-o", plan);
        assertThat(run.exitCode()).isEqualTo(Main.BAD_INPUT);
        assertThat(run.err()).contains("Write it as 10%");
    }
}
