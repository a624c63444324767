package io.github.lcpsolver.core.insertion;

import it.unimi.dsi.fastutil.Swapper;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A priority queue of insertion positions, by a lower bound on their delta cost. */
final class CandidatePositionQueue {
    /** The first few positions are mostly enough, and finding those by a scan is quicker than sorting. */
    private static final int MAX_SCANS = 12;

    private double[] bounds = {};
    private InsertionPosition[] positions = {};
    private int size;
    private int polled;

    private final IntComparator byBound = (a, b) -> Double.compare(bounds[a], bounds[b]);
    private final Swapper swapper = this::swap;

    void clear() {
        size = 0;
        polled = 0;
    }

    /** Returns a new entry, to be set. */
    InsertionPosition add(double bound) {
        if (size == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * size + 64);
            positions = Arrays.copyOf(positions, bounds.length);
            Arrays.setAll(positions, i -> i < size ? positions[i] : new InsertionPosition());
        }
        bounds[size] = bound;
        return positions[size++];
    }

    /** Returns the next position, if one is left with a bound below the limit. */
    @Nullable
    InsertionPosition poll(double limit) {
        if (polled == size) {
            return null;
        }
        if (polled == MAX_SCANS) {
            it.unimi.dsi.fastutil.Arrays.quickSort(polled, size, byBound, swapper);
        } else if (polled < MAX_SCANS) {
            int best = polled;
            for (int i = best + 1; i < size; i++) {
                best = bounds[i] < bounds[best] ? i : best;
            }
            swap(polled, best);
        }
        return bounds[polled] < limit ? positions[polled++] : null;
    }

    private void swap(int one, int other) {
        double bound = bounds[one];
        bounds[one] = bounds[other];
        bounds[other] = bound;
        InsertionPosition position = positions[one];
        positions[one] = positions[other];
        positions[other] = position;
    }
}
