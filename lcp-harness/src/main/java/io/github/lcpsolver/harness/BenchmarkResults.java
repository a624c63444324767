package io.github.lcpsolver.harness;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.harness.internal.MarkdownTable;
import io.github.lcpsolver.io.PlanJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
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
    private final Map<String, Double> bestKnownCosts = new LinkedHashMap<>();

    /** By instance: the best plan of these runs, if it beats the best known. */
    private final Map<String, NewRecord> records = new LinkedHashMap<>();

    private record NewRecord(Problem problem, Plan plan) {}

    BenchmarkResults() {}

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
     * Writes runs.csv, table.md and convergence.svg into a folder, and X.plan.json for each instance whose best known
     * plan was beaten.
     */
    public void writeTo(Path folder) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("runs.csv"), toCsv());
        Files.writeString(folder.resolve("table.md"), toMarkdown());
        Files.writeString(folder.resolve("convergence.svg"), toSvg());
        for (Map.Entry<String, NewRecord> entry : records.entrySet()) {
            NewRecord best = entry.getValue();
            PlanJson.write(
                    best.problem(),
                    best.plan(),
                    PlanChecker.check(best.problem(), best.plan()),
                    folder.resolve(entry.getKey() + ".plan.json"));
        }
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
        double reference = bestKnownCosts.getOrDefault(instance, Double.POSITIVE_INFINITY);
        reference = Double.isFinite(reference) ? reference : bestCost(instance);
        return cost == reference ? 0 : 100 * (cost / reference - 1);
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
        return runs.stream()
                .map(run -> String.format(
                        Locale.ROOT,
                        "\"%s\",\"%s\",%d,%b,%.3f,%s,%.2f,%s",
                        run.instance().replace("\"", "\"\""),
                        run.solver().replace("\"", "\"\""),
                        run.seed(),
                        run.valid(),
                        run.cost(),
                        run.valid() ? MarkdownTable.formatNumber(gapPercent(run.instance(), run.cost()), 3) : "",
                        run.seconds(),
                        run.valid()
                                ? MarkdownTable.formatNumber(
                                        run.firstValidSeconds().orElseThrow(), 2)
                                : ""))
                .collect(Collectors.joining(
                        "\n", "instance,algorithm,seed,valid,cost,gapPercent,seconds,firstValidSeconds\n", "\n"));
    }

    /** Returns two tables: by instance and solver, and by solver with the test against the first. */
    public String toMarkdown() {
        MarkdownTable perInstance = new MarkdownTable(
                "instance", "algorithm", "valid", "mean", "best", "deviation", "gap, %", "first valid, s");
        bestKnownCosts
                .keySet()
                .forEach(instance -> solverNames().forEach(solver -> addRow(perInstance, instance, solver)));
        String first = solverNames().get(0);
        MarkdownTable overall = new MarkdownTable("algorithm", "valid", "mean gap, %", "Wilcoxon p against " + first);
        for (String solver : solverNames()) {

            overall.addRow(
                    solver,
                    runsOf(solver).stream().filter(SolverRunResult::valid).count() + " of "
                            + runsOf(solver).size(),
                    MarkdownTable.formatNumber(meanGap(solver).orElse(Double.NaN), 2),
                    solver.equals(first)
                            ? ""
                            : MarkdownTable.formatNumber(
                                    wilcoxonPValue(first, solver).orElse(Double.NaN), 4));
        }
        return perInstance + "\n" + overall;
    }

    /**
     * Returns the two-sided p of Wilcoxon's signed-rank test on the gaps, paired by instance and seed, with ties left
     * out. A run without a valid plan loses to any with one. It is empty if either solver has no valid run.
     */
    public OptionalDouble wilcoxonPValue(String one, String other) {
        if (meanGap(one).isEmpty() || meanGap(other).isEmpty()) {
            return OptionalDouble.empty();
        }
        List<SolverRunResult> these = runsOf(one);
        List<SolverRunResult> those = runsOf(other);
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

    private void addRow(MarkdownTable table, String instance, String solver) {
        List<SolverRunResult> all = runsOf(solver).stream()
                .filter(run -> run.instance().equals(instance))
                .toList();
        DescriptiveStatistics costs = new DescriptiveStatistics(all.stream()
                .filter(SolverRunResult::valid)
                .mapToDouble(SolverRunResult::cost)
                .toArray());
        table.addRow(
                instance,
                solver,
                costs.getN() + " of " + all.size(),
                MarkdownTable.formatNumber(costs.getMean(), 1),
                MarkdownTable.formatNumber(costs.getMin(), 1),
                MarkdownTable.formatNumber(costs.getStandardDeviation(), 1),
                MarkdownTable.formatNumber(gapPercent(instance, costs.getMean()), 2),
                MarkdownTable.formatNumber(
                        all.stream()
                                .flatMapToDouble(run -> run.firstValidSeconds().stream())
                                .average()
                                .orElse(Double.NaN),
                        2));
    }
}
