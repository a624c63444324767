package io.github.lcpsolver.core.evaluator.inventory;

import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.StockBounds;
import io.github.lcpsolver.core.evaluator.model.StockTargets;
import io.github.lcpsolver.core.evaluator.route.PenaltyWeights;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.rules.slaughter.SlaughterLine;
import java.util.Arrays;

/**
 * The cumulative heads received by the end of each period, and their penalty against the {@link StockBounds}. Changes
 * are staged, and then either evaluated or applied in one pass over the periods that they touch. A <em>line</em> is one
 * type of animal at one abattoir. Where head counts may be chosen, the penalty includes the {@link #changeCost()}.
 *
 * <p><em>Expected</em> animals belong to unassigned orders that are about to be reinserted. They count towards every
 * lower bound and no upper one, so that their absence does not pull other orders to the first day: violation = max(0,
 * min − expected − received) + max(0, received − max).
 */
public final class InventoryBalance {
    /** The bounds on the heads of the whole plan. */
    private final StockBounds totals;

    private final PenaltyWeights weights;
    private final int types;

    /** By period: the first line of its abattoir. */
    private final int[] firstLine;

    private final LineBalance[] lines;

    private final boolean isFlexible;
    private final LineBalance[] staged;
    private int stagedCount;

    private double penalty;
    private long changeCost;
    private boolean isPenaltyCurrent;
    private int weightsVersion;

    /** While this is set, the penalty and all its deltas are 0. */
    public boolean isIgnored;

    public InventoryBalance(Instance instance, PenaltyWeights weights) {
        isFlexible = instance.stockRules.isFlexible();
        totals = isFlexible ? instance.stockRules : instance.stockBounds;
        this.weights = weights;
        types = instance.orders.types.size();
        firstLine = Arrays.stream(instance.periods)
                .mapToInt(period -> period.abattoir().number * types)
                .toArray();
        lines = new LineBalance[instance.abattoirs.size() * types];
        staged = new LineBalance[lines.length];
        for (int type = 0; type < types; type++) {
            long[] received = new long[firstLine.length];
            long[] changes = new long[firstLine.length];
            for (AbattoirData abattoir : instance.abattoirs) {
                int line = abattoir.number * types + type;
                lines[line] = instance.stockRules.flexibleLines[type][abattoir.number] == null
                        ? new LineBalance(instance, instance.stockBounds, abattoir, type, weights, received, changes)
                        : new FlexibleLineBalance(instance, abattoir, type, weights, received, changes);
            }
        }
    }

    /** Returns whether some count is chosen to suit the deliveries. */
    public boolean choosesCounts() {
        return isFlexible;
    }

    /** Adds heads by type to those that an abattoir expects, or takes them away if the sign is -1. */
    public void expect(int[] heads, AbattoirData abattoir, int sign) {
        for (int type = 0; type < types; type++) {
            if (heads[type] > 0) {
                LineBalance line = lines[abattoir.number * types + type];
                line.expected += (long) sign * heads[type];
                line.isCurrent = false;
                isPenaltyCurrent = false;
            }
        }
    }

    /** Returns the heads too few and too many of a type at the end of a period. */
    public long violation(int type, int period) {
        return lines[firstLine[period] + type].violation(period);
    }

    /** Returns the heads by which it misses the {@link StockTargets}, if there are any. */
    public long shortfall(int type, int period) {
        LineBalance line = lines[firstLine[period] + type];
        line.update();
        return line.targets == null ? 0 : line.targets.shortfall(period);
    }

    /** Returns how many more heads of a type an abattoir can take in the whole plan: below 0 if it has too many. */
    public long spareCapacity(int type, AbattoirData abattoir) {
        LineBalance line = lines[abattoir.number * types + type];
        return line.end == line.start ? 0 : totals.max[type][line.end - 1] - line.total();
    }

    /** Returns how many it can do without: below 0 if it has too few. */
    public long surplus(int type, AbattoirData abattoir) {
        LineBalance line = lines[abattoir.number * types + type];
        return line.end == line.start ? 0 : line.total() - totals.min[type][line.end - 1];
    }

    /** Like {@link #violation(int, int)}, by the rules alone. */
    public long ruleViolation(int type, int period) {
        return lines[firstLine[period] + type].ruleViolation(period);
    }

    /** Returns the heads received by the end of a period. */
    public long received(int type, int period) {
        return lines[type].received[period];
    }

    /** Returns the stock at the end of a slaughter period or an evening. */
    public long stock(int type, int period) {
        return lines[firstLine[period] + type].stock(period);
    }

