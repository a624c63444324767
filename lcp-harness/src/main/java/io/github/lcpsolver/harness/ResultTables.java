package io.github.lcpsolver.harness;

import io.github.lcpsolver.harness.internal.MarkdownTable;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** The two tables of a benchmark: by instance and solver, and by solver with the test against the first. */
final class ResultTables {
    final MarkdownTable byInstance = new MarkdownTable(
            "instance",
            "algorithm",
            "valid",
            "mean",
            "best",
            "deviation",
            "gap, %",
            "first valid, s",
            "gap to the bound, %");
    final MarkdownTable bySolver;

    private final BenchmarkResults results;

    ResultTables(BenchmarkResults results) {
        this.results = results;
        List<String> solvers = results.solverNames();
        results.runs.stream()
                .map(SolverRunResult::instance)
                .distinct()
                .forEach(instance -> solvers.forEach(solver -> addRow(instance, solver)));
        bySolver = new MarkdownTable(
                "algorithm",
                "valid",
                "mean gap, %",
                "Wilcoxon p against " + solvers.get(0) + (solvers.size() > 2 ? ", with Holm's correction" : ""),
                "primal integral, s",
                "crashed or overran");
        for (String solver : solvers) {
            List<SolverRunResult> runs = results.runsOf(solver);
            bySolver.addRow(
                    solver,
                    runs.stream().filter(SolverRunResult::valid).count() + " of " + runs.size(),
                    MarkdownTable.formatNumber(results.meanGap(solver).orElse(Double.NaN), 2),
                    solver.equals(solvers.get(0))
                            ? ""
                            : MarkdownTable.formatNumber(
                                    results.holmPValue(solver).orElse(Double.NaN), 4),
                    MarkdownTable.formatNumber(
                            runs.stream()
                                    .mapToDouble(results::primalIntegral)
                                    .average()
                                    .orElseThrow(),
                            3),
                    "" + runs.stream().filter(run -> !run.failure().isEmpty()).count());
        }
    }

    private void addRow(String instance, String solver) {
        List<SolverRunResult> all = results.runsOf(solver).stream()
                .filter(run -> run.instance().equals(instance))
                .toList();
        DescriptiveStatistics costs = new DescriptiveStatistics(all.stream()
                .filter(SolverRunResult::valid)
                .mapToDouble(SolverRunResult::cost)
                .toArray());
        byInstance.addRow(
                instance,
                solver,
                costs.getN() + " of " + all.size(),
                MarkdownTable.formatNumber(costs.getMean(), 1),
                MarkdownTable.formatNumber(costs.getMin(), 1),
                MarkdownTable.formatNumber(costs.getStandardDeviation(), 1),
                MarkdownTable.formatNumber(results.gapPercent(instance, costs.getMean()), 2),
                MarkdownTable.formatNumber(
                        all.stream()
                                .flatMapToDouble(run -> run.firstValidSeconds().stream())
                                .average()
                                .orElse(Double.NaN),
                        2),
                MarkdownTable.formatNumber(results.boundGapPercent(instance, costs.getMean()), 2));
    }
}
