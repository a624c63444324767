package io.github.lcpsolver.examples;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.core.TabuSearchSolver;
import io.github.lcpsolver.io.HtmlOptions;
import io.github.lcpsolver.io.PlanJson;
import io.github.lcpsolver.io.ProblemJson;
import io.github.lcpsolver.io.Reports;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;

/** Reads a problem file, solves it, and writes the plan and a report. */
public final class SolveFile {
    private SolveFile() {}

    /** Takes the paths of the problem file, the plan file and the report. */
    public static void main(String[] arguments) throws IOException {
        Problem problem = ProblemJson.read(Path.of(arguments[0]));
        Stop validAndSettled = Stop.atCost(Double.POSITIVE_INFINITY).and(Stop.noImprovementForIterations(1_000));
        Result result = TabuSearchSolver.builder()
                .build()
                .solve(problem, validAndSettled.or(Stop.after(Duration.ofMinutes(5))));
        PlanJson.write(problem, result.plan(), result.verdict(), Path.of(arguments[1]));
        HtmlOptions.Builder options = HtmlOptions.builder().remedies(result.remedies());
        result.amendment().ifPresent(options::amendment);
        Reports.writeHtml(PlanChecker.review(problem, result.plan()), options.build(), Path.of(arguments[2]));
    }
}
