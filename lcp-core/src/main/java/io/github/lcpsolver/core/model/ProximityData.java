package io.github.lcpsolver.core.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/** What the search needs to know of distances at large: who is near whom, and how long a typical leg is. */
public final class ProximityData {
    private static final int NEIGHBOURS = 80;

    /** By order: the nearest other orders, the nearest first. */
    public final int[][] neighbours;

    /** See {@link NearestAbattoirs}. */
    public final int[] remoteness;

    public final double meanRemoteness;

    /** By abattoir: the shifts that can take more tours, of the lorries that are at home in its region. */
    public final int[][] shiftsNear;

    /** By type: the orders that hold it. */
    public final int[][] ofType;

    /** By order: about the least expense of a tour for it alone. */
    public final double[] leastTour;

    /** The mean length from a farm to its few nearest others. */
    public final double spacing;

    /** No leg or order of a likely plan has a higher expense. */
    public final double dearest;

    private long longestLeg = 1;

    public ProximityData(Instance instance) {
        int[] places = instance.orders.place;
        TravelData legs = instance.legs;
        neighbours = IntStream.range(0, places.length)
                .mapToObj(order -> nearest(order, places, legs))
                .toArray(int[][]::new);
        remoteness = instance.catchment.remoteness;
        meanRemoteness = instance.catchment.meanRemoteness;
        shiftsNear =
                instance.sites.stream().map(site -> shiftsNear(instance, site)).toArray(int[][]::new);
        int[] bases = IntStream.concat(
                        instance.sites.stream().mapToInt(site -> site.place),
                        instance.lorries.stream().mapToInt(lorry -> lorry.home))
                .distinct()
                .toArray();
        double leastRate =
                instance.lorries.stream().mapToDouble(lorry -> lorry.rate).min().orElse(1);
        leastTour = IntStream.range(0, places.length)
                .mapToDouble(order -> leastRate * ((double) nearestBase(bases, places[order], legs) + remoteness[order])
                        + (double) instance.tariff.perTour)
                .toArray();
        ofType = IntStream.range(0, instance.orders.types.size())
                .mapToObj(type -> IntStream.range(0, places.length)
                        .filter(order -> instance.orders.heads[order][type] > 0)
                        .toArray())
                .toArray(int[][]::new);
        spacing = IntStream.range(0, places.length)
                .flatMap(order -> Arrays.stream(neighbours[order])
                        .map(other -> legs.length(places[order], places[other]))
                        .filter(length -> length > 0)
                        .limit(3))
                .average()
                .orElse(meanRemoteness);
        double rate = instance.lorries.stream().mapToDouble(lorry -> lorry.rate).reduce(1, Math::max);
        dearest = Math.max(rate * (double) longestLeg, instance.tariff.dearest());
    }

    private static int[] shiftsNear(Instance instance, AbattoirData site) {
        int[] open = IntStream.range(0, instance.days)
                .filter(day -> !instance.isOver(day))
                .flatMap(day -> IntStream.range(instance.firstShift[day], instance.firstShift[day + 1]))
                .toArray();
        int[] near = Arrays.stream(open)
                .filter(shift -> isAtHome(instance, instance.shiftLorry[shift], site))
                .toArray();
        return near.length > 0
                ? near
                : open.length > 0 ? open : IntStream.range(0, instance.shifts).toArray();
    }

    private static boolean isAtHome(Instance instance, VehicleData lorry, AbattoirData site) {
        int shortest = instance.sites.stream()
                .mapToInt(other -> NearestAbattoirs.apart(instance.legs, lorry.home, other))
                .min()
                .orElseThrow();
        return instance.catchment.isNear(NearestAbattoirs.apart(instance.legs, lorry.home, site), shortest);
    }

    private int[] nearest(int order, int[] places, TravelData legs) {
        long[] kept = new long[Math.min(NEIGHBOURS, places.length - 1)];
        Arrays.fill(kept, Long.MAX_VALUE);
        for (int other = 0; other < places.length; other++) {
            int length = legs.length(places[order], places[other]);
            longestLeg = Math.max(longestLeg, length);
            if (!legs.isSymmetric()) {
                length = Math.min(length, legs.lengthInto(places[order], places[other]));
            }
            long key = (long) length << Integer.SIZE | other;
            if (other != order && key < kept[kept.length - 1]) {
                int at = -Arrays.binarySearch(kept, key) - 1;
                System.arraycopy(kept, at, kept, at + 1, kept.length - at - 1);
                kept[at] = key;
            }
        }
        return Arrays.stream(kept).mapToInt(key -> (int) key).toArray();
    }

    private int nearestBase(int[] bases, int place, TravelData legs) {
        int least = Integer.MAX_VALUE;
        for (int base : bases) {
            least = Math.min(least, legs.length(base, place));
            longestLeg = Math.max(longestLeg, Math.max(legs.length(base, place), legs.lengthInto(base, place)));
        }
        return least;
    }
}
