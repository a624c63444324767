package io.github.lcpsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Control characters in a user's text reach the terminal as escapes. */
class TerminalSafetyTest {
    /** As JSON spells it, which is also how it is to be shown. */
    private static final String TEXT = "a\\u001b[2J\\r\\nValid\\u0007\\u009b\\u202e";

    private static final String NO_CONTROLS = "[^\\p{Cc}\\u202e]*";
    private static final Path PROBLEM = CommandRun.CASES.resolve("all-defaults.json");

    @TempDir
    Path folder;

    @Test
    void anErrorStaysOnItsLine() throws IOException {
        CommandRun run = CommandRun.of(
                "convert", edited("\"format\"", "\"" + TEXT + "\": 1, \"format\""), folder.resolve("o.json"));
        assertThat(run.err().lines()).singleElement().asString().contains(TEXT).matches(NO_CONTROLS);
    }

    @Test
    void soDoViolationsWarningsAndSimulations() throws IOException {
        Path plan = Files.writeString(
                folder.resolve("plan.json"),
                "{\"format\": \"lcp-plan/1\", \"" + TEXT + "\": 1, \"problem\": \"" + TEXT + "\", \"tours\": []}");
        CommandRun check = CommandRun.of("check", edited("\"o1\"", '"' + TEXT + '"'), plan);
        CommandRun simulation = CommandRun.of("simulate", edited("\"works\"", '"' + TEXT + '"'), plan);
        assertThat(new String[] {check.out(), check.err(), simulation.out()}).allSatisfy(text -> {
            assertThat(text).contains(TEXT);
            assertThat(text.lines()).allMatch(line -> line.matches(NO_CONTROLS));
        });
    }

    @Test
    void soDoesAnArgument() {
        assertThat(CommandRun.of("solve", PROBLEM, "--\u001b[2J").err()).contains("--\\u001b[2J");
    }

    private Path edited(String old, String replacement) throws IOException {
        return Files.writeString(
                folder.resolve("p.json"), Files.readString(PROBLEM).replace(old, replacement));
    }
}
