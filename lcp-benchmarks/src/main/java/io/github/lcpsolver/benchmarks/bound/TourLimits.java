package io.github.lcpsolver.benchmarks.bound;

import java.util.List;
import java.util.function.IntToLongFunction;

/**
 * Some limits on the sums over a tour, with the pens of some groups rounded up. The <em>state</em> of a part of a tour
 * is its use of each resource, and then the free room in the last pen of each rounded group.
 */
final class TourLimits {
    static final int NO_MEASURE = -1;

    final List<Resource> resources;

    /** The groups whose pens are rounded up. */
    final List<Integer> rounded;

    /** By order and resource, but for the rounded groups. */
    private final long[][] demand;

    /** By order and rounded group. */
    private final int[][] size;

    /** By resource and rounded group: the weight of a pen. */
    private final long[][] weight;

    private final long[] capacity;
    private final int rideIndex;

    /** A limit on a sum over the orders, or on the ride, which is a sum over the legs. */
    record Resource(int measure, long capacity, IntToLongFunction demand, boolean isRide) {}

    TourLimits(VehicleKind kind, List<Resource> resources, List<Integer> rounded) {
        this.resources = resources;
        this.rounded = rounded;
        PenRelaxation pens = kind.pens;
        capacity = resources.stream().mapToLong(Resource::capacity).toArray();
        rideIndex = resources.stream().map(Resource::isRide).toList().indexOf(true);
        weight = resources.stream()
                .map(resource -> rounded.stream()
                        .mapToLong(group ->
                                resource.measure == NO_MEASURE ? 0 : pens.measures.get(resource.measure).weights[group])
                        .toArray())
                .toArray(long[][]::new);
        demand = new long[kind.depot()][];
        size = new int[kind.depot()][rounded.size()];
        for (int order : kind.orders) {
            demand[order] = resources.stream()
                    .mapToLong(resource -> resource.demand.applyAsLong(order))
                    .toArray();
            for (int i = 0; i < pens.groups[order].length; i++) {
                int slot = rounded.indexOf(pens.groups[order][i]);
                for (int r = 0; slot >= 0 && r < capacity.length; r++) {
                    size[order][slot] = pens.sizes[order][i];
                    demand[order][r] -= weight[r][slot] * pens.sizes[order][i];
                }
            }
        }
    }

    long[] emptyState() {
        return new long[capacity.length + rounded.size()];
    }

    /** Sets the state after one more order and a leg's ride, and returns whether that is allowed. */
    boolean add(int order, long rideSeconds, long[] before, long[] after) {
        int count = capacity.length;
        for (int r = 0; r < count; r++) {
            after[r] = before[r] + demand[order][r];
        }
        addRide(rideSeconds, after);
        for (int slot = 0; slot < size[order].length; slot++) {
            long free = before[count + slot] - size[order][slot];
            if (free < 0) {
                long room = (long) PenRelaxation.PEN * PenRelaxation.pensFor((int) -free);
                free += room;
                for (int r = 0; r < count; r++) {
                    after[r] += room * weight[r][slot];
                }
            }
            after[count + slot] = free;
        }
        for (int r = 0; r < count; r++) {
            if (after[r] > capacity[r]) {
                return false;
            }
        }
        return true;
    }

    void addRide(long seconds, long[] state) {
        if (rideIndex >= 0) {
            state[rideIndex] += seconds;
        }
    }

    /** Returns a state as it is under weaker limits, whose resources and rounded groups are the first of these. */
    long[] under(TourLimits weaker, long[] state) {
        long[] result = weaker.emptyState();
        int count = weaker.capacity.length;
        System.arraycopy(state, capacity.length, result, count, result.length - count);
        for (int r = 0; r < count; r++) {
            result[r] = state[r];
            for (int slot = result.length - count; slot < weight[r].length; slot++) {
                result[r] -= weight[r][slot] * state[capacity.length + slot];
            }
        }
        return result;
    }

    /**
     * Returns whether one state, which starts at some index, allows every extension that another does. A group with
     * less free room can come to need one pen more, and no more than that.
     *
     * @param isExact false for a heuristic, which overlooks the free room
     */
    boolean dominates(long[] one, int from, long[] other, boolean isExact) {
        int count = capacity.length;
        for (int r = 0; r < count; r++) {
            if (one[from + r] > other[r]) {
                return false;
            }
        }
        for (int r = 0; isExact && r < count; r++) {
            long pens = 0;
            for (int slot = 0; slot < weight[r].length; slot++) {
                pens += weight[r][slot] & ((one[from + count + slot] - other[count + slot]) >> (Long.SIZE - 1));
            }
            if (one[from + r] + pens * PenRelaxation.PEN > other[r]) {
                return false;
            }
        }
        return true;
    }

    /**
     * Returns whether two parts of a tour are allowed together. A group saves a pen if its free room adds up to one.
     */
    boolean allowsBoth(long[] one, int from, long[] other) {
        int count = capacity.length;
        for (int r = 0; r < count; r++) {
            long excess = one[from + r] + other[r] - capacity[r];
            for (int slot = 0; excess > 0 && slot < weight[r].length; slot++) {
                excess -= one[from + count + slot] + other[count + slot] >= PenRelaxation.PEN
                        ? PenRelaxation.PEN * weight[r][slot]
                        : 0;
            }
            if (excess > 0) {
                return false;
            }
        }
        return true;
    }
}
