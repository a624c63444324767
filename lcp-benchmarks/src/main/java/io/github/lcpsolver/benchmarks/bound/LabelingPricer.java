package io.github.lcpsolver.benchmarks.bound;

import io.github.lcpsolver.benchmarks.bound.Labeling.Label;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * Finds the tours of least reduced cost that a {@link TourRelaxation} allows. Exact pricing labels once under each of
 * its levels, in turn forwards and backwards, and keeps only the labels that the search before can complete: successive
 * sublimation (Ibaraki and Nakamura 1994). The last search runs backwards from the abattoir.
 */
final class LabelingPricer {
    static final double TOLERANCE = 1e-6;

    private static final int NEIGHBOURS = 20;
    private static final int COLUMNS_PER_FIRST_ORDER = 30;

    /** How much of a label dominance looks at. All but the last are heuristics, and the first takes few legs. */
    enum Dominance {
        VOLUME,
        RESOURCES,
        EXACT
    }

    /**
     * By start, from the abattoir on: the least reduced cost of a tour, or 0 if that is less. It is proven only under
     * exact dominance.
     */
    final double[] least;

    final double[][] reducedCost;

    private final TourRelaxation relaxation;
    private final VehicleKind kind;
    private final CutCosts cuts;
    private final Labeling last;
    private final List<Found> found = new ArrayList<>();

    private record Found(Label label, int start, double reducedCost) {}

    /** Finds the labels of the tours whose reduced cost is below a limit of 0 or more. */
    LabelingPricer(
            TourRelaxation relaxation, Duals duals, Dominance dominance, double limit, BooleanSupplier isStopped) {
        this.relaxation = relaxation;
        kind = relaxation.kind;
        reducedCost = duals.ofLegs(kind);
        cuts = new CutCosts(duals.ofCuts(), kind.depot());
        least = new double[reducedCost.length - kind.depot()];
        Labeling.Search search = new Labeling.Search(relaxation, cuts, dominance, limit, isStopped);
        double[][] backward = legsInto(dominance == Dominance.VOLUME ? NEIGHBOURS : kind.depot());
        double[][] forward = new double[backward.length][];
        Arrays.setAll(
                forward,
                from -> Arrays.stream(backward).mapToDouble(row -> row[from]).toArray());
        List<TourLimits> levels = dominance == Dominance.EXACT ? relaxation.levels : List.of(relaxation.limits());
        boolean isBackward = levels.size() % 2 == 1;
        Completions completions = dominance == Dominance.VOLUME
                ? (order, volume) -> -Double.MAX_VALUE
                : new VolumeCompletions(relaxation, isBackward ? forward : backward, isStopped);
        for (TourLimits weaker : levels.subList(0, levels.size() - 1)) {
            Labeling labeling = new Labeling(search, weaker, isBackward, isBackward ? backward : forward);
            labeling.run(completions, label -> {});
            completions = labeling;
            isBackward = !isBackward;
        }
        last = new Labeling(search, relaxation.limits(), true, backward);
        last.run(completions, this::recordTours);
    }

    /**
     * Returns the reduced costs of the legs, by their end and then by their beginning, with the cheapest of all starts
     * in the abattoir's place. An order is reached from only so many others: those for which the leg, less half their
     * own multiplier, costs the least.
     */
    private double[][] legsInto(int neighbours) {
        int depot = kind.depot();
        double[][] legs = new double[depot + 1][depot + 1];
        double[] rank = new double[depot];
        for (int to = 0; to <= depot; to++) {
            double maxRank = Double.POSITIVE_INFINITY;
            if (to < depot && neighbours < kind.orders.length) {
                for (int from : kind.orders) {
                    rank[from] = kind.cost[from][to] + (reducedCost[depot][from] - kind.cost[depot][from]) / 2;
                }
                maxRank = Arrays.stream(kind.orders)
                        .mapToDouble(from -> rank[from])
                        .sorted()
                        .toArray()[neighbours - 1];
            }
            Arrays.fill(legs[to], Double.POSITIVE_INFINITY);
            for (int from : kind.orders) {
                legs[to][from] = rank[from] > maxRank ? Double.POSITIVE_INFINITY : reducedCost[from][to];
            }
            for (int start = depot; start < reducedCost.length; start++) {
                legs[to][depot] = Math.min(legs[to][depot], reducedCost[start][to]);
            }
        }
        return legs;
    }

    private void recordTours(Label label) {
        for (int start = 0; start < least.length; start++) {
            double cost = label.cost + reducedCost[kind.depot() + start][label.order];
            least[start] = Math.min(least[start], cost);
            if (cost < -TOLERANCE) {
                found.add(new Found(label, kind.depot() + start, cost));
            }
        }
    }

    /** A quick test that passes wherever {@link #hasEnd} does. */
    boolean mayHaveEnd(int order, double maxCost, long volume) {
        return last.leastCost(order, volume) < maxCost;
    }

    /** Returns whether some label at an order has less than some cost, and can follow the beginning of a tour. */
    boolean hasEnd(int order, double maxCost, BitSet load, long volume, long[] state) {
        long cutParity = load.stream().mapToLong(own -> cuts.ofOrder[own]).reduce(0, (one, other) -> one ^ other);
        return last.stores[order].completes(volume, maxCost, relaxation.memoryOf(order, load), cutParity, state);
    }

    /** Returns the tours of negative reduced cost, the best first. */
    Stream<Column> columns() {
        int[] byOrder = new int[kind.depot()];
        return found.stream()
                .sorted(Comparator.comparingDouble(Found::reducedCost))
                .filter(tour -> byOrder[tour.label.order]++ < COLUMNS_PER_FIRST_ORDER)
                .map(tour -> {
                    List<Integer> stops = new ArrayList<>();
                    for (Label label = tour.label; label.parent != null; label = label.parent) {
                        stops.add(label.order);
                    }
                    return Column.of(kind, tour.start, stops);
                });
    }
}
