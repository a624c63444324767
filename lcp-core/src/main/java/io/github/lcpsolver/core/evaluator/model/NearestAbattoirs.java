package io.github.lcpsolver.core.evaluator.model;

import java.util.Arrays;
import java.util.Comparator;

/** The abattoirs that are worth trying for each order, and how far away the nearest is. */
public final class NearestAbattoirs {
    /** An abattoir is near an order if it is at most this × the mean remoteness farther away than the nearest. */
    private static final double NEAR_MARGIN = 2;

    /** By order: the length of the way to the nearest abattoir that takes it. */
    public final int[] remoteness;

    /** The mean of those, at least 1: the scale of penalties and temperatures. */
    public final double meanRemoteness;

    /** By order: the near abattoirs that take it, the nearest first. There is at least one. */
    public final AbattoirData[][] near;

    private final TravelData travel;
    private final double nearMargin;

    NearestAbattoirs(Instance instance) {
        travel = instance.travel;
        int[] places = instance.orders.place;
        near = new AbattoirData[places.length][];
        Arrays.setAll(near, order -> allowedByDistance(instance, order));
        remoteness = new int[places.length];
        Arrays.setAll(remoteness, order -> shorterLength(places[order], near[order][0]));
        meanRemoteness = Math.max(1, Arrays.stream(remoteness).average().orElse(0));
        nearMargin = NEAR_MARGIN * meanRemoteness;
        for (int order = 0; order < places.length; order++) {
            int count = 1;
            while (count < near[order].length && isNear(places[order], near[order][count], remoteness[order])) {
                count++;
            }
            near[order] = Arrays.copyOf(near[order], count);
        }
    }

    private AbattoirData[] allowedByDistance(Instance instance, int order) {
        AbattoirData[] allowed = instance.abattoirs.stream()
                .filter(abattoir -> instance.compatibility.hasVehicleTo(order, abattoir))
                .sorted(Comparator.comparingInt(abattoir -> shorterLength(instance.orders.place[order], abattoir)))
                .toArray(AbattoirData[]::new);
        return allowed.length > 0 ? allowed : new AbattoirData[] {instance.abattoirs.get(0)};
    }

    /** Returns whether an abattoir is within the margin of a place's nearest, which is at the given length. */
    boolean isNear(int place, AbattoirData abattoir, int shortest) {
        return shorterLength(place, abattoir) <= shortest + nearMargin;
    }

    /** Returns the length of the way there or back, whichever is shorter. */
    int shorterLength(int place, AbattoirData abattoir) {
        return Math.min(travel.length(place, abattoir.place), travel.length(abattoir.place, place));
    }
}
