package io.github.lcpsolver.benchmarks.bound;

import io.github.lcpsolver.benchmarks.bound.TourLimits.Resource;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The tours that pricing allows a kind of vehicle: all valid ones, and more. It begins with ng-routes (Baldacci,
 * Mingozzi and Roberti 2011) under one measure of the pens, and takes in further constraints as the master problem
 * breaks them: decremental state-space relaxation (Righini and Salani 2008).
 */
final class TourRelaxation {
    /** The orders that each remembers from the beginning, itself included. */
    static final int FIRST_MEMORY = 8;

    private static final double SHARE_OF_JOINT_EXCESS = 0.01;

    final VehicleKind kind;

    /** By order: the orders that it can remember. */
    private final IntArrayList[] remembered;

    /** By order, then by another: its bit in that one's memory, or 0. */
    private final int[][] bit;

    /** By order: what it takes of the first measure without rounding, which is above 0. */
    final long[] volume;

    final long maxVolume;

    private final List<Resource> inactive = new ArrayList<>();

    /** The limits so far, from the weakest on. Each has one resource or rounded group more. */
    final List<TourLimits> levels = new ArrayList<>();

    TourRelaxation(VehicleKind kind) {
        this.kind = kind;
        int count = kind.depot();
        PenRelaxation pens = kind.pens;
        for (int i = 0; i < pens.measures.size(); i++) {
            PenRelaxation.Measure measure = pens.measures.get(i);
            inactive.add(new Resource(i, measure.capacity, order -> pens.demand(order, measure.weights), false));
        }
        inactive.add(new Resource(
                TourLimits.NO_MEASURE, kind.vehicle.payloadKg, order -> kind.instance.orders.weightKg[order], false));
        inactive.add(new Resource(TourLimits.NO_MEASURE, kind.instance.maxRideSeconds, order -> 0, true));
        Resource first = inactive.remove(0);
        levels.add(new TourLimits(kind, List.of(first), List.of()));
        // A tour has each order once, so one more for each leaves room for it.
        volume = IntStream.range(0, count)
                .mapToLong(order -> first.demand().applyAsLong(order) + 1)
                .toArray();
        maxVolume = first.capacity() + count;
        remembered = new IntArrayList[count];
        bit = new int[count][count];
        for (int order : kind.orders) {
            remembered[order] = new IntArrayList();
            remember(order, order);
            Arrays.stream(kind.orders)
                    .boxed()
                    .sorted(Comparator.comparingDouble(
                            other -> Math.min(kind.cost[order][other], kind.cost[other][order])))
                    .limit(FIRST_MEMORY - 1)
                    .forEach(other -> remember(order, other));
        }
    }

    TourLimits limits() {
        return levels.get(levels.size() - 1);
    }

    private boolean remember(int at, int order) {
        boolean isNew = bit[order][at] == 0 && remembered[at].size() < Integer.SIZE;
        if (isNew) {
            bit[order][at] = 1 << remembered[at].size();
            remembered[at].add(order);
        }
        return isNew;
    }

    /** Returns the memory at an order, after that at the one before. */
    int memoryAt(int next, int from, int memory) {
        int result = 1;
        for (int left = memory; left != 0; left &= left - 1) {
            result |= bit[remembered[from].getInt(Integer.numberOfTrailingZeros(left))][next];
        }
        return result;
    }

    /** Returns the state of the beginning of a tour, which must be allowed. */
    long[] stateOf(BitSet load, long rideSeconds) {
        long[] state = limits().emptyState();
        load.stream().forEach(order -> limits().add(order, 0, state, state));
        limits().addRide(rideSeconds, state);
        return state;
    }

    boolean remembers(int at, int memory, int order) {
        return memory != 0 && (memory & bit[order][at]) != 0;
    }

    /** Returns the memory that an order has of some others. */
    int memoryOf(int at, BitSet orders) {
        return orders.stream().map(order -> bit[order][at]).sum();
    }

    boolean allows(List<Integer> stops) {
        long[] state = limits().emptyState();
        int memory = 0;
        for (int i = stops.size() - 1, next = kind.depot(); i >= 0; next = stops.get(i--)) {
            if (remembers(next, memory, stops.get(i))
                    || !limits().add(stops.get(i), kind.rideSeconds(stops.get(i), next), state, state)) {
                return false;
            }
            memory = memoryAt(stops.get(i), next, memory);
        }
        return true;
    }

