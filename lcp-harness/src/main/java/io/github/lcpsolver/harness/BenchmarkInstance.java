package io.github.lcpsolver.harness;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.core.PlanCompleter;
import io.github.lcpsolver.io.PlanJson;
import io.github.lcpsolver.io.ProblemJson;
import io.github.lcpsolver.io.VrpFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A problem to benchmark on, with the best plan that is known for it. Immutable. */
public final class BenchmarkInstance {
    private final String name;
    private final Problem problem;
    private final Optional<Plan> bestKnownPlan;
    private final double bestKnownCost;
    private final OptionalDouble lowerBound;

    private BenchmarkInstance(
            String name,
            Problem problem,
            Optional<Plan> bestKnownPlan,
            double bestKnownCost,
            OptionalDouble lowerBound) {
        this.lowerBound = lowerBound;
        this.name = name;
        this.problem = problem;
        this.bestKnownPlan = bestKnownPlan;
        this.bestKnownCost = bestKnownCost;
    }

    /** Returns an instance without a known plan. Gaps are then to the best of the runs. */
    public static BenchmarkInstance of(String name, Problem problem) {
        return new BenchmarkInstance(name, problem, Optional.empty(), Double.POSITIVE_INFINITY, OptionalDouble.empty());
    }

    /**
     * Returns an instance with its best known plan.
     *
     * @throws IllegalArgumentException if that plan is not valid
     */
    public static BenchmarkInstance of(String name, Problem problem, Plan bestKnown) {
        Verdict verdict = PlanChecker.check(problem, bestKnown);
        if (!verdict.valid()) {
            throw new IllegalArgumentException("The best known plan of " + name + " is not valid. "
                    + verdict.violations().get(0).message());
        }
        return new BenchmarkInstance(name, problem, Optional.of(bestKnown), verdict.cost(), OptionalDouble.empty());
    }

    /** Returns the names of the simulated weeks of the benchmark set. */
    public static List<String> weekNames() throws IOException {
        return BenchmarkWeek.all().stream().map(BenchmarkWeek::name).toList();
    }

    /**
     * Loads the week of that name, or else the file at that path. A file's best known plan is read from X.plan.json for
     * X.json, and from X.sol for X.vrp, if that is there.
     *
     * @throws IllegalArgumentException if there is neither, or the file is malformed
     */
    public static BenchmarkInstance load(String name) throws IOException {
        for (BenchmarkWeek week : BenchmarkWeek.all()) {
            if (week.name().equals(name)) {
                BenchmarkInstance known = of(name, week.problem(), week.bestKnownPlan());
                return week.lowerBound().isPresent()
                        ? known.withLowerBound(week.lowerBound().getAsDouble())
                        : known;
            }
        }
        Path file = Path.of(name);
        if (!Files.isRegularFile(file)) {
            throw new IllegalArgumentException(
                    name + " is neither a file nor one of " + String.join(", ", weekNames()) + ".");
        }
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        if (name.endsWith(".vrp")) {
            VrpFile vrp = VrpFile.read(file);
            Path known = file.resolveSibling(stem + ".sol");
            return Files.exists(known)
                    ? of(stem, vrp.problem(), PlanCompleter.complete(vrp.problem(), vrp.readSolution(known)))
                    : of(stem, vrp.problem());
        }
        Problem problem = ProblemJson.read(file);
        Path known = file.resolveSibling(stem + ".plan.json");
        return Files.exists(known) ? of(stem, problem, PlanJson.read(known).plan()) : of(stem, problem);
    }

    /** Returns its name in the tables. */
    public String name() {
        return name;
    }

    /** Returns the problem. */
    public Problem problem() {
        return problem;
    }

    /** Returns the best known plan, which is valid. */
    public Optional<Plan> bestKnownPlan() {
        return bestKnownPlan;
    }

    /** Returns that plan's cost; infinity if there is none. */
    public double bestKnownCost() {
        return bestKnownCost;
    }

    /** Returns a cost below which it is proven to have no valid plan. */
    public OptionalDouble lowerBound() {
        return lowerBound;
    }

    /** Returns it with such a cost. */
    public BenchmarkInstance withLowerBound(double bound) {
        return new BenchmarkInstance(name, problem, bestKnownPlan, bestKnownCost, OptionalDouble.of(bound));
    }

    @Override
    public String toString() {
        return "BenchmarkInstance[" + name + "]";
    }
}
