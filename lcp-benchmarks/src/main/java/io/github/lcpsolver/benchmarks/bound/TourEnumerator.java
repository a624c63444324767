package io.github.lcpsolver.benchmarks.bound;

import io.github.lcpsolver.benchmarks.bound.LabelingPricer.Dominance;
import io.github.lcpsolver.core.rules.packing.DepthFirstPacker;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * Lists every load that truly fits a kind of vehicle and has a tour below some reduced cost. It extends paths forwards
 * by the recursion of Held and Karp, but only where an exact {@link LabelingPricer} has a label that can end them. A
 * load's least cost, driving and work may come from different orders of its stops, which can only lower the bound.
 */
final class TourEnumerator {
    /** The heap for each path of two searches at a time, with some to spare. */
    private static final long BYTES_PER_PATH = 2_000;

    /** By start, from the abattoir on: the least reduced cost of a tour, or 0 if that is less. */
    final double[] least;

    private final TourRelaxation relaxation;
    private final VehicleKind kind;
    private final double[][] reducedCost;
    private final LabelingPricer ends;
    private final Map<Integer, Map<SubsetRowCut, Double>> cuts = new HashMap<>();
    private final double limit;
    private final DepthFirstPacker packer;
    private final Map<BitSet, Boolean> fits = new HashMap<>();
    private final Map<Key, PathTotals> tours = new LinkedHashMap<>();

    private record Key(int start, BitSet load, int last) {}

    /** The least of each total over some paths. The ride is that of the first order. */
    private record PathTotals(double reducedCost, double cost, long driving, long work, long ride) {
        PathTotals min(PathTotals other) {
            return new PathTotals(
                    Math.min(reducedCost, other.reducedCost),
                    Math.min(cost, other.cost),
                    Math.min(driving, other.driving),
                    Math.min(work, other.work),
                    Math.min(ride, other.ride));
        }
    }

    TourEnumerator(TourRelaxation relaxation, Duals duals, double limit, BooleanSupplier isStopped) {
        this.relaxation = relaxation;
        duals.ofCuts()
                .forEach((cut, value) -> cut.orders()
                        .forEach(order -> cuts.computeIfAbsent(order, unused -> new LinkedHashMap<>())
                                .put(cut, value)));
        this.limit = limit;
        kind = relaxation.kind;
        ends = new LabelingPricer(relaxation, duals, Dominance.EXACT, limit, isStopped);
        reducedCost = ends.reducedCost;
        packer = new DepthFirstPacker(kind.instance.orders.animals);
        least = new double[reducedCost.length - kind.depot()];
        long maxPaths = Runtime.getRuntime().maxMemory() / BYTES_PER_PATH;
        Map<Key, PathTotals> paths = new LinkedHashMap<>();
        for (int start = kind.depot(); start < reducedCost.length; start++) {
            paths.put(new Key(start, new BitSet(), start), new PathTotals(0, 0, 0, 0, 0));
        }
        while (!paths.isEmpty()) {
            Map<Key, PathTotals> longer = new LinkedHashMap<>();
            paths.forEach((key, path) -> {
                Stopped.throwIf(() -> longer.size() + tours.size() > maxPaths || isStopped.getAsBoolean());
                extend(key, path, longer);
                recordTour(key, after(path, key.last, kind.depot(), 0));
            });
            paths = longer;
            fits.clear();
        }
    }

    /** Returns the columns, the best first, each with its orders by number. */
    Stream<Column> columns() {
        return tours.entrySet().stream()
                .sorted(Comparator.comparingDouble(tour -> tour.getValue().reducedCost))
                .map(tour -> new Column(
                        kind,
                        tour.getKey().start,
                        tour.getKey().load.stream().boxed().toList(),
                        tour.getValue().cost,
                        tour.getValue().driving,
                        tour.getValue().work));
    }

    private void extend(Key key, PathTotals path, Map<Key, PathTotals> longer) {
        long volume =
                key.load.stream().mapToLong(order -> relaxation.volume[order]).sum();
        long[] state = relaxation.stateOf(key.load, path.ride);
        for (int order : kind.orders) {
            double maxCostOfEnd = limit - path.reducedCost - reducedCost[key.last][order];
            if (key.load.get(order) || !ends.mayHaveEnd(order, maxCostOfEnd, volume)) {
                continue;
            }
            if (ends.hasEnd(order, maxCostOfEnd, key.load, volume, state)) {
                BitSet load = (BitSet) key.load.clone();
                load.set(order);
                if (fits.computeIfAbsent(
                        load, unused -> kind.mayFit(packer, load.stream().toArray()))) {
                    longer.merge(
                            new Key(key.start, load, order),
                            after(path, key.last, order, costOfCuts(key.load, order)),
                            PathTotals::min);
                }
            }
        }
    }

    /** Returns the multipliers of the cuts of which an order is a load's second. */
    private double costOfCuts(BitSet load, int order) {
        double sum = 0;
        for (Map.Entry<SubsetRowCut, Double> cut :
                cuts.getOrDefault(order, Map.of()).entrySet()) {
            int shared = 0;
            for (int other : cut.getKey().orders()) {
                shared += load.get(other) ? 1 : 0;
            }
            sum += shared == 1 ? cut.getValue() : 0;
        }
        return sum;
    }

    private void recordTour(Key key, PathTotals tour) {
        if (tour.reducedCost < limit
                && tour.ride <= kind.instance.maxRideSeconds
                && tour.driving <= kind.vehicle.maxDrivingSeconds
                && tour.work <= kind.maxDutySeconds) {
            tours.merge(new Key(key.start, key.load, kind.depot()), tour, PathTotals::min);
            least[key.start - kind.depot()] = Math.min(least[key.start - kind.depot()], tour.reducedCost);
        }
    }

    private PathTotals after(PathTotals path, int from, int to, double ofCuts) {
        return new PathTotals(
                path.reducedCost + reducedCost[from][to] + ofCuts,
                path.cost + kind.cost[from][to],
                path.driving + kind.driving[from][to],
                path.work + kind.work[from][to],
                path.ride + (from < kind.depot() ? kind.rideSeconds(from, to) : 0));
    }
}