    /**
     * Forbids the cycles of some tours, and takes in the constraint that they break the most. Returns false if that
     * changes nothing.
     */
    boolean tighten(Map<Column, Double> solution) {
        boolean hasChanged = false;
        Map<Object, Double> broken = new LinkedHashMap<>();
        for (Map.Entry<Column, Double> entry : solution.entrySet()) {
            if (entry.getKey().kind().equals(kind)) {
                List<Integer> stops = entry.getKey().stops();
                for (int first = 0; first < stops.size(); first++) {
                    for (int at = stops.lastIndexOf(stops.get(first)) - 1; at > first; at--) {
                        hasChanged |= remember(stops.get(at), stops.get(first));
                    }
                }
                brokenBy(stops)
                        .forEach(
                                (constraint, share) -> broken.merge(constraint, share * entry.getValue(), Double::sum));
            }
        }
        broken.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .ifPresent(constraint -> {
                    List<Resource> active = new ArrayList<>(limits().resources);
                    List<Integer> rounded = new ArrayList<>(limits().rounded);
                    if (constraint instanceof Resource resource) {
                        inactive.remove(resource);
                        active.add(resource);
                    } else {
                        rounded.add((Integer) constraint);
                    }
                    levels.add(new TourLimits(kind, active, rounded));
                });
        return hasChanged || !broken.isEmpty();
    }

    /**
     * Returns by how much a tour would exceed its limits with each further resource, or with each further group
     * rounded. If it takes several of these to bar it, each group that wastes room counts a little.
     */
    private Map<Object, Double> brokenBy(List<Integer> stops) {
        PenRelaxation pens = kind.pens;
        List<Integer> rounded = limits().rounded;
        Map<Integer, Integer> sizes = new TreeMap<>();
        stops.forEach(order -> IntStream.range(0, pens.groups[order].length)
                .forEach(i -> sizes.merge(pens.groups[order][i], pens.sizes[order][i], Integer::sum)));
        Map<Object, Double> broken = new LinkedHashMap<>();
        inactive.forEach(resource -> broken.put(resource, excess(List.of(resource), stops, sizes, rounded::contains)));
        double floor = Math.max(
                        excess(limits().resources, stops, sizes, group -> true),
                        excess(inactive, stops, sizes, group -> true))
                * SHARE_OF_JOINT_EXCESS;
        sizes.forEach((own, size) -> {
            if (size % PenRelaxation.PEN > 0 && !rounded.contains(own)) {
                broken.put(
                        own,
                        floor
                                + excess(
                                        limits().resources,
                                        stops,
                                        sizes,
                                        group -> group == own || rounded.contains(group)));
            }
        });
        broken.values().removeIf(excess -> excess == 0);
        return broken;
    }

    /** Returns the greatest share by which a tour exceeds one of some resources, or 0. */
    private double excess(
            List<Resource> resources, List<Integer> stops, Map<Integer, Integer> sizes, IntPredicate isRounded) {
        return resources.stream()
                .mapToDouble(resource -> (double) (use(resource, stops, sizes, isRounded) - resource.capacity())
                        / (double) Math.max(1, resource.capacity()))
                .reduce(0, Math::max);
    }

    private long use(Resource resource, List<Integer> stops, Map<Integer, Integer> sizes, IntPredicate isRounded) {
        if (resource.isRide()) {
            return IntStream.range(0, stops.size())
                    .mapToLong(
                            i -> kind.rideSeconds(stops.get(i), i + 1 < stops.size() ? stops.get(i + 1) : kind.depot()))
                    .sum();
        }
        if (resource.measure() == TourLimits.NO_MEASURE) {
            return stops.stream().mapToLong(resource.demand()::applyAsLong).sum();
        }
        int[] weight = kind.pens.measures.get(resource.measure()).weights;
        return sizes.entrySet().stream()
                .mapToLong(group -> (long) weight[group.getKey()]
                        * (isRounded.test(group.getKey())
                                ? PenRelaxation.PEN * PenRelaxation.pensFor(group.getValue())
                                : group.getValue()))
                .sum();
    }
}
