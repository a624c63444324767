package io.github.lcpsolver.core.evaluator.inventory;

import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.StockBounds;
import io.github.lcpsolver.core.evaluator.route.PenaltyWeights;
import io.github.lcpsolver.core.rules.slaughter.SlaughterLine;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The balance of one type of animal at one abattoir, whose head counts are given. Its arrays are by period, and shared
 * with the other abattoirs' lines of its type.
 */
class LineBalance {
    final long[] min;
    final long[] max;

    final long[] received;
    final long[] changes;
    final int start;
    final int end;

    long expected;
    int firstChange = Integer.MAX_VALUE;
    int lastChange = -1;
    boolean isCurrent;
    /** As last worked out by {@link #update()}. */
    double penalty;

    long changeCost;

    final @Nullable TargetBalance targets;
    final Instance instance;
    final double[] weight;
    private final long[] surcharge;
    private final int type;
    private final AbattoirData abattoir;

    LineBalance(
            Instance instance,
            StockBounds bounds,
            AbattoirData abattoir,
            int type,
            PenaltyWeights weights,
            long[] received,
            long[] changes) {
        this.instance = instance;
        this.abattoir = abattoir;
        this.type = type;
        weight = weights.ofStock[type];
        surcharge = weights.stockSurcharge;
        this.received = received;
        this.changes = changes;
        min = bounds.min[type];
        max = bounds.max[type];
        start = abattoir.startPeriod;
        end = abattoir.endPeriod;
        targets = instance.stockTargets
                .map(given -> new TargetBalance(this, given, type, weights))
                .orElse(null);
    }

    /** Returns the heads received or expected in the whole plan. */
    final long total() {
        return end == start ? 0 : received[end - 1] + expected;
    }

    /** Returns the heads beyond the bounds at the end of a period, if so many have been received. */
    final long violation(int period, long heads) {
        return Math.max(0, min[period] - expected - heads) + Math.max(0, heads - max[period]);
    }

    long violation(int period) {
        return violation(period, received[period]);
    }

    long ruleViolation(int period) {
        StockBounds rules = instance.stockRules;
        return Math.max(0, rules.min[type][period] - received[period])
                + Math.max(0, received[period] - rules.max[type][period]);
    }

    long stock(int period) {
        return received[period] - instance.stockBounds.consumed[type][period];
    }

    /** Returns the count of each step of its {@link SlaughterLine}. */
    long[] slaughterCounts() {
        return new SlaughterLine(abattoir.source, instance.orders.types.get(type)).planned;
    }

    void update() {
        if (!isCurrent) {
            isCurrent = true;
            penalty = targets == null ? 0 : targets.penalty();
            for (int p = start; p < end; p++) {
                penalty += penalty(p, violation(p, received[p]));
            }
        }
    }

    /** Adds, for each period, how the penalty changes if so many heads arrive in it. */
    void addArrivalDeltas(int heads, double[] deltas) {
        double sum = 0;
        for (int p = end - 1; p >= start; p--) {
            sum += penaltyDelta(p, heads);
            deltas[p] += sum;
        }
    }

    /** Applies the staged changes, or else returns their change in the penalty. Either way it clears them. */
    double takeStaged(boolean apply) {
        double delta = 0;
        if (targets != null) {
            if (apply) {
                targets.applyStaged();
                isCurrent = false;
            } else {
                delta = targets.stagedDelta(0);
            }
            targets.clearStaged();
        }
        long change = 0;
        for (int p = firstChange; p <= lastChange || (change != 0 && p < end); p++) {
            change += changes[p];
            changes[p] = 0;
            if (change != 0 && apply) {
                received[p] += change;
                isCurrent = false;
            } else if (change != 0) {
                delta += penaltyDelta(p, change);
            }
        }
        firstChange = Integer.MAX_VALUE;
        lastChange = -1;
        return delta;
    }

    final void clearStaged() {
        if (targets != null) {
            targets.clearStaged();
        }
        Arrays.fill(changes, firstChange, lastChange + 1, 0);
        firstChange = Integer.MAX_VALUE;
        lastChange = -1;
    }

    private double penaltyDelta(int period, long change) {
        return penaltyDelta(period, violation(period, received[period]), violation(period, received[period] + change));
    }

    /** Returns the change in a period's penalty from one violation to another. */
    final double penaltyDelta(int period, long from, long to) {
        return from == to ? 0 : penalty(period, to) - penalty(period, from);
    }

    final double penalty(int period, long violation) {
        return violation == 0 ? 0 : weight[period] * (double) (violation + surcharge[type]);
    }
}
