package io.github.lcpsolver.benchmarks.quality;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.benchmarks.set.BenchmarkWeek;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.io.PlanJson;
import io.github.lcpsolver.io.ProblemJson;
import io.github.lcpsolver.io.VrpFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A problem to benchmark on.
 *
 * @param bestKnownCost the cost of the best plan known before this benchmark; infinite if there is none
 */
public record BenchmarkInstance(String name, Problem problem, double bestKnownCost) {
    private static final Pattern COST = Pattern.compile("Cost:?\\s+([\\d.]+)");

    /**
     * Loads the benchmark week of that name, or else the file at that path. A file's best known plan is read from
     * X.plan.json for X.json, and from X.sol for X.vrp.
     */
    public static BenchmarkInstance load(String name) throws IOException {
        for (BenchmarkWeek week : BenchmarkWeek.all()) {
            if (week.name().equals(name)) {
                return new BenchmarkInstance(name, week.problem(), week.bestKnownCost());
            }
        }
        Path file = Path.of(name);
        if (!Files.isRegularFile(file)) {
            throw new IllegalArgumentException(name + " is neither a file nor one of "
                    + BenchmarkWeek.all().stream().map(BenchmarkWeek::name).collect(Collectors.joining(", ")) + ".");
        }
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        if (name.endsWith(".vrp")) {
            Path known = file.resolveSibling(stem + ".sol");
            Matcher cost = COST.matcher(Files.exists(known) ? Files.readString(known) : "");
            return new BenchmarkInstance(
                    stem,
                    VrpFile.read(file).problem(),
                    cost.find() ? Double.parseDouble(cost.group(1)) : Double.POSITIVE_INFINITY);
        }
        Problem problem = ProblemJson.read(file);
        Path known = file.resolveSibling(stem + ".plan.json");
        Verdict verdict = PlanChecker.check(
                problem,
                Files.exists(known)
                        ? PlanJson.read(known).plan()
                        : Plan.builder().build());
        return new BenchmarkInstance(
                stem, problem, verdict.valid() && Files.exists(known) ? verdict.cost() : Double.POSITIVE_INFINITY);
    }
}
