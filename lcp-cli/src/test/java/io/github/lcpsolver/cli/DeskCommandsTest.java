package io.github.lcpsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.io.ProblemJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From an empty workbook to the paperwork and the manager's estimates. */
class DeskCommandsTest {
    private final Path folder;
    private final Path week;
    private final Path plan;

    DeskCommandsTest(@TempDir Path folder) {
        this.folder = folder;
        week = folder.resolve("week.xlsx");
        plan = folder.resolve("plan.json");
        succeed("init", week, "--week", "2027-05-12");
        succeed("solve", week, "--iterations", 300, "--threads", 1, "-o", plan);
    }

    @Test
    void initKeepsAFileThatExists() throws IOException {
        byte[] before = Files.readAllBytes(week);

        assertThat(CommandRun.of("init", week).exitCode()).isEqualTo(2);
        assertThat(week).hasBinaryContent(before);
    }

    @Test
    void aProblemMovesToAnotherWeekAndBack() throws IOException {
        succeed("convert", week, folder.resolve("same.json"));
        succeed("convert", week, folder.resolve("later.json"), "--week", "2028-01-05");

        Problem later = ProblemJson.read(folder.resolve("later.json"));
        assertThat(later.days().get(0).date()).isEqualTo("2028-01-03");
        assertThat(later.inWeekOf(LocalDate.of(2027, 5, 10))).isEqualTo(ProblemJson.read(folder.resolve("same.json")));
    }

    @Test
    void eachOrderGetsANoticeAndEachTourAnArrival() throws IOException {
        assertThat(table("notices"))
                .hasSize(6)
                .element(1)
                .asString()
                .matches("o1,f1,North farm,,,,4 cow,2027-05-1\\d,\\d\\d:(00|15|30|45),\\d\\d:(00|15|30|45),v\\d,works");
        assertThat(table("arrivals"))
                .hasSameSizeAs(table("tours"))
                .first()
                .asString()
                .endsWith("head,bovine,ovine,pig");
        assertThat(table("unassigned")).hasSize(1);
    }

    @Test
    void usersTextStaysTextInTheNewTables() throws IOException {
        Path problem = folder.resolve("week.json");
        succeed("convert", week, problem);
        Files.writeString(
                problem, Files.readString(problem).replace("\"North farm\"", "\"=1+1\", \"phone\": \"+47 555 0100\""));

        succeed("report", problem, plan, "--table", "notices", "-o", folder.resolve("notices.csv"));
        succeed("farm-costs", problem, plan, "-o", folder.resolve("farms.csv"));

        assertThat(folder.resolve("notices.csv")).content().contains("'=1+1", ",00475550100,");
        assertThat(folder.resolve("farms.csv")).content().contains("'=1+1");
    }

    @Test
    void theManagersAnswersAreCalledEstimates() {
        assertThat(succeed("fleet", week, "--iterations", 300, "-o", folder.resolve("fleet.csv")))
                .contains("1 vehicle will do", "estimates");
        assertThat(succeed("farm-costs", week, plan)).contains("f1 North farm", "estimates");
        assertThat(folder.resolve("fleet.csv")).content().contains("estimatedCost");
    }

    private List<String> table(String name) throws IOException {
        Path file = folder.resolve(name + ".csv");
        succeed("report", week, plan, "--table", name, "-o", file);
        return Files.readAllLines(file);
    }

    private static String succeed(Object... arguments) {
        CommandRun run = CommandRun.of(arguments);
        assertThat(run.err()).isEmpty();
        assertThat(run.exitCode()).as(run.out()).isEqualTo(Main.VALID);
        return run.out();
    }
}
