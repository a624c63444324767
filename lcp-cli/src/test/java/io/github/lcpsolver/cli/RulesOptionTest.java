package io.github.lcpsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RulesOptionTest {
    @TempDir
    Path folder;

    @Test
    void aProblemAndAPlanWithoutRulesAreValidAtTheirOldCostUnderThePublishedOnesOnly() throws IOException {
        Path problem = withoutRules(CommandRun.CASES.resolve("the-drive-home-counts.json"));
        Path solved = folder.resolve("solved.json");
        CommandRun.of("solve", problem, "--rules", "published", "--iterations", 100, "-o", solved);
        Path plan = withoutRules(solved);

        CommandRun published = CommandRun.of("check", problem, plan, "--rules", "published");
        CommandRun unasked = CommandRun.of("check", problem, plan);

        assertThat(published.exitCode()).isEqualTo(Main.VALID);
        assertThat(published.out()).contains("under the rules \"published\"");
        assertThat(published.err()).isEmpty();
        assertThat(unasked.exitCode()).isEqualTo(1);
        assertThat(unasked.out()).contains("under the rules \"eu\"").doesNotContain("claim");
        assertThat(unasked.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("No \"rules\" are given", "returnsHome true"),
                        line -> assertThat(line).contains("The plan was made under the rules \"published\""));
    }

    @Test
    void aConvertedAndAGeneratedProblemSayTheRulesThatWereAskedFor() throws IOException {
        Path converted = folder.resolve("converted.json");
        Path generated = folder.resolve("generated.json");

        CommandRun.of("convert", CommandRun.CASES.resolve("one-ramp.json"), converted, "--rules", "eu");
        CommandRun.of("generate", "--orders", 5, "--rules", "published", "-o", generated);

        assertThat(converted).content().contains("\"rules\": \"eu\"");
        assertThat(generated).content().contains("\"rules\": \"published\"");
    }

    @Test
    void aReserveDoesNotCostTheValidPlanAndWhatItLacksIsInTheFirstLines() {
        CommandRun run = CommandRun.of(
                "solve",
                CommandRun.CASES.resolve("reserve-costs-the-valid-plan.json"),
                "--reserve",
                "20m",
                "--iterations",
                1_000,
                "--threads",
                1,
                "-o",
                folder.resolve("plan.json"));

        assertThat(run.exitCode()).isEqualTo(Main.VALID);
        assertThat(run.out().lines().limit(3)).anyMatch(line -> line.contains("reserve"));
    }

    private Path withoutRules(Path file) throws IOException {
        return Files.writeString(
                folder.resolve("old-" + file.getFileName()),
                Files.readString(file).replaceFirst("\"rules\": \"\\w+\",", ""));
    }
}
