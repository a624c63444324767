package io.github.lcpsolver.core.insertion;

import it.unimi.dsi.fastutil.Swapper;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Places for an order, each with a lower bound on its price, handed out from the lowest bound up. */
final class InsertionQueue {
    /** Mostly one of the first few settles the matter, and finding those by a scan is quicker than sorting. */
    private static final int MOST_SCANS = 12;

    private double[] bounds = {};
    private InsertionPosition[] spots = {};
    private int size;
    private int handedOut;

    private final IntComparator byBound = (a, b) -> Double.compare(bounds[a], bounds[b]);
    private final Swapper swapper = this::swap;

    void clear() {
        size = 0;
        handedOut = 0;
    }

    /** Returns a new entry, to be set. */
    InsertionPosition add(double bound) {
        if (size == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * size + 64);
            spots = Arrays.copyOf(spots, bounds.length);
            Arrays.setAll(spots, i -> i < size ? spots[i] : new InsertionPosition());
        }
        bounds[size] = bound;
        return spots[size++];
    }

    /** Hands out the next place, if one is left with a bound below the limit. */
    @Nullable
    InsertionPosition next(double limit) {
        if (handedOut == size) {
            return null;
        }
        if (handedOut == MOST_SCANS) {
            it.unimi.dsi.fastutil.Arrays.quickSort(handedOut, size, byBound, swapper);
        } else if (handedOut < MOST_SCANS) {
            int best = handedOut;
            for (int i = best + 1; i < size; i++) {
                best = bounds[i] < bounds[best] ? i : best;
            }
            swap(handedOut, best);
        }
        return bounds[handedOut] < limit ? spots[handedOut++] : null;
    }

    private void swap(int one, int other) {
        double bound = bounds[one];
        bounds[one] = bounds[other];
        bounds[other] = bound;
        InsertionPosition spot = spots[one];
        spots[one] = spots[other];
        spots[other] = spot;
    }
}
