package io.github.lcpsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.io.ProblemJson;
import io.github.lcpsolver.io.ProblemTables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of docs/getting-started.md as they are written, but with a short search. */
class GettingStartedTest {
    private static final Path ROOT = Path.of("..");

    @TempDir
    Path folder;

    @Test
    void eachCommandSucceedsWithoutAWarning() throws IOException {
        List<CommandRun> runs = CommandRun.ofPage(ROOT.resolve("docs/getting-started.md"), folder);
        assertThat(runs).hasSize(4).allSatisfy(run -> {
            assertThat(run.err()).isEmpty();
            assertThat(run.exitCode()).as(run.out()).isEqualTo(Main.VALID);
        });
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("week.xlsx", "plan.json", "report.html");
        assertThat(runs.get(3).out()).contains("tours.csv", "plan.json", "longest ride");
    }

    @Test
    void theSampleOrdersAreThoseOfTheSampleWeek() throws IOException {
        Problem week = ProblemJson.read(ROOT.resolve("lcp-examples/data/sample-week.json"));
        assertThat(ProblemTables.readOrders(
                        ROOT.resolve("lcp-examples/data/orders.csv"), week, Map.of(), warning -> {}))
                .isEqualTo(week);
    }
}
