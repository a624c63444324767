package io.github.lcpsolver.core.evaluator.inventory;

import io.github.lcpsolver.core.evaluator.model.StockTargets;
import io.github.lcpsolver.core.evaluator.route.PenaltyWeights;
import java.util.Arrays;

/**
 * The deliveries of one line against its {@link StockTargets}. Where head counts are chosen, the targets are those of
 * the planned counts, moved by the <em>lead</em> of the chosen ones.
 */
final class TargetBalance {
    /** By period, counted from the line's first. */
    final long[] lead;

    final long[] trialLead;

    private final long[] lateReceived;
    private final long[] lateChanges;
    private final LineBalance line;
    private final long[] min;
    private final long[] max;
    private final double[] weight;
    private final int start;

    TargetBalance(LineBalance line, StockTargets targets, int type, PenaltyWeights weights) {
        this.line = line;
        start = line.start;
        min = targets.min[type];
        max = targets.max[type];
        weight = weights.ofTargets[type];
        lead = new long[line.end - start];
        trialLead = new long[lead.length];
        lateReceived = new long[lead.length];
        lateChanges = new long[lead.length];
    }

    void stage(long heads, int latePeriod) {
        lateChanges[latePeriod - start] += heads;
    }

    /** Returns the heads too few and too many at the end of a period. */
    long shortfall(int period) {
        return shortage(period, -lead[period - start]) + excess(period, -lead[period - start]);
    }

    double penalty() {
        double penalty = 0;
        for (int p = start; p < line.end; p++) {
            penalty += weight[p] * (double) shortfall(p);
        }
        return penalty;
    }

    /** Adds, for each period, how the penalty changes if so many heads arrive in it, and if it is their late period. */
    void addArrivalDeltas(int heads, double[] deltas, double[] lateDeltas) {
        double ofExcess = 0;
        double ofShortage = 0;
        for (int p = line.end - 1; p >= start; p--) {
            long before = -lead[p - start];
            ofExcess += weight[p] * (double) Math.min(heads, excess(p, before + heads));
            ofShortage -= weight[p] * (double) Math.min(heads, shortage(p, before));
            deltas[p] += ofExcess;
            lateDeltas[p] += ofShortage;
        }
    }

    /**
     * Returns the change in the penalty by the line's staged changes.
     *
     * @param trialEnd the period from which on the lead stays as it is. Before it, it becomes the trial lead.
     */
    double stagedDelta(int trialEnd) {
        double delta = 0;
        long change = 0;
        long lateChange = 0;
        int last = Math.max(line.lastChange, trialEnd - 1);
        for (int p = line.firstChange; p <= last || (change != 0 && p < line.end); p++) {
            change += line.changes[p];
            lateChange += lateChanges[p - start];
            long newLead = (p < trialEnd ? trialLead : lead)[p - start];
            delta += weight[p]
                    * (double) (shortage(p, lateChange - newLead) + excess(p, change - newLead) - shortfall(p));
        }
        return delta;
    }

    void applyStaged() {
        long change = 0;
        for (int p = line.firstChange; p <= line.lastChange || (change != 0 && p < line.end); p++) {
            change += lateChanges[p - start];
            lateReceived[p - start] += change;
        }
    }

    void clearStaged() {
        Arrays.fill(lateChanges, line.firstChange - start, line.lastChange + 1 - start, 0);
    }

    private long shortage(int period, long moreHeads) {
        return Math.max(0, min[period] - line.expected - lateReceived[period - start] - moreHeads);
    }

    private long excess(int period, long moreHeads) {
        return Math.max(0, line.received[period] + moreHeads - max[period]);
    }
}