    /** Returns the head counts of a line, by step of its {@link SlaughterLine}. */
    public long[] slaughterCounts(int type, AbattoirData abattoir) {
        return lines[abattoir.number * types + type].slaughterCounts();
    }

    public double penalty() {
        noticeNewWeights();
        if (!isPenaltyCurrent) {
            penalty = 0;
            changeCost = 0;
            for (LineBalance line : lines) {
                line.update();
                penalty += line.penalty;
                changeCost += line.changeCost;
            }
            isPenaltyCurrent = true;
        }
        return isIgnored ? 0 : penalty;
    }

    /** Returns the cost of the heads by which the counts differ from the planned ones. */
    public long changeCost() {
        return penalty() == 0 ? 0 : changeCost;
    }

    private void noticeNewWeights() {
        if (weightsVersion != weights.stockVersion) {
            weightsVersion = weights.stockVersion;
            isPenaltyCurrent = false;
            for (LineBalance line : lines) {
                line.isCurrent = false;
            }
        }
    }

    /**
     * Fills in, for every period of an abattoir, how the penalty changes if these heads arrive in it, and how it
     * changes further if it is their late period. While it {@link #choosesCounts()}, that is an estimate.
     */
    public void arrivalDeltas(int[] heads, AbattoirData abattoir, double[] deltas, double[] lateDeltas) {
        Arrays.fill(deltas, abattoir.startPeriod, abattoir.endPeriod, 0);
        Arrays.fill(lateDeltas, abattoir.startPeriod, abattoir.endPeriod, 0);
        noticeNewWeights();
        for (int type = 0; type < types && !isIgnored; type++) {
            if (heads[type] > 0) {
                LineBalance line = lines[abattoir.number * types + type];
                line.addArrivalDeltas(heads[type], deltas);
                if (line.targets != null) {
                    line.targets.addArrivalDeltas(heads[type], deltas, lateDeltas);
                }
            }
        }
    }

    /** Stages heads that have no reserve. */
    public void stage(int[] heads, int period, int sign) {
        stage(heads, period, period, sign);
    }

    /** Stages heads that arrive in a period, or take them away if the sign is -1. */
    public void stage(int[] heads, int period, int latePeriod, int sign) {
        for (int type = 0; type < types; type++) {
            if (heads[type] != 0) {
                LineBalance line = lines[firstLine[period] + type];
                if (line.lastChange < 0) {
                    staged[stagedCount++] = line;
                }
                line.changes[period] += (long) sign * heads[type];
                line.firstChange = Math.min(line.firstChange, period);
                line.lastChange = Math.max(line.lastChange, latePeriod);
                if (line.targets != null) {
                    line.targets.stage((long) sign * heads[type], latePeriod);
                }
            }
        }
    }

    /** Stages the change from one state of a shift to another. */
    public void stage(Shift before, Shift after) {
        for (int turn = 0; turn < before.tours; turn++) {
            if (!before.sharesTour(after, turn)) {
                stage(before.routes[turn].summary.heads, before.unloadPeriod[turn], before.latePeriod[turn], -1);
            }
        }
        for (int turn = 0; turn < after.tours; turn++) {
            if (!after.sharesTour(before, turn)) {
                stage(after.routes[turn].summary.heads, after.unloadPeriod[turn], after.latePeriod[turn], 1);
            }
        }
    }

    /** Returns how the staged changes would change the penalty, and forgets them. */
    public double takeStagedDelta() {
        return takeStagedDelta(Double.POSITIVE_INFINITY);
    }

    /**
     * Does the same, but if the change is not below the bound, it may return a lower one that is not either. A line can
     * at most lose its penalty, so the last ones often need no pass.
     */
    public double takeStagedDelta(double bound) {
        noticeNewWeights();
        double maxSaving = 0;
        for (int i = 0; i < stagedCount && !isIgnored; i++) {
            staged[i].update();
            maxSaving += staged[i].penalty;
        }
        double delta = 0;
        while (stagedCount > 0) {
            LineBalance line = staged[--stagedCount];
            if (isIgnored || delta - maxSaving >= bound) {
                line.clearStaged();
            } else {
                delta += line.takeStaged(false);
                maxSaving = stagedCount == 0 ? 0 : maxSaving - line.penalty;
            }
        }
        return delta - maxSaving;
    }

    public void applyStaged() {
        while (stagedCount > 0) {
            staged[--stagedCount].takeStaged(true);
            isPenaltyCurrent = false;
        }
    }

    /** Returns a checksum of the heads received in every period. */
    public long checksum() {
        long sum = 0;
        for (int type = 0; type < types; type++) {
            sum = 31 * sum + Arrays.hashCode(lines[type].received);
        }
        return sum;
    }
}
