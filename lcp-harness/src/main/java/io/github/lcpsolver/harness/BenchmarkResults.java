package io.github.lcpsolver.harness;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.io.PlanJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.WilcoxonSignedRankTest;

/**
 * The runs of a benchmark and their statistics. Gap = 100 × (cost / reference − 1), where the reference is the best
 * known cost, or the best cost of these runs if none is known.
 */
public final class BenchmarkResults {
    private static final int MAX_PAIRS_FOR_EXACT_TEST = 20;

    /** The gap that the Wilcoxon test uses for a run without a valid plan: worse than any real gap. */
    private static final double INVALID_RUN_GAP = 1e6;

    final List<SolverRunResult> runs = new ArrayList<>();

    /** In seconds. */
    final double timeLimit;

    private final Map<String, Double> lowerBounds = new HashMap<>();
    private final Map<String, Double> bestKnownCosts = new LinkedHashMap<>();

    /** By instance: the best plan of these runs, if it beats the best known. */
    private final Map<String, NewRecord> records = new LinkedHashMap<>();

    private record NewRecord(Problem problem, Plan plan) {}

    BenchmarkResults(double timeLimit) {
        this.timeLimit = timeLimit;
    }

    void setLowerBound(String instance, double bound) {
        lowerBounds.put(instance, bound);
    }

    void setBestKnownCost(String instance, double bestKnown) {
        bestKnownCosts.put(instance, bestKnown);
    }

    void add(SolverRunResult run) {
        runs.add(run);
    }

    /** Keeps a valid plan if it is the best so far. Its run must be added afterwards. */
    void offerRecord(BenchmarkInstance instance, Plan plan, double cost) {
        if (cost < bestCost(instance.name()) - 1e-6) {
            records.put(instance.name(), new NewRecord(instance.problem(), plan));
        }
    }

    /**
     * Writes runs.csv, convergence.csv, table.md, table.tex and convergence.svg into a folder, and X.plan.json for each
     * instance whose best known plan was beaten.
     */
    public void writeTo(Path folder) throws IOException {
        writeRuns(folder);
        RunFiles.write(folder.resolve("table.md"), toMarkdown());
        RunFiles.write(folder.resolve("table.tex"), toLatex());
        RunFiles.write(folder.resolve("convergence.svg"), toSvg());
    }

    /** A run counts as written once it is in runs.csv, so that comes last. */
    void writeRuns(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<String, NewRecord> entry : records.entrySet()) {
            NewRecord best = entry.getValue();
            PlanJson.write(
                    best.problem(),
                    best.plan(),
                    PlanChecker.check(best.problem(), best.plan()),
                    folder.resolve(entry.getKey() + ".plan.json"));
        }
        RunFiles.write(folder.resolve(RunFiles.CONVERGENCE), RunFiles.convergence(this));
        RunFiles.write(folder.resolve(RunFiles.RUNS), toCsv());
    }

    /** Returns a plot of each solver's mean gap over time. */
    public String toSvg() {
        return new ConvergencePlot(this).toSvg();
    }

    /** Returns a solver's mean gap in percent over its valid runs; empty if it has none. */
    public OptionalDouble meanGap(String solver) {
        return runsOf(solver).stream()
                .filter(SolverRunResult::valid)
                .mapToDouble(this::gapForRanking)
                .average();
    }

    private double bestCost(String instance) {
        return runs.stream()
                .filter(run -> run.valid() && run.instance().equals(instance))
                .mapToDouble(SolverRunResult::cost)
                .reduce(bestKnownCosts.getOrDefault(instance, Double.POSITIVE_INFINITY), Math::min);
    }

    double gapPercent(String instance, double cost) {
        double reference = reference(instance);
        return cost == reference ? 0 : 100 * (cost / reference - 1);
    }

    private double reference(String instance) {
        double known = bestKnownCosts.getOrDefault(instance, Double.POSITIVE_INFINITY);
        return Double.isFinite(known) ? known : bestCost(instance);
    }

    /** Returns NaN for an instance without a bound. */
    double boundGapPercent(String instance, double cost) {
        return 100 * (cost / lowerBounds.getOrDefault(instance, Double.NaN) - 1);
    }

    double primalIntegral(SolverRunResult run) {
        return run.primalIntegral(reference(run.instance()), timeLimit);
    }

    List<String> solverNames() {
        return runs.stream().map(SolverRunResult::solver).distinct().toList();
    }

    List<SolverRunResult> runsOf(String solver) {
        if (!solverNames().contains(solver)) {
            throw new IllegalArgumentException(
                    "There is no solver \"" + solver + "\". There are " + String.join(", ", solverNames()) + ".");
        }
        return runs.stream().filter(run -> run.solver().equals(solver)).toList();
    }

    /** Returns a line for each run. */
    public String toCsv() {
        return RunFiles.runs(this);
    }

    /** Returns two tables: by instance and solver, and by solver with the test against the first. */
    public String toMarkdown() {
        ResultTables tables = new ResultTables(this);
        return tables.byInstance + "\n" + tables.bySolver;
    }

    /** Returns the same in LaTeX. */
    public String toLatex() {
        ResultTables tables = new ResultTables(this);
        return tables.byInstance.toLatex(2) + "\n" + tables.bySolver.toLatex(1);
    }

    /**
     * Returns a solver's p against the first, adjusted by Holm's method for the comparisons of all others with that. It
     * is empty where {@link #wilcoxonPValue} is.
     */
    public OptionalDouble holmPValue(String solver) {
        String first = solverNames().get(0);
        double[] all = solverNames().stream()
                .skip(1)
                .mapToDouble(other -> wilcoxonPValue(first, other).orElse(1))
                .sorted()
                .toArray();
        return wilcoxonPValue(first, solver).stream()
                .map(own -> IntStream.range(0, all.length)
                        .filter(rank -> all[rank] <= own)
                        .mapToDouble(rank -> Math.min(1, (all.length - rank) * all[rank]))
                        .max()
                        .orElse(own))
                .findFirst();
    }

    /**
     * Returns the two-sided p of Wilcoxon's signed-rank test on the gaps, paired by instance and seed, with ties left
     * out. A run without a valid plan loses to any with one. It is empty if either solver has no valid run.
     */
    public OptionalDouble wilcoxonPValue(String one, String other) {
        if (meanGap(one).isEmpty() || meanGap(other).isEmpty()) {
            return OptionalDouble.empty();
        }
        Comparator<SolverRunResult> pairing = Comparator.comparing(SolverRunResult::instance)
                .thenComparingLong(run -> run.key().seed());
        List<SolverRunResult> these = runsOf(one).stream().sorted(pairing).toList();
        List<SolverRunResult> those = runsOf(other).stream().sorted(pairing).toList();
        double[] differences = IntStream.range(0, these.size())
                .mapToDouble(i -> gapForRanking(these.get(i)) - gapForRanking(those.get(i)))
                .filter(difference -> Math.abs(difference) > 1e-9)
                .toArray();
        boolean exact = differences.length <= MAX_PAIRS_FOR_EXACT_TEST;
        double p = differences.length == 0
                ? 1
                : new WilcoxonSignedRankTest()
                        .wilcoxonSignedRankTest(new double[differences.length], differences, exact);
        return OptionalDouble.of(Math.min(1, p));
    }

    private double gapForRanking(SolverRunResult run) {
        return run.valid() ? gapPercent(run.instance(), run.cost()) : INVALID_RUN_GAP;
    }
}
