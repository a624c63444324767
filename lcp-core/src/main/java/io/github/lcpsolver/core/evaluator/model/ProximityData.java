package io.github.lcpsolver.core.evaluator.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** Neighbour lists, regions and the scales of distance, which the search needs and the screening does not. */
public final class ProximityData {

    /** By order: the nearest other orders, the nearest first. */
    public final int[][] neighbours;

    /** The shifts of the days that are not past. */
    public final int[] openShifts;

    /** By abattoir: those among them whose vehicles are based near it or tied to it, or else all. */
    public final int[][] shiftsNear;

    /** By order: an estimate of the least cost of a tour for it alone. */
    public final double[] minTourCost;

    /** The mean length from a farm to its three nearest others. */
    public final double meanFarmSpacing;

    /** The largest cost of one leg or one order: the scale of the highest penalties. */
    public final double maxItemCost;

    private long longestLeg;

    /** Once the signal is raised, the neighbour lists are only rough. */
    public ProximityData(Instance instance, StopSignal stop) {
        int[] places = instance.orders.place;
        TravelData travel = instance.travel;
        NeighbourLists lists = new NeighbourLists(places, travel, stop);
        neighbours = lists.nearest;
        longestLeg = lists.longestLeg;
        int[] remoteness = instance.nearest.remoteness;
        openShifts = IntStream.range(0, instance.days)
                .filter(day -> !instance.isPast(day))
                .flatMap(instance::shiftsOf)
                .toArray();
        shiftsNear = instance.abattoirs.stream()
                .map(abattoir -> shiftsNear(instance, abattoir))
                .toArray(int[][]::new);
        int[] bases = IntStream.concat(
                        instance.abattoirs.stream().mapToInt(abattoir -> abattoir.place),
                        instance.vehicles.stream().mapToInt(vehicle -> vehicle.home))
                .distinct()
                .toArray();
        DoubleSummaryStatistics costPerLength = instance.vehicles.stream()
                .mapToDouble(vehicle -> vehicle.costPerLength)
                .summaryStatistics();
        minTourCost = new double[places.length];
        for (int order = 0; order < places.length; order++) {
            double length = (double) lengthFromNearestBase(bases, places[order], travel) + remoteness[order];
            minTourCost[order] = costPerLength.getMin() * length + (double) instance.costModel.perTour;
        }
        meanFarmSpacing = IntStream.range(0, places.length)
                .flatMap(order -> Arrays.stream(neighbours[order])
                        .map(other -> travel.length(places[order], places[other]))
                        .filter(length -> length > 0)
                        .limit(3))
                .average()
                .orElse(instance.nearest.meanRemoteness);
        maxItemCost =
                Math.max(Math.max(1, costPerLength.getMax()) * (double) longestLeg, instance.costModel.maxFixedCost());
    }

    private int[] shiftsNear(Instance instance, AbattoirData abattoir) {
        int[] near = Arrays.stream(openShifts)
                .filter(shift -> isBasedNear(instance, instance.shiftVehicle[shift].home, abattoir)
                        || Arrays.asList(instance.shiftVehicle[shift].ownAbattoirs)
                                .contains(abattoir))
                .toArray();
        return near.length > 0
                ? near
                : openShifts.length > 0
                        ? openShifts
                        : IntStream.range(0, instance.shifts).toArray();
    }

    private static boolean isBasedNear(Instance instance, int home, AbattoirData abattoir) {
        IntStream lengths = instance.abattoirs.stream().mapToInt(other -> instance.nearest.shorterLength(home, other));
        return instance.nearest.isNear(home, abattoir, lengths.min().orElseThrow());
    }

    private int lengthFromNearestBase(int[] bases, int place, TravelData travel) {
        int min = Integer.MAX_VALUE;
        for (int base : bases) {
            int out = travel.length(base, place);
            min = Math.min(min, out);
            longestLeg =
                    Math.max(longestLeg, travel.isSymmetric() ? out : Math.max(out, travel.lengthInto(base, place)));
        }
        return min;
    }
}
