package io.github.lcpsolver.core.evaluator.model;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds each order's nearest others. The orders are sorted by their length from an outlying place, and each looks
 * outwards from its own rank. For estimated legs the triangle inequality says when to stop: no order is nearer than the
 * difference of the two lengths. On a matrix it looks at all, unless it is out of time.
 */
final class NeighbourLists {
    private static final int NEIGHBOURS = 80;

    /** The most by which rounding can break the triangle inequality. */
    private static final int ROUNDING = 100;

    /** By order: the nearest other orders, the nearest first. */
    final int[][] nearest;

    /** The longest leg that it has met. */
    long longestLeg;

    private final TravelData travel;
    private final int[] places;
    private final int[] fromOutlier;
    private final int[] sorted;

    NeighbourLists(int[] places, TravelData travel, StopSignal stop) {
        this.places = places;
        this.travel = travel;
        int outlier = Arrays.stream(places)
                .reduce((a, b) -> travel.length(places[0], b) > travel.length(places[0], a) ? b : a)
                .orElse(0);
        fromOutlier = Arrays.stream(places)
                .map(place -> travel.length(outlier, place))
                .toArray();
        longestLeg = Math.max(1, Arrays.stream(fromOutlier).max().orElse(0));
        sorted = IntStream.range(0, places.length).toArray();
        IntArrays.stableSort(sorted, (a, b) -> Integer.compare(fromOutlier[a], fromOutlier[b]));
        nearest = new int[places.length][];
        int reach = places.length;
        for (int rank = 0; rank < places.length; rank++) {
            reach = stop.isRaisedAt(rank) ? 2 * NEIGHBOURS : reach;
            nearest[sorted[rank]] = nearestTo(rank, reach);
        }
    }

    /** Looks at the orders up to so many ranks away. An entry is a length in its high half, and an order in its low. */
    private int[] nearestTo(int rank, int reach) {
        long[] kept = new long[Math.min(NEIGHBOURS, places.length - 1)];
        Arrays.fill(kept, Long.MAX_VALUE);
        boolean below = true;
        boolean above = true;
        for (int away = 1; away <= reach && (below || above); away++) {
            below = below && rank - away >= 0 && offer(sorted[rank], sorted[rank - away], kept);
            above = above && rank + away < places.length && offer(sorted[rank], sorted[rank + away], kept);
        }
        return Arrays.stream(kept).mapToInt(entry -> (int) entry).toArray();
    }

    /** Keeps another order if it is near enough, and returns false if none of a further rank can be. */
    private boolean offer(int order, int other, long[] kept) {
        int length = travel.length(places[order], places[other]);
        longestLeg = Math.max(longestLeg, length);
        if (!travel.isSymmetric()) {
            length = Math.min(length, travel.lengthInto(places[order], places[other]));
        }
        long entry = (long) length << Integer.SIZE | other;
        if (entry < kept[kept.length - 1]) {
            int at = -Arrays.binarySearch(kept, entry) - 1;
            System.arraycopy(kept, at, kept, at + 1, kept.length - at - 1);
            kept[at] = entry;
        }
        return travel.mayHaveShortcuts()
                || Math.abs(fromOutlier[order] - fromOutlier[other]) - ROUNDING
                        <= kept[kept.length - 1] >> Integer.SIZE;
    }
}
