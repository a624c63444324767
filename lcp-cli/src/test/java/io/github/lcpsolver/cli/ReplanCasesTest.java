package io.github.lcpsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.io.PlanJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Small days on which something happens, each with the vehicle that must then take an order, and how early it can. */
class ReplanCasesTest {
    private static final Path CASES = Path.of("src/test/resources/replans");
    private static final Path ROOT = Path.of("..");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvFileSource(resources = "/replans/expected.csv", numLinesToSkip = 1)
    void theReplanIsValidAndCanBeDriven(
            String name, @Nullable String now, String order, String vehicle, LocalDateTime earliest)
            throws IOException {
        Path problem = CASES.resolve(name + ".json");
        Path events = CASES.resolve(name + ".events.csv");
        Path plan = folder.resolve("plan.json");
        List<Object> arguments = new ArrayList<>(List.of(
                "solve",
                problem,
                "--from",
                CASES.resolve(name + ".from.json"),
                "--iterations",
                1000,
                "--threads",
                1,
                "-o",
                plan));
        arguments.addAll(now == null ? List.of() : List.of("--now", now));
        arguments.addAll(Files.exists(events) ? List.of("--events", events) : List.of());

        CommandRun run = CommandRun.of(arguments.toArray());

        assertThat(run.exitCode()).as(run.out() + run.err()).isEqualTo(Main.VALID);
        assertThat(CommandRun.of("check", problem, plan).exitCode()).isEqualTo(Main.VALID);
        assertThat(PlanJson.read(plan).plan().tours().stream()
                        .filter(tour -> tour.vehicle().equals(vehicle))
                        .flatMap(tour -> tour.stops().stream())
                        .filter(stop -> stop.order().equals(order)))
                .singleElement()
                .satisfies(stop -> assertThat(stop.start()).isAfterOrEqualTo(earliest));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2027-03-09T06:05,v9,delayed,,5|v9",
                "2027-03-09T06:05,v1,loaded,o9,|o9",
                "2027-03-09T09:00,v1,delayed,,5|after",
                "2027-03-09T06:05,v1,exploded,,|exploded"
            })
    void aWrongEventIsRefusedWithItsRowAndThePlanIsUntouched(String row, String cause) throws IOException {
        Path earlier = CASES.resolve("ninety-minutes-late.from.json");
        Path plan = Files.copy(earlier, folder.resolve("plan.json"));
        Path events =
                Files.writeString(folder.resolve("events.csv"), "moment,vehicle,event,order,minutes\n" + row + "\n");

        CommandRun run = CommandRun.of(
                "solve",
                CASES.resolve("ninety-minutes-late.json"),
                "--from",
                plan,
                "--events",
                events,
                "--now",
                "2027-03-09T06:10",
                "-o",
                plan);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("events.csv", "row 2", cause);
        assertThat(plan).hasSameTextualContentAs(earlier);
    }

    @Test
    void eachCommandOfTheDocsSucceeds() throws IOException {
        Path page = ROOT.resolve("docs/replanning.md");

        List<CommandRun> runs = CommandRun.ofPage(page, folder);

        assertThat(runs)
                .hasSize(6)
                .allSatisfy(run ->
                        assertThat(run.exitCode()).as(run.out() + run.err()).isEqualTo(Main.VALID));
        assertThat(runs.get(1).out()).contains("v3");
        assertThat(page).content().contains(Files.readString(ROOT.resolve("lcp-examples/data/events.csv")));
    }
}
