package io.github.lcpsolver.benchmarks.peers;

import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.OrderData;
import io.github.lcpsolver.core.evaluator.model.VehicleData;
import io.github.lcpsolver.core.rules.packing.DepthFirstPacker;
import io.github.lcpsolver.core.rules.packing.FitVerdict;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Lists every load that a lorry may take, with the least length and the least time of any order of its stops, by the
 * recursion of Held and Karp. The two may come from different orders, which can only flatter a load.
 */
final class FeasibleLoadEnumerator {
    private static final int MAX_LOADS = 300_000;
    private static final long INFINITE = Long.MAX_VALUE / 4;

    /** Legs are rounded, so one more stop can shorten a ride by a second. A load is cut off only beyond this. */
    private static final int ROUNDING_SECONDS = 64;

    /**
     * A load from one origin.
     *
     * @param orders a bit for each
     * @param secondsToArrival the seconds from the departure to the arrival
     */
    record Column(long orders, long length, long drivingSeconds, long secondsToArrival, long unloadingSeconds) {}

    private final Instance instance;
    private final OrderData orders;
    private final VehicleData vehicle;
    private final AbattoirData abattoir;
    private final DepthFirstPacker packer;

    /**
     * By load, then first order: the least length, and then the least seconds of driving, from there to the abattoir.
     */
    private final Map<Long, long[][]> loads = new LinkedHashMap<>();

    FeasibleLoadEnumerator(Instance instance, VehicleData vehicle) {
        this.instance = instance;
        this.vehicle = vehicle;
        orders = instance.orders;
        abattoir = instance.abattoirs.get(0);
        packer = new DepthFirstPacker(orders.animals);
        Deque<Long> open = new ArrayDeque<>(List.of(0L));
        while (!open.isEmpty()) {
            long smaller = open.poll();
            for (int order = Long.SIZE - Long.numberOfLeadingZeros(smaller); order < orders.count; order++) {
                if (addIfFeasible(smaller | 1L << order)) {
                    open.add(smaller | 1L << order);
                }
            }
            if (loads.size() > MAX_LOADS) {
                throw new IllegalArgumentException(
                        "A lorry can take more than " + MAX_LOADS + " loads: too many to list.");
            }
        }
    }

    static IntStream members(long load) {
        return IntStream.range(0, Long.SIZE).filter(order -> (load >>> order & 1) != 0);
    }

    List<Column> columnsFrom(int origin) {
        List<Column> columns = new ArrayList<>();
        loads.forEach((load, min) -> {
            long length = members(load)
                    .mapToLong(first -> instance.travel.length(origin, orders.place[first]) + min[0][first])
                    .min()
                    .orElseThrow();
            long driving = members(load)
                    .mapToLong(first -> instance.travel.seconds(origin, orders.place[first]) + min[1][first])
                    .min()
                    .orElseThrow();
            columns.add(new Column(load, length, driving, driving + secondsAtFarms(load), unloadingSeconds(load)));
        });
        return columns;
    }

    private boolean mayCarry(int[] stops) {
        return Arrays.stream(stops)
                        .allMatch(order -> instance.compatibility.allowsVehicle(order, vehicle)
                                && instance.compatibility.allowsAbattoir(order, abattoir))
                && Arrays.stream(stops)
                                .mapToLong(order -> orders.weightKg[order])
                                .sum()
                        <= vehicle.payloadKg;
    }

    private boolean addIfFeasible(long load) {
        int[] stops = members(load).toArray();
        if (!mayCarry(stops)) {
            return false;
        }
        long[][] min = new long[2][orders.count];
        for (int first : stops) {
            long rest = load & ~(1L << first);
            long[][] after = loads.get(rest);
            if (rest != 0 && after == null) {
                return false;
            }
            min[0][first] = rest == 0 ? instance.travel.length(orders.place[first], abattoir.place) : INFINITE;
            min[1][first] = rest == 0 ? instance.travel.seconds(orders.place[first], abattoir.place) : INFINITE;
            for (int next : stops) {
                boolean healthy =
                        orders.place[first] == orders.place[next] || !(orders.infected[first] || orders.breeding[next]);
                if (after != null && next != first && healthy) {
                    min[0][first] = Math.min(
                            min[0][first],
                            instance.travel.length(orders.place[first], orders.place[next]) + after[0][next]);
                    min[1][first] = Math.min(
                            min[1][first],
                            instance.travel.seconds(orders.place[first], orders.place[next]) + after[1][next]);
                }
            }
        }
        long ride = Arrays.stream(stops).mapToLong(first -> min[1][first]).min().orElseThrow()
                + secondsAtFarms(load)
                + unloadingSeconds(load);
        boolean possible = ride <= instance.maxRideSeconds + ROUNDING_SECONDS
                && packer.pack(vehicle.body, stops, stops.length, DepthFirstPacker.FULL_STEP_LIMIT) != FitVerdict.NO;
        if (possible) {
            loads.put(load, min);
        }
        return possible;
    }

    private long secondsAtFarms(long load) {
        Map<Integer, Integer> visits = new HashMap<>();
        members(load)
                .forEach(order -> visits.put(orders.place[order], orders.stopSeconds[order] + vehicle.stopSeconds));
        return members(load).mapToLong(order -> orders.loadSeconds[order]).sum()
                + visits.values().stream().mapToLong(Integer::longValue).sum();
    }

    private long unloadingSeconds(long load) {
        return members(load).mapToLong(order -> orders.unloadSeconds[order]).sum()
                + abattoir.unloadSeconds
                + vehicle.unloadSeconds;
    }
}
