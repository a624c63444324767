package io.github.lcpsolver.benchmarks.quality;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.inference.WilcoxonSignedRankTest;

/**
 * The runs of a benchmark and their statistics. Gap = 100 × (cost / reference − 1), where the reference is the best
 * known cost, or the best cost of these runs if none is known.
 */
final class BenchmarkStatistics {
    private static final int MAX_PAIRS_FOR_EXACT_TEST = 20;

    /** The gap that the Wilcoxon test uses for a run without a valid plan: worse than any real gap. */
    private static final double INVALID_RUN_GAP = 1e6;

    final List<SolverRunResult> runs = new ArrayList<>();
    private final Map<String, Double> bestKnownCosts = new LinkedHashMap<>();

    void setBestKnownCost(String instance, double bestKnown) {
        bestKnownCosts.put(instance, bestKnown);
    }

    void add(SolverRunResult run) {
        runs.add(run);
    }

    double bestCost(String instance) {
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
        return runs.stream().filter(run -> run.solver().equals(solver)).toList();
    }

    String toCsv() {
        return runs.stream()
                .map(run -> String.format(
                        Locale.ROOT,
                        "\"%s\",\"%s\",%d,%b,%.3f,%s,%.2f,%s",
                        run.instance().replace("\"", "\"\""),
                        run.solver(),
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

    String toMarkdown() {
        MarkdownTable perInstance = new MarkdownTable(
                "instance", "algorithm", "valid", "mean", "best", "deviation", "gap, %", "first valid, s");
        bestKnownCosts
                .keySet()
                .forEach(instance -> solverNames().forEach(solver -> addRow(perInstance, instance, solver)));
        String first = solverNames().get(0);
        MarkdownTable overall = new MarkdownTable("algorithm", "valid", "mean gap, %", "Wilcoxon p against " + first);
        for (String solver : solverNames()) {
            double[] gaps = runsOf(solver).stream()
                    .filter(SolverRunResult::valid)
                    .mapToDouble(this::gapForRanking)
                    .toArray();
            overall.addRow(
                    solver,
                    gaps.length + " of " + runsOf(solver).size(),
                    MarkdownTable.formatNumber(new DescriptiveStatistics(gaps).getMean(), 2),
                    solver.equals(first) ? "" : MarkdownTable.formatNumber(wilcoxonPValue(first, solver), 4));
        }
        return perInstance + "\n" + overall;
    }

    /** Returns the two-sided p of the signed-rank test on the gaps, paired by instance and seed, with ties left out. */
    double wilcoxonPValue(String one, String other) {
        List<SolverRunResult> these = runsOf(one);
        List<SolverRunResult> those = runsOf(other);
        double[] differences = IntStream.range(0, these.size())
                .mapToDouble(i -> gapForRanking(these.get(i)) - gapForRanking(those.get(i)))
                .filter(difference -> Math.abs(difference) > 1e-9)
                .toArray();
        return differences.length == 0
                ? 1
                : Math.min(
                        1,
                        new WilcoxonSignedRankTest()
                                .wilcoxonSignedRankTest(
                                        new double[differences.length],
                                        differences,
                                        differences.length <= MAX_PAIRS_FOR_EXACT_TEST));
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
