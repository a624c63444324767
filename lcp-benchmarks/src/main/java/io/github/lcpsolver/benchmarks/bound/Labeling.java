package io.github.lcpsolver.benchmarks.bound;

import io.github.lcpsolver.benchmarks.bound.LabelingPricer.Dominance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One search for the parts of tours that some {@link TourLimits} allow, from the abattoir back or from the starts on.
 */
final class Labeling implements Completions {
    /** The heap for each label of two searches at a time, with some to spare. */
    private static final long BYTES_PER_LABEL = 800;

    private static final int STEPS = 256;

    /** By order: the labels that no other dominates. */
    final LabelStore[] stores;

    /** By place: the orders that a label there was extended to, or would have been but for dominance. */
    private final BitSet[] used;

    private final TourLimits limits;
    private final boolean isBackward;
    private final Search search;
    private final TourRelaxation relaxation;
    private final double[][] legs;

    /** By step of volume: the labels that are still to be extended. */
    private final List<List<Label>> open = new ArrayList<>();

    private final long[] scratch;

    /** The labels that are kept or open. */
    private long labels;

    /**
     * What the searches of one pricing share.
     *
     * @param limit on the reduced cost of the tours that are sought
     */
    record Search(
            TourRelaxation relaxation, CutCosts cuts, Dominance dominance, double limit, BooleanSupplier isStopped) {}

    /** A part of a tour, up to or from an order. Its cost is that of its legs. */
    static final class Label {
        final int order;
        final double cost;
        final long volume;
        final int memory;
        final long cutParity;
        final long[] state;
        final @Nullable Label parent;

        Label(int order, double cost, long volume, int memory, long cutParity, long[] state, @Nullable Label parent) {
            this.order = order;
            this.cost = cost;
            this.volume = volume;
            this.memory = memory;
            this.cutParity = cutParity;
            this.state = state;
            this.parent = parent;
        }
    }

    /** @param legs the reduced costs, by the place of a label and the order that it is extended to */
    Labeling(Search search, TourLimits limits, boolean isBackward, double[][] legs) {
        this.search = search;
        this.limits = limits;
        this.isBackward = isBackward;
        this.legs = legs;
        relaxation = search.relaxation;
        scratch = limits.emptyState();
        stores = new LabelStore[relaxation.kind.depot()];
        Arrays.setAll(stores, unused -> new LabelStore(limits, search.cuts, relaxation.maxVolume));
        used = new BitSet[legs.length];
        Arrays.setAll(used, unused -> new BitSet());
    }

    /**
     * Extends labels as far as they can be completed. If that is by an opposite search, they take only the legs that it
     * used.
     */
    void run(Completions completions, Consumer<Label> onKept) {
        long maxLabels = Runtime.getRuntime().maxMemory() / BYTES_PER_LABEL;
        Labeling opposite = completions instanceof Labeling other ? other : null;
        int depot = relaxation.kind.depot();
        int[][] next = new int[legs.length][];
        Arrays.setAll(
                next,
                place -> Arrays.stream(relaxation.kind.orders)
                        .filter(order -> Double.isFinite(legs[place][order])
                                && (opposite == null || place == depot || opposite.used[order].get(place)))
                        .toArray());
        open.addAll(
                Stream.<List<Label>>generate(ArrayList::new).limit(STEPS + 1).toList());
        extend(new Label(depot, 0, 0, 0, 0, limits.emptyState(), null), next[depot], completions, opposite);
        for (int step = 0; step <= STEPS; step++) {
            while (!open.get(step).isEmpty()) {
                List<Label> batch = open.set(step, new ArrayList<>());
                labels -= batch.size();
                batch.removeIf(this::isDominated);
                batch.sort(Comparator.comparingDouble(label -> label.cost));
                for (Label label : batch) {
                    Stopped.throwIf(() -> labels > maxLabels || search.isStopped.getAsBoolean());
                    if (!isDominated(label)) {
                        labels++;
                        stores[label.order].add(label.volume, label.cost, label.memory, label.cutParity, label.state);
                        onKept.accept(label);
                        extend(label, next[label.order], completions, opposite);
                    }
                }
            }
        }
    }

    @Override
    public double leastCost(int order, long volume) {
        return stores[order].cheapestBeside(volume);
    }

    private boolean isDominated(Label label) {
        return isDominated(label.order, label.volume, label.cost, label.memory, label.cutParity, label.state);
    }

    private void extend(Label label, int[] next, Completions completions, @Nullable Labeling opposite) {
        long[] weaker = opposite == null ? label.state : limits.under(opposite.limits, label.state);
        for (int order : next) {
            if (label.volume + relaxation.volume[order] <= relaxation.maxVolume
                    && label.cost + legs[label.order][order] + completions.leastCost(order, label.volume) < search.limit
                    && !relaxation.remembers(label.order, label.memory, order)) {
                extend(label, order, opposite, weaker);
            }
        }
    }

    private void extend(Label label, int order, @Nullable Labeling opposite, long[] weaker) {
        VehicleKind kind = relaxation.kind;
        long ride = isBackward
                ? kind.rideSeconds(order, label.order)
                : label.parent == null ? 0 : kind.rideSeconds(label.order, order);
        double cost = label.cost + legs[label.order][order];
        if ((search.dominance == Dominance.VOLUME && stores[order].cheapest() <= cost)
                || !limits.add(order, ride, label.state, scratch)) {
            return;
        }
        int memory = relaxation.memoryAt(order, label.order, label.memory);
        if (opposite != null) {
            opposite.limits.addRide(ride, weaker);
            boolean isCompleted = opposite.stores[order].completes(
                    label.volume, search.limit - cost, memory & ~1, label.cutParity, weaker);
            opposite.limits.addRide(-ride, weaker);
            if (!isCompleted) {
                return;
            }
        }
        used[label.order].set(order);
        cost += search.cuts.sum(label.cutParity & search.cuts.ofOrder[order]);
        long volume = label.volume + relaxation.volume[order];
        long cutParity = label.cutParity ^ search.cuts.ofOrder[order];
        if (!isDominated(order, volume, cost, memory, cutParity, scratch)) {
            labels++;
            open.get((int) (volume * STEPS / relaxation.maxVolume))
                    .add(new Label(order, cost, volume, memory, cutParity, scratch.clone(), label));
        }
    }

    private boolean isDominated(int order, long volume, double cost, int memory, long cutParity, long[] state) {
        return search.dominance == Dominance.VOLUME
                ? stores[order].cheapest() <= cost
                : stores[order].dominates(volume, cost, memory, cutParity, state, search.dominance == Dominance.EXACT);
    }
}
