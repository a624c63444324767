package io.github.lcpsolver.core.search.insertion;

import java.util.Arrays;

/** A priority queue of insertion positions, by a lower bound on their delta cost. */
final class CandidatePositionQueue {
    /** The first few positions are mostly enough, and finding those by a scan is quicker than sorting. */
    private static final int MAX_SCANS = 12;

    /** The sequence number of a position is in the low half of its key, and its bound, as ordered bits, in the high. */
    private long[] keys = new long[64];
    /** By sequence number: the shift, the turn, the index and the earliest period. */
    private int[] positions = new int[4 * keys.length];

    private int size;
    private int polled;

    void clear() {
        size = 0;
        polled = 0;
    }

    /** Adds a position. It must not follow a {@link #poll} before the queue is cleared. */
    void add(double bound, int shift, int turn, int index, int earliestPeriod) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            positions = Arrays.copyOf(positions, 8 * size);
        }
        positions[4 * size] = shift;
        positions[4 * size + 1] = turn;
        positions[4 * size + 2] = index;
        positions[4 * size + 3] = earliestPeriod;
        keys[size] = keyOf(bound) | size;
        size++;
    }

    /** Takes out the next position, and returns false if none is left with a bound below the limit. */
    boolean poll(double limit, InsertionPosition next) {
        long end = keyOf(limit) | Integer.MAX_VALUE;
        long key = polled++ < MAX_SCANS ? removeLeastByScan(end) : removeLeastOfSorted();
        if (key >= end) {
            return false;
        }
        int at = 4 * (int) key;
        next.set(positions[at], positions[at + 1], positions[at + 2], positions[at + 3]);
        return true;
    }

    /**
     * It drops the keys from the end on as it goes. Comparisons are by sign bits, since branches could not be
     * predicted.
     */
    private long removeLeastByScan(long end) {
        long least = end;
        int kept = 0;
        for (int i = 0; i < size; i++) {
            long below = keys[i] - least;
            long other = keys[i] - (below & below >> 63);
            least += below & below >> 63;
            keys[kept] = other;
            kept += (int) ((other - end) >>> 63);
        }
        size = kept;
        return least;
    }

    private long removeLeastOfSorted() {
        int next = polled - 1 - MAX_SCANS;
        if (next == 0) {
            Arrays.sort(keys, 0, size);
        }
        return next < size ? keys[next] : Long.MAX_VALUE;
    }

    /** Keys keep the order of the bounds, and differ by less than 2⁶³. */
    private static long keyOf(double bound) {
        int bits = Float.floatToRawIntBits((float) bound);
        return (long) (bits ^ (bits >> 31 & Integer.MAX_VALUE)) >> 1 << Integer.SIZE;
    }
}
