package io.github.lcpsolver.core.search;

import java.util.Arrays;

/** Places for an order, each with a lower bound on its price, handed out from the lowest bound up. */
final class Candidates {
    /** The index of a place that is a new tour. */
    static final int ALONE = -1;

    /** The place that {@link #next} handed out last. */
    int shift;

    int rank;
    int index;
    int hold;

    private double[] bounds = new double[64];
    private int[] places = new int[4 * 64];
    private int size;

    void clear() {
        size = 0;
    }

    void add(double bound, int inShift, int atRank, int atIndex, int withHold) {
        if (size == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * size);
            places = Arrays.copyOf(places, 8 * size);
        }
        bounds[size] = bound;
        places[4 * size] = inShift;
        places[4 * size + 1] = atRank;
        places[4 * size + 2] = atIndex;
        places[4 * size + 3] = withHold;
        size++;
    }

    /** Turns to the next place, and returns false if none is left with a bound below the limit. */
    boolean next(double limit) {
        int best = -1;
        double lowest = limit;
        for (int i = 0; i < size; i++) {
            if (bounds[i] < lowest) {
                lowest = bounds[i];
                best = i;
            }
        }
        if (best < 0) {
            return false;
        }
        shift = places[4 * best];
        rank = places[4 * best + 1];
        index = places[4 * best + 2];
        hold = places[4 * best + 3];
        size--;
        bounds[best] = bounds[size];
        System.arraycopy(places, 4 * size, places, 4 * best, 4);
        return true;
    }
}
