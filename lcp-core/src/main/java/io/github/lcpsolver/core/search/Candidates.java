package io.github.lcpsolver.core.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Places for an order, each with a lower bound on its price, handed out from the lowest bound up. */
final class Candidates {
    private double[] bounds = {};
    private Spot[] spots = {};
    private int size;

    void clear() {
        size = 0;
    }

    /** Returns a new entry, to be set. */
    Spot add(double bound) {
        if (size == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * size + 64);
            spots = Arrays.copyOf(spots, bounds.length);
            Arrays.setAll(spots, i -> i < size ? spots[i] : new Spot());
        }
        bounds[size] = bound;
        return spots[size++];
    }

    /** Hands out the next place, if one is left with a bound below the limit. */
    @Nullable
    Spot next(double limit) {
        int best = -1;
        double lowest = limit;
        for (int i = 0; i < size; i++) {
            if (bounds[i] < lowest) {
                lowest = bounds[i];
                best = i;
            }
        }
        if (best < 0) {
            return null;
        }
        bounds[best] = Double.POSITIVE_INFINITY;
        return spots[best];
    }
}
