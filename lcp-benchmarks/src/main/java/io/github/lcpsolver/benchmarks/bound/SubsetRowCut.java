package io.github.lcpsolver.benchmarks.bound;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** At most one tour of a plan has two or more of three orders (Jepsen, Petersen, Spoorendonk and Pisinger 2008). */
record SubsetRowCut(List<Integer> orders) {
    private static final double MIN_VIOLATION = 0.02;
    private static final int CUTS_PER_ORDER = 1;

    boolean counts(List<Integer> stops) {
        int shared = 0;
        for (Integer order : orders) {
            shared += stops.contains(order) ? 1 : 0;
        }
        return shared >= 2;
    }

    /** Returns those that a solution breaks most, with few on any one order. */
    static List<SubsetRowCut> brokenBy(Map<Column, Double> solution, int orders) {
        double[][] together = new double[orders][orders];
        solution.forEach((column, value) ->
                column.stops().forEach(one -> column.stops().forEach(other -> together[one][other] += value)));
        Map<SubsetRowCut, Double> broken = new LinkedHashMap<>();
        for (int i = 0; i < orders; i++) {
            for (int j = 0; j < i; j++) {
                for (int k = 0; k < j; k++) {
                    if (together[i][j] + together[i][k] + together[j][k] > 1 + MIN_VIOLATION) {
                        SubsetRowCut cut = new SubsetRowCut(List.of(i, j, k));
                        broken.put(
                                cut,
                                solution.entrySet().stream()
                                        .filter(entry ->
                                                cut.counts(entry.getKey().stops()))
                                        .mapToDouble(Map.Entry::getValue)
                                        .sum());
                    }
                }
            }
        }
        int[] uses = new int[orders];
        List<SubsetRowCut> cuts = new ArrayList<>();
        broken.entrySet().stream()
                .filter(entry -> entry.getValue() > 1 + MIN_VIOLATION)
                .sorted(Map.Entry.<SubsetRowCut, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .forEachOrdered(cut -> {
                    if (cut.orders.stream().allMatch(order -> uses[order] < CUTS_PER_ORDER)) {
                        cut.orders.forEach(order -> uses[order]++);
                        cuts.add(cut);
                    }
                });
        return cuts;
    }
}
