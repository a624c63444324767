package io.github.lcpsolver.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    private static final Path PROBLEM = CommandRun.CASES.resolve("one-ramp.json");

    @TempDir
    Path folder;

    @Test
    void theVersionIsThatOfTheBuild() {
        assertThat(CommandRun.of("--version").out()).matches("lcp \\d+\\.\\d+\\.\\d+\\S*\\R");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                               | solve, check, simulate
            solev                            | lcp solve
            solve                            | PROBLEM
            solve nothing.json               | no such file
            solve src                        | has no CSV file
            solve $ --time soon              | 30s
            solve $ --time -5s               | 30s
            solve $ --threads 0              | --threads must be from 1
            solve $ --iterations -1          | --iterations must be 0 or more
            solve $ --algorithm best         | HYBRID
            solve $ --set removedStops       | NAME=NUMBER
            solve $ --set removedStops=0     | removedStops must be from 1 to 100
            solve $ --set tenure=5           | and not of hybrid
            solve $ --set weight.Relocate=2  | never draws
            solve $ -o no/such/plan.json     | there is no folder
            solve $ -o src                   | it is a folder
            solve $ -o $                     | it is the problem file
            check $ $                        | lcp-plan/1
            solve $ --now tomorrow           | 2027-05-12T10:00
            solve $ --change-cost 5          | needs --from
            solve $ --reserve 13h            | --reserve must be from 0 to 12 hours
            solve $ --split $                | it is the problem file
            simulate $ $ --vary-driving 0.2  | need --runs
            simulate $ $ --every 5s          | 1m or more
            generate --orders 0              | --orders must be from 1
            generate --season monsoon        | WINTER
            """)
    void badUsageIsExplainedWithoutAStackTrace(String line, String words) {
        Object[] arguments = line.isEmpty()
                ? new Object[0]
                : line.replace("$", PROBLEM.toString()).split(" ");
        CommandRun run = CommandRun.of(arguments);
        assertThat(run.exitCode()).isEqualTo(Main.BAD_INPUT);
        assertThat(run.err()).contains(words).doesNotContain("\tat ");
        assertThat(run.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"30s, 30000", "45, 45000", "1.5m, 90000", "1h30m, 5400000", "250ms, 250", "2min, 120000"})
    void durationsAreParsedWithTheirUnits(String text, long millis) {
        assertThat(new DurationOptionConverter().convert(text)).isEqualTo(Duration.ofMillis(millis));
    }

    @Test
    void aParameterReachesTheSearch() {
        assertThat(statisticsWith("weight.Strings=1")).containsPattern("Strings +[1-9]");
        assertThat(statisticsWith("weight.Strings=0")).contains("Upgrade").doesNotContainPattern("Strings +[1-9]");
    }

    private String statisticsWith(String setting) {
        return CommandRun.of(
                        "solve",
                        PROBLEM,
                        "--iterations",
                        200,
                        "--statistics",
                        "--set",
                        setting,
                        "-o",
                        folder.resolve("plan.json"))
                .out();
    }

    @Test
    void badInputLeavesTheOldPlan() throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.json"), "old");
        assertThat(CommandRun.of("solve", CommandRun.CASES.resolve("negative-count.json"), "-o", plan)
                        .exitCode())
                .isEqualTo(Main.BAD_INPUT);
        assertThat(plan).hasContent("old");
    }

    @Test
    void progressIsShownOnATerminalOnly() {
        Object[] arguments = {"solve", PROBLEM, "--iterations", 100, "-o", folder.resolve("plan.json")};
        assertThat(CommandRun.withTerminal(true, arguments).err())
                .contains("100 iterations, best cost 40.0")
                .doesNotContain("\n");
        assertThat(CommandRun.withTerminal(false, arguments).err()).isEmpty();
    }

    @Test
    void checkListsTheRuleThatAnEditBreaks() throws IOException {
        Path plan = folder.resolve("plan.json");
        CommandRun.of("solve", PROBLEM, "--iterations", 100, "-o", plan);
        Files.writeString(plan, Files.readString(plan).replace("\"cost\": 40", "\"cost\": 39"));
        CommandRun run = CommandRun.of("check", PROBLEM, plan);
        assertThat(run.exitCode()).isEqualTo(Main.INVALID);
        assertThat(run.out()).contains("claim The plan's \"cost\": it is 39, and should be 40.");
    }

    @Test
    void anotherProcessInAnotherLocaleWritesTheSameBytesAndKeepsAnEarlierPlan() throws Exception {
        Path week = folder.resolve("week.json");
        CommandRun.of("generate", "--orders", 30, "-o", week);
        CommandRun here =
                CommandRun.of("solve", week, "--iterations", 500, "--threads", 2, "-o", folder.resolve("plan.json"));

        Process process = command("-Duser.language=tr", "solve", "week.json", "--iterations", "500", "--threads", "2")
                .start();

        assertThat(process.waitFor()).isEqualTo(here.exitCode());
        assertThat(folder.resolve("plan-2.json")).hasSameBinaryContentAs(folder.resolve("plan.json"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalEndsTheSearchAndWritesTheBestPlan() throws Exception {
        Process process = command(
                        "-Dlcp.terminal=true", "solve", PROBLEM.toAbsolutePath().toString(), "--time", "1h")
                .start();
        assertThat(process.getErrorStream().read())
                .as("the progress line has begun")
                .isEqualTo('\r');

        process.toHandle().destroy();

        assertThat(process.waitFor()).isEqualTo(Main.VALID);
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).contains("Interrupted");
        assertThat(CommandRun.of("check", PROBLEM, folder.resolve("plan.json")).exitCode())
                .isEqualTo(Main.VALID);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aPlanSentToRedirectedStandardOutputIsAppendedWithoutTheSummary() throws Exception {
        Path log = Files.writeString(folder.resolve("log.txt"), "earlier\n");
        Process process = command(
                        "-Dlcp.terminal=false",
                        "solve",
                        PROBLEM.toAbsolutePath().toString(),
                        "--iterations",
                        "9",
                        "-o",
                        "/dev/stdout")
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
        assertThat(process.waitFor()).isEqualTo(Main.VALID);
        assertThat(log).content().startsWith("earlier\n{").endsWith("}\n");
    }

    private ProcessBuilder command(String javaOption, String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(
                List.of(java, javaOption, "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).directory(folder.toFile());
    }
}
