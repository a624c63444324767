package io.github.lcpsolver.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The drivers' breaks in a plan's tables. */
class BreakTablesTest {
    private final Path folder;
    private final ThreeFarms day;

    BreakTablesTest(@TempDir Path folder) {
        this.folder = folder;
        day = new ThreeFarms(folder);
    }

    @Test
    void eachRequiredBreakHasItsRowAndStandsBesideItsStop() throws IOException {
        day.dayWithBreaks();
        Path tables = report("tables");
        assertThat(Files.readAllLines(tables.resolve("breaks.csv")))
                .containsExactly(
                        "\ufeffdate,vehicle,tour,start,end,roadside,place",
                        "2027-05-10,v1,1,2027-05-10 07:15,2027-05-10 07:25,yes,",
                        "2027-05-10,v1,2,2027-05-10 08:10,2027-05-10 08:20,no,f2",
                        "2027-05-10,v1,2,2027-05-10 09:15,2027-05-10 09:25,yes,");
        assertThat(tables.resolve("stops.csv"))
                .content(UTF_8)
                .containsSubsequence(
                        "rideMinutes,breaks",
                        ",o1,",
                        "07:15 to 07:25 at the roadside",
                        ",o2,",
                        "08:10 to 08:20 at f2, 09:15 to 09:25 at the roadside");
    }

    @Test
    void aPlanWithoutBreaksHasNoTableAndNoColumnForThem() throws IOException {
        day.threeTours();
        Path tables = report("tables");
        assertThat(tables.resolve("breaks.csv")).doesNotExist();
        assertThat(Files.readAllLines(tables.resolve("stops.csv")).get(0))
                .isEqualTo("\ufeffdate,vehicle,tour,stop,order,abattoir,farm,name,animals,start,end,km,rideMinutes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"stops.csv", "tables.xlsx"})
    void tablesWithBreaksAreReadBack(String name) throws IOException {
        day.dayWithBreaks();
        CommandRun run = CommandRun.of("check", day.problemFile(), report(name));
        assertThat(run.out()).as(run.err()).contains("3 tours by 2 vehicles, 3 of 3 orders");
    }

    private Path report(String name) throws IOException {
        CommandRun run = CommandRun.of("report", day.problemFile(), day.planFile(), "-o", folder.resolve(name));
        assertThat(run.exitCode()).as(run.toString()).isEqualTo(Main.VALID);
        return folder.resolve(name);
    }
}
