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
    public final int[][] ordersOfType;

    /** By order: about the least expense of a tour for it alone. */
    public final double[] minTourCost;

    /** The mean length from a farm to its few nearest others. */
    public final double meanFarmSpacing;

    /** No leg or order of a likely plan has a higher expense. */
    public final double maxItemCost;

    private long longestLeg = 1;

    public ProximityData(Instance instance) {
        int[] places = instance.orders.place;
        TravelData travel = instance.travel;
        neighbours = IntStream.range(0, places.length)
                .mapToObj(order -> nearestOrders(order, places, travel))
                .toArray(int[][]::new);
        remoteness = instance.nearest.remoteness;
        meanRemoteness = instance.nearest.meanRemoteness;
        shiftsNear = instance.abattoirs.stream()
                .map(abattoir -> shiftsNear(instance, abattoir))
                .toArray(int[][]::new);
        int[] bases = IntStream.concat(
                        instance.abattoirs.stream().mapToInt(abattoir -> abattoir.place),
                        instance.vehicles.stream().mapToInt(vehicle -> vehicle.home))
                .distinct()
                .toArray();
        double leastRate = instance.vehicles.stream()
                .mapToDouble(vehicle -> vehicle.costPerLength)
                .min()
                .orElse(1);
        minTourCost = IntStream.range(0, places.length)
                .mapToDouble(order ->
                        leastRate * ((double) lengthFromNearestBase(bases, places[order], travel) + remoteness[order])
                                + (double) instance.costModel.perTour)
                .toArray();
        ordersOfType = IntStream.range(0, instance.orders.types.size())
                .mapToObj(type -> IntStream.range(0, places.length)
                        .filter(order -> instance.orders.heads[order][type] > 0)
                        .toArray())
                .toArray(int[][]::new);
        meanFarmSpacing = IntStream.range(0, places.length)
                .flatMap(order -> Arrays.stream(neighbours[order])
                        .map(other -> travel.length(places[order], places[other]))
                        .filter(length -> length > 0)
                        .limit(3))
                .average()
                .orElse(meanRemoteness);
        double rate = instance.vehicles.stream()
                .mapToDouble(vehicle -> vehicle.costPerLength)
                .reduce(1, Math::max);
        maxItemCost = Math.max(rate * (double) longestLeg, instance.costModel.maxFixedCost());
    }

    private static int[] shiftsNear(Instance instance, AbattoirData abattoir) {
        int[] open = IntStream.range(0, instance.days)
                .filter(day -> !instance.isPast(day))
                .flatMap(day -> IntStream.range(instance.firstShift[day], instance.firstShift[day + 1]))
                .toArray();
        int[] near = Arrays.stream(open)
                .filter(shift -> isBasedNear(instance, instance.shiftVehicle[shift], abattoir))
                .toArray();
        return near.length > 0
                ? near
                : open.length > 0 ? open : IntStream.range(0, instance.shifts).toArray();
    }

    private static boolean isBasedNear(Instance instance, VehicleData vehicle, AbattoirData abattoir) {
        int shortest = instance.abattoirs.stream()
                .mapToInt(other -> NearestAbattoirs.shorterLength(instance.travel, vehicle.home, other))
                .min()
                .orElseThrow();
        return instance.nearest.isNear(
                NearestAbattoirs.shorterLength(instance.travel, vehicle.home, abattoir), shortest);
    }

    private int[] nearestOrders(int order, int[] places, TravelData travel) {
        long[] kept = new long[Math.min(NEIGHBOURS, places.length - 1)];
        Arrays.fill(kept, Long.MAX_VALUE);
        for (int other = 0; other < places.length; other++) {
            int length = travel.length(places[order], places[other]);
            longestLeg = Math.max(longestLeg, length);
            if (!travel.isSymmetric()) {
                length = Math.min(length, travel.lengthInto(places[order], places[other]));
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

    private int lengthFromNearestBase(int[] bases, int place, TravelData travel) {
        int least = Integer.MAX_VALUE;
        for (int base : bases) {
            least = Math.min(least, travel.length(base, place));
            longestLeg = Math.max(longestLeg, Math.max(travel.length(base, place), travel.lengthInto(base, place)));
        }
        return least;
    }
}
