package io.github.lcpsolver.benchmarks.bound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;

/** Completion bounds under the volume alone, for a search that has none before it. */
final class VolumeCompletions implements Completions {
    private static final int STEPS = 256;
    private static final int MEMORIES = 1 << TourRelaxation.FIRST_MEMORY;

    private final TourRelaxation relaxation;
    private final int[][] successors;
    private final long step;

    /** By order, then the steps of volume with its own. */
    private final double[][] bound;

    private final long[] volume;

    private record Label(int order, long volume, int memory, double cost) {}

    /**
     * Solves the problem of ng-routes under the volume alone, which is rounded down to steps. The reduced costs are by
     * place, then by order.
     */
    VolumeCompletions(TourRelaxation relaxation, double[][] reducedCost, BooleanSupplier isStopped) {
        this.relaxation = relaxation;
        VehicleKind kind = relaxation.kind;
        successors = Arrays.stream(reducedCost)
                .map(row -> Arrays.stream(kind.orders)
                        .filter(order -> Double.isFinite(row[order]))
                        .toArray())
                .toArray(int[][]::new);
        step = relaxation.maxVolume / STEPS + 1;
        volume = Arrays.stream(relaxation.volume)
                .map(own -> own < step ? own : own / step * step)
                .toArray();
        bound = infinite(kind.depot(), STEPS + 1);
        // By order and memory: the least cost of the labels so far that remember no more, and so have no more volume.
        double[][] settled = infinite(kind.depot(), MEMORIES);
        PriorityQueue<Label> open =
                new PriorityQueue<>(Comparator.comparingLong(Label::volume).thenComparingDouble(Label::cost));
        for (int order : kind.orders) {
            open.add(new Label(order, volume[order], 1, reducedCost[kind.depot()][order]));
        }
        // The cheapest label that remembers only its own order, by order and step: it keeps most others out of the
        // queue.
        double[][] queued = infinite(kind.depot(), STEPS + 1);
        while (!open.isEmpty()) {
            Label label = open.poll();
            double[] own = settled[label.order];
            if (label.cost < own[label.memory]) {
                Stopped.throwIf(isStopped);
                for (int more = label.memory; more < MEMORIES; more = (more + 1) | label.memory) {
                    own[more] = Math.min(own[more], label.cost);
                }
                lower(bound[label.order], (int) (label.volume / step), label.cost);
                extend(label, reducedCost[label.order], settled, queued, open);
            }
        }
    }

    private void extend(
            Label label, double[] reducedCost, double[][] settled, double[][] queued, PriorityQueue<Label> open) {
        for (int next : successors[label.order]) {
            double cost = label.cost + reducedCost[next];
            long sum = label.volume + volume[next];
            if (cost < settled[next][1]
                    && sum <= relaxation.maxVolume
                    && cost < queued[next][(int) (sum / step)]
                    && !relaxation.remembers(label.order, label.memory, next)) {
                int memory = relaxation.memoryAt(next, label.order, label.memory) & (MEMORIES - 1);
                if (cost < settled[next][memory]) {
                    open.add(new Label(next, sum, memory, cost));
                    if (memory == 1) {
                        lower(queued[next], (int) ((sum + step - 1) / step), cost);
                    }
                }
            }
        }
    }

    private static void lower(double[] bySteps, int from, double cost) {
        for (int at = from; at < bySteps.length && cost < bySteps[at]; at++) {
            bySteps[at] = cost;
        }
    }

    private static double[][] infinite(int rows, int columns) {
        double[][] table = new double[rows][columns];
        Arrays.stream(table).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        return table;
    }

    @Override
    public double leastCost(int order, long beside) {
        return bound[order][(int) ((relaxation.maxVolume - beside - relaxation.volume[order] + volume[order]) / step)];
    }
}
