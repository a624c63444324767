package io.github.lcpsolver.benchmarks.bound;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/** The labels at one order, by steps of volume and then by cost, in flat arrays for the tests that scan them. */
final class LabelStore {
    private static final int STEPS = 32;

    /** A row has the cost, the memory, the cuts and then the state. */
    private static final int MEMORY = 1;

    private static final int CUT_PARITY = 2;
    private static final int STATE = 3;

    private final TourLimits limits;
    private final CutCosts cuts;
    private final long maxVolume;
    private final int width;
    private final LongArrayList[] rows = new LongArrayList[STEPS + 1];

    /** By step: the least cost of a label there or below. */
    private final double[] cheapest = new double[STEPS + 1];

    LabelStore(TourLimits limits, CutCosts cuts, long maxVolume) {
        this.limits = limits;
        this.cuts = cuts;
        this.maxVolume = maxVolume;
        width = STATE + limits.emptyState().length;
        Arrays.setAll(rows, unused -> new LongArrayList(0));
        Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
    }

    private int stepOf(long volume) {
        return (int) (volume * STEPS / maxVolume);
    }

    void add(long volume, double cost, int memory, long cutParity, long[] state) {
        LongArrayList own = rows[stepOf(volume)];
        int at = own.size();
        while (at > 0 && Double.longBitsToDouble(own.getLong(at - width)) > cost) {
            at -= width;
        }
        long[] row = new long[width];
        row[0] = Double.doubleToLongBits(cost);
        row[MEMORY] = memory;
        row[CUT_PARITY] = cutParity;
        System.arraycopy(state, 0, row, STATE, state.length);
        own.addElements(at, row);
        for (int step = stepOf(volume); step <= STEPS && cost < cheapest[step]; step++) {
            cheapest[step] = cost;
        }
    }

    /** Returns the least cost of the labels that may leave room for some volume. */
    double cheapestBeside(long volume) {
        return cheapest[stepOf(maxVolume - volume)];
    }

    /** Returns the least cost of all labels. */
    double cheapest() {
        return cheapest[STEPS];
    }

    /** Returns whether one of them dominates a label. A heuristic overlooks the memory and the free room. */
    boolean dominates(long volume, double cost, int memory, long cutParity, long[] state, boolean isExact) {
        long forbidden = isExact ? ~memory : 0;
        for (int step = stepOf(volume); step >= 0 && cheapest[step] <= cost; step--) {
            long[] own = rows[step].elements();
            for (int at = 0, end = rows[step].size();
                    at < end && Double.longBitsToDouble(own[at]) <= cost;
                    at += width) {
                if ((own[at + MEMORY] & forbidden) == 0
                        && limits.dominates(own, at + STATE, state, isExact)
                        && Double.longBitsToDouble(own[at]) + cuts.sum(own[at + CUT_PARITY] & ~cutParity) <= cost) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns whether one of them has less than some cost, and makes an allowed tour with the other part. */
    boolean completes(long volume, double maxCost, int memory, long cutParity, long[] state) {
        for (int step = stepOf(maxVolume - volume); step >= 0 && cheapest[step] < maxCost; step--) {
            long[] own = rows[step].elements();
            for (int at = 0, end = rows[step].size();
                    at < end && Double.longBitsToDouble(own[at]) < maxCost;
                    at += width) {
                if ((own[at + MEMORY] & memory) == 0
                        && limits.allowsBoth(own, at + STATE, state)
                        && Double.longBitsToDouble(own[at]) + cuts.sum(own[at + CUT_PARITY] & cutParity) < maxCost) {
                    return true;
                }
            }
        }
        return false;
    }
}
