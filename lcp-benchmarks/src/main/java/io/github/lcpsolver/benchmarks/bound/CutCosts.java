package io.github.lcpsolver.benchmarks.bound;

import java.util.List;
import java.util.Map;

/**
 * The 64 cuts with the largest multipliers, each a bit. A path has a cut's bit while it has an odd number of its
 * orders, and pays its multiplier with every second one. Leaving out the other cuts can only lower a reduced cost.
 */
final class CutCosts {
    /** By order: the bits of its cuts. */
    final long[] ofOrder;

    private final double[] multipliers;

    CutCosts(Map<SubsetRowCut, Double> cuts, int orders) {
        List<Map.Entry<SubsetRowCut, Double>> largest = cuts.entrySet().stream()
                .sorted(Map.Entry.<SubsetRowCut, Double>comparingByValue().reversed())
                .limit(Long.SIZE)
                .toList();
        multipliers = largest.stream().mapToDouble(Map.Entry::getValue).toArray();
        ofOrder = new long[orders];
        for (int bit = 0; bit < largest.size(); bit++) {
            for (int order : largest.get(bit).getKey().orders()) {
                ofOrder[order] |= 1L << bit;
            }
        }
    }

    double sum(long bits) {
        double sum = 0;
        for (long left = bits; left != 0; left &= left - 1) {
            sum += multipliers[Long.numberOfTrailingZeros(left)];
        }
        return sum;
    }
}
