package io.github.lcpsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Solver;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.problem.Objective;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.SimulatedWeek;
import io.github.lcpsolver.core.TabuSearchSolver;
import io.github.lcpsolver.io.PlanJson;
import io.github.lcpsolver.io.ProblemJson;
import io.github.lcpsolver.io.ResultJson;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cost breakdown on the terminal, the checkpoint, and a result as JSON. */
class CostOutputTest {
    private static final Problem WEEK = SimulatedWeek.builder().orders(12).build().toBuilder()
            .objective(Objective.builder().perTour(50).build())
            .build();

    private final Path folder;
    private final Path problem;

    CostOutputTest(@TempDir Path folder) throws IOException {
        this.folder = folder;
        problem = folder.resolve("week.json");
        ProblemJson.write(WEEK, problem);
    }

    @Test
    void checkAndCompareShowTheTerms() throws IOException {
        Path file = folder.resolve("plan.json");
        CommandRun.of("solve", problem, "-o", file, "--iterations", 300);
        int tours = PlanJson.read(file).plan().tours().size();

        CommandRun check = CommandRun.of("check", problem, file, "--costs");

        assertThat(check.out())
                .containsPattern("The cost is for distance [\\d.]+, tours " + 50 * tours + ".000")
                .contains("whole plan");
        assertThat(check.out().lines().filter(line -> line.contains(" 50.000 ")))
                .hasSize(tours);
        assertThat(CommandRun.of("compare", problem, file, file).out())
                .containsPattern("for tours +" + 50 * tours + ".000");
    }

    @Test
    void theCheckpointIsAValidPlanAndMayNotReplaceTheProblem() {
        Path checkpoint = folder.resolve("best.json");

        CommandRun.of(
                "solve", problem, "-o", folder.resolve("plan.json"), "--iterations", 300, "--checkpoint", checkpoint);

        assertThat(CommandRun.of("check", problem, checkpoint).exitCode()).isZero();
        assertThat(CommandRun.of("solve", problem, "--checkpoint", problem).err())
                .contains("Cannot write");
    }

    @Test
    void aResultAsJsonHasItsPlanChangesAndRemedies() throws IOException {
        Solver solver = TabuSearchSolver.builder().threads(1).build();
        Plan earlier = solver.solve(WEEK, Stop.afterIterations(300)).plan();
        Problem fewer = WEEK.toBuilder().orders(WEEK.orders().subList(6, 12)).build();
        Result result = solver.replan(fewer, Replanning.builder(earlier).build(), Stop.afterIterations(100));
        StringWriter json = new StringWriter();

        ResultJson.write(fewer, result, json);

        assertThat(json.toString())
                .contains(
                        "\"format\": \"lcp-result/1\"",
                        "\"format\": \"lcp-plan/1\"",
                        "\"kind\": \"cancelled\"",
                        "\"proven\": true",
                        "\"periodEnd\"",
                        "\"stopReason\": \"iterations\"")
                .contains(result.remedies().get(0).message(), result.warnings().get(0));
    }
}
