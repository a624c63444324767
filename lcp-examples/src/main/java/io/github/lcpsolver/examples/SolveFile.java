package io.github.lcpsolver.examples;

import io.github.lcpsolver.api.Progress;
import io.github.lcpsolver.api.ProgressListener;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.TabuSearchSolver;
import io.github.lcpsolver.io.PlanJson;
import io.github.lcpsolver.io.ProblemJson;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;

/** Reads a problem file, searches until there is a valid plan and then for a while, and writes the plan. */
public final class SolveFile {
    private SolveFile() {}

    /** Takes the problem file and the plan file. */
    public static void main(String[] arguments) throws IOException {
        Problem problem = ProblemJson.read(Path.of(arguments[0]));
        Stop validAndSettled = Stop.atCost(Double.POSITIVE_INFINITY).and(Stop.noImprovementForIterations(1_000));
        ProgressListener listener = new ProgressListener() {
            @Override
            public void onProgress(Progress progress) {
                progress.bestCost().ifPresent(cost -> System.out.println("Best so far: " + cost));
            }
        };

        Result result = TabuSearchSolver.builder()
                .build()
                .solve(problem, validAndSettled.or(Stop.after(Duration.ofMinutes(5))), listener);

        PlanJson.write(problem, result.plan(), result.verdict(), Path.of(arguments[1]));
    }
}
