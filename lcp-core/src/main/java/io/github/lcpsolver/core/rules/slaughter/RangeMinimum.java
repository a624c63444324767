package io.github.lcpsolver.core.rules.slaughter;

import java.util.stream.IntStream;

/** Finds the index of the least of some values between any two indices, by a sparse table. Ties go to the highest. */
final class RangeMinimum {
    private final double[] values;
    /** By level l, then index i: the answer for the 2^l values from i on. */
    private final int[][] least;

    RangeMinimum(double[] values) {
        this.values = values;
        least = new int[levelOf(values.length) + 1][];
        least[0] = IntStream.range(0, values.length).toArray();
        for (int level = 1; level < least.length; level++) {
            least[level] = new int[values.length + 1 - (1 << level)];
            for (int i = 0; i < least[level].length; i++) {
                least[level][i] = lesser(least[level - 1][i], least[level - 1][i + (1 << (level - 1))]);
            }
        }
    }

    /** Both ends are included. */
    int between(int first, int last) {
        int level = levelOf(last + 1 - first);
        return lesser(least[level][first], least[level][last + 1 - (1 << level)]);
    }

    private int lesser(int lower, int higher) {
        return values[lower] < values[higher] ? lower : higher;
    }

    private static int levelOf(int count) {
        return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(count);
    }
}
