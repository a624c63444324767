package io.github.lcpsolver.core.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/** What the search needs to know of distances at large: who is near whom, and how long a typical leg is. */
public final class Geography {
    private static final int NEIGHBOURS = 80;

    /** By order: the nearest other orders, the nearest first. */
    public final int[][] neighbours;
    /** By order: the metres to the nearest abattoir. */
    public final int[] remoteness;

    public final double meanRemoteness;
    /** No leg that a plan is likely to use is longer. */
    public final double longestLeg;

    public Geography(Instance instance) {
        int[] places = instance.orders.place;
        Legs legs = instance.legs;
        neighbours = IntStream.range(0, places.length)
                .mapToObj(order -> nearest(order, places, legs))
                .toArray(int[][]::new);
        remoteness = Arrays.stream(places)
                .map(place -> instance.sites.stream()
                        .mapToInt(site -> Math.min(legs.metres[place][site.place], legs.metres[site.place][place]))
                        .min()
                        .orElseThrow())
                .toArray();
        meanRemoteness = Math.max(1, Arrays.stream(remoteness).average().orElse(0));
        long longest = 1;
        for (int[] row : legs.metres) {
            for (int metres : row) {
                longest = Math.max(longest, metres);
            }
        }
        longestLeg = (double) longest;
    }

    private static int[] nearest(int order, int[] places, Legs legs) {
        int[] from = legs.metres[places[order]];
        int[] to = legs.metresTo[places[order]];
        long[] kept = new long[Math.min(NEIGHBOURS, places.length - 1)];
        Arrays.fill(kept, Long.MAX_VALUE);
        for (int other = 0; other < places.length; other++) {
            long key = (long) Math.min(from[places[other]], to[places[other]]) << Integer.SIZE | other;
            if (other != order && key < kept[kept.length - 1]) {
                int at = -Arrays.binarySearch(kept, key) - 1;
                System.arraycopy(kept, at, kept, at + 1, kept.length - at - 1);
                kept[at] = key;
            }
        }
        return Arrays.stream(kept).mapToInt(key -> (int) key).toArray();
    }
}
