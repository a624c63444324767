package io.github.lcpsolver.benchmarks;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.harness.BenchmarkInstance;
import io.github.lcpsolver.io.PlanJson;
import io.github.lcpsolver.io.ProblemJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code benchmarks weeks}. */
@Command(name = "weeks", description = "Writes the weeks of the benchmark set, each with its best known plan.")
final class ExportWeeksCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FOLDER")
    private Path folder = Path.of("");

    @Override
    public Integer call() throws IOException {
        Files.createDirectories(folder);
        for (String name : BenchmarkInstance.weekNames()) {
            BenchmarkInstance week = BenchmarkInstance.load(name);
            Problem problem = week.problem();
            Plan plan = week.bestKnownPlan().orElseThrow();
            ProblemJson.write(problem, folder.resolve(week.name() + ".json"));
            PlanJson.write(problem, plan, PlanChecker.check(problem, plan), folder.resolve(week.name() + ".plan.json"));
        }
        return 0;
    }
}
