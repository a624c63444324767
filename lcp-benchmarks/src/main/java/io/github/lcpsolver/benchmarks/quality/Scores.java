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
 * The trials of a campaign, and their statistics. A gap is in percent above the best known, or else above the best of
 * the campaign.
 */
final class Scores {
    private static final int MOST_PAIRS_FOR_THE_EXACT_TEST = 20;

    /** The gap of a run without a valid plan, in the test: worse than any other. */
    private static final double FAILED = 1e6;

    final List<Trial> trials = new ArrayList<>();
    private final Map<String, Double> known = new LinkedHashMap<>();

    void know(String instance, double bestKnown) {
        known.put(instance, bestKnown);
    }

    void add(Trial trial) {
        trials.add(trial);
    }

    double best(String instance) {
        return trials.stream()
                .filter(trial -> trial.valid() && trial.instance().equals(instance))
                .mapToDouble(Trial::cost)
                .reduce(known.getOrDefault(instance, Double.POSITIVE_INFINITY), Math::min);
    }

    double gap(String instance, double cost) {
        double reference = known.getOrDefault(instance, Double.POSITIVE_INFINITY);
        reference = Double.isFinite(reference) ? reference : best(instance);
        return cost == reference ? 0 : 100 * (cost / reference - 1);
    }

    List<String> contenders() {
        return trials.stream().map(Trial::contender).distinct().toList();
    }

    List<Trial> of(String contender) {
        return trials.stream()
                .filter(trial -> trial.contender().equals(contender))
                .toList();
    }

    String csv() {
        return trials.stream()
                .map(trial -> String.format(
                        Locale.ROOT,
                        "\"%s\",\"%s\",%d,%b,%.3f,%s,%.2f,%s",
                        trial.instance().replace("\"", "\"\""),
                        trial.contender(),
                        trial.seed(),
                        trial.valid(),
                        trial.cost(),
                        trial.valid() ? Markdown.number(gap(trial.instance(), trial.cost()), 3) : "",
                        trial.seconds(),
                        trial.valid() ? Markdown.number(trial.firstValid().orElseThrow(), 2) : ""))
                .collect(Collectors.joining(
                        "\n", "instance,algorithm,seed,valid,cost,gapPercent,seconds,firstValidSeconds\n", "\n"));
    }

    String markdown() {
        Markdown runs =
                new Markdown("instance", "algorithm", "valid", "mean", "best", "deviation", "gap, %", "first valid, s");
        known.keySet().forEach(instance -> contenders().forEach(contender -> addRow(runs, instance, contender)));
        String first = contenders().get(0);
        Markdown overall = new Markdown("algorithm", "valid", "mean gap, %", "Wilcoxon p against " + first);
        for (String contender : contenders()) {
            double[] gaps = of(contender).stream()
                    .filter(Trial::valid)
                    .mapToDouble(this::gapOrFailure)
                    .toArray();
            overall.row(
                    contender,
                    gaps.length + " of " + of(contender).size(),
                    Markdown.number(new DescriptiveStatistics(gaps).getMean(), 2),
                    contender.equals(first) ? "" : Markdown.number(wilcoxon(first, contender), 4));
        }
        return runs + "\n" + overall;
    }

    /** Returns the two-sided p of the signed-rank test on the gaps, paired by instance and seed, with ties left out. */
    double wilcoxon(String one, String other) {
        List<Trial> these = of(one);
        List<Trial> those = of(other);
        double[] differences = IntStream.range(0, these.size())
                .mapToDouble(i -> gapOrFailure(these.get(i)) - gapOrFailure(those.get(i)))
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
                                        differences.length <= MOST_PAIRS_FOR_THE_EXACT_TEST));
    }

    private double gapOrFailure(Trial trial) {
        return trial.valid() ? gap(trial.instance(), trial.cost()) : FAILED;
    }

    private void addRow(Markdown table, String instance, String contender) {
        List<Trial> all = of(contender).stream()
                .filter(trial -> trial.instance().equals(instance))
                .toList();
        DescriptiveStatistics costs = new DescriptiveStatistics(
                all.stream().filter(Trial::valid).mapToDouble(Trial::cost).toArray());
        table.row(
                instance,
                contender,
                costs.getN() + " of " + all.size(),
                Markdown.number(costs.getMean(), 1),
                Markdown.number(costs.getMin(), 1),
                Markdown.number(costs.getStandardDeviation(), 1),
                Markdown.number(gap(instance, costs.getMean()), 2),
                Markdown.number(
                        all.stream()
                                .flatMapToDouble(trial -> trial.firstValid().stream())
                                .average()
                                .orElse(Double.NaN),
                        2));
    }
}
