package io.github.lcpsolver.core.inventory;

import io.github.lcpsolver.core.model.AbattoirData;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.StockBounds;
import io.github.lcpsolver.core.route.PenaltyWeights;
import io.github.lcpsolver.core.route.Shift;
import java.util.Arrays;

/**
 * The cumulative heads received by the end of each period, and their penalty against the {@link StockBounds}. Changes
 * are staged, and then either evaluated or applied in one pass over the periods that they touch. A <em>line</em> is one
 * type of animal at one abattoir.
 *
 * <p><em>Expected</em> animals belong to unassigned orders that are about to be reinserted. They count towards every
 * lower bound and no upper one, so that their absence does not pull other orders to the first day: violation = max(0,
 * min − expected − received) + max(0, received − max).
 */
public final class InventoryBalance {
    private final Instance instance;
    private final PenaltyWeights weights;
    private final int types;

    /** By period: the first line of its abattoir. */
    private final int[] firstLine;

    private final LineBalance[] lines;
    private final LineBalance[] staged;
    private int stagedCount;

    private double penalty;
    private boolean isPenaltyCurrent;
    private int weightsVersion;

    /** While this is set, the penalty and all its deltas are 0. */
    public boolean isIgnored;

    /** The balance of one line. Its arrays are by period, and shared with the other abattoirs' lines of its type. */
    private final class LineBalance {
        final long[] min;
        final long[] max;
        final double[] weight;
        final long[] received;
        final long[] changes;
        final int start;
        final int end;

        long expected;
        int firstChange = Integer.MAX_VALUE;
        int lastChange = -1;
        double penalty;
        boolean isPenaltyCurrent;

        LineBalance(AbattoirData abattoir, int type, long[] received, long[] changes) {
            min = instance.stockTargets.min[type];
            max = instance.stockTargets.max[type];
            weight = weights.ofStock[type];
            this.received = received;
            this.changes = changes;
            start = abattoir.startPeriod;
            end = abattoir.endPeriod;
        }

        /** Returns the heads received or expected in the whole plan. */
        long total() {
            return end == start ? 0 : received[end - 1] + expected;
        }

        long violation(int period, long heads) {
            return Math.max(0, min[period] - expected - heads) + Math.max(0, heads - max[period]);
        }

        double penaltyDelta(int period, long change) {
            long more = violation(period, received[period] + change) - violation(period, received[period]);
            return more == 0 ? 0 : weight[period] * (double) more;
        }

        double penalty() {
            if (!isPenaltyCurrent) {
                isPenaltyCurrent = true;
                penalty = 0;
                for (int p = start; p < end; p++) {
                    long violation = violation(p, received[p]);
                    penalty += violation == 0 ? 0 : weight[p] * (double) violation;
                }
            }
            return penalty;
        }

        /** Applies the staged changes, or else returns their change in the penalty. Either way it clears them. */
        double takeStaged(boolean apply) {
            double delta = 0;
            long change = 0;
            for (int p = firstChange; p <= lastChange || (change != 0 && p < end); p++) {
                change += changes[p];
                changes[p] = 0;
                if (change != 0 && apply) {
                    received[p] += change;
                    isPenaltyCurrent = false;
                } else if (change != 0) {
                    delta += penaltyDelta(p, change);
                }
            }
            firstChange = Integer.MAX_VALUE;
            lastChange = -1;
            return delta;
        }
    }

    public InventoryBalance(Instance instance, PenaltyWeights weights) {
        this.instance = instance;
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
                lines[abattoir.number * types + type] = new LineBalance(abattoir, type, received, changes);
            }
        }
    }

    /** Adds heads by type to those that an abattoir expects, or takes them away if the sign is -1. */
    public void expect(int[] heads, AbattoirData abattoir, int sign) {
        for (int type = 0; type < types; type++) {
            if (heads[type] > 0) {
                LineBalance line = lines[abattoir.number * types + type];
                line.expected += (long) sign * heads[type];
                line.isPenaltyCurrent = false;
                isPenaltyCurrent = false;
            }
        }
    }

    /** Returns the heads too few and too many of a type at the end of a period. */
    public long violation(int type, int period) {
        LineBalance line = lines[firstLine[period] + type];
        return line.violation(period, line.received[period]);
    }

    /** Returns how many more heads of a type an abattoir can take in the whole plan: below 0 if it has too many. */
    public long room(int type, AbattoirData abattoir) {
        LineBalance line = lines[abattoir.number * types + type];
        return line.end == line.start ? 0 : line.max[line.end - 1] - line.total();
    }

    /** Returns how many it can do without: below 0 if it has too few. */
    public long surplus(int type, AbattoirData abattoir) {
        LineBalance line = lines[abattoir.number * types + type];
        return line.end == line.start ? 0 : line.total() - line.min[line.end - 1];
    }

    /** Like {@link #violation(int, int)}, by the rules alone. */
    public long ruleViolation(int type, int period) {
        long heads = received(type, period);
        StockBounds rules = instance.stockRules;
        return Math.max(0, rules.min[type][period] - heads) + Math.max(0, heads - rules.max[type][period]);
    }

    /** Returns the heads received by the end of a period. */
    public long received(int type, int period) {
        return lines[type].received[period];
    }

    /** Returns the stock at the end of a slaughter period or an evening. */
    public long stock(int type, int period) {
        return received(type, period) - instance.stockTargets.consumed[type][period];
    }

    public double penalty() {
        if (!isPenaltyCurrent || weightsVersion != weights.stockVersion) {
            penalty = 0;
            for (LineBalance line : lines) {
                line.isPenaltyCurrent &= weightsVersion == weights.stockVersion;
                penalty += line.penalty();
            }
            isPenaltyCurrent = true;
            weightsVersion = weights.stockVersion;
        }
        return isIgnored ? 0 : penalty;
    }

    /** Fills in, for every period of an abattoir, how the penalty changes if these heads arrive in it. */
    public void arrivalDeltas(int[] heads, AbattoirData abattoir, double[] deltas) {
        Arrays.fill(deltas, abattoir.startPeriod, abattoir.endPeriod, 0);
        for (int type = 0; type < types && !isIgnored; type++) {
            LineBalance line = lines[abattoir.number * types + type];
            double sum = 0;
            for (int p = line.end - 1; heads[type] > 0 && p >= line.start; p--) {
                sum += line.penaltyDelta(p, heads[type]);
                deltas[p] += sum;
            }
        }
    }

    public void stage(int[] heads, int period, int sign) {
        for (int type = 0; type < types; type++) {
            if (heads[type] != 0) {
                LineBalance line = lines[firstLine[period] + type];
                if (line.lastChange < 0) {
                    staged[stagedCount++] = line;
                }
                line.changes[period] += (long) sign * heads[type];
                line.firstChange = Math.min(line.firstChange, period);
                line.lastChange = Math.max(line.lastChange, period);
            }
        }
    }

    /** Stages the change from one state of a shift to another. */
    public void stage(Shift before, Shift after) {
        for (int turn = 0; turn < before.tours; turn++) {
            if (!before.sharesTour(after, turn)) {
                stage(before.routes[turn].summary.heads, before.unloadPeriod[turn], -1);
            }
        }
        for (int turn = 0; turn < after.tours; turn++) {
            if (!after.sharesTour(before, turn)) {
                stage(after.routes[turn].summary.heads, after.unloadPeriod[turn], 1);
            }
        }
    }

    /** Returns how the staged changes would change the penalty, and forgets them. */
    public double takeStagedDelta() {
        double delta = 0;
        while (stagedCount > 0) {
            delta += staged[--stagedCount].takeStaged(false);
        }
        return isIgnored ? 0 : delta;
    }

    public void applyStaged() {
        while (stagedCount > 0) {
            staged[--stagedCount].takeStaged(true);
            isPenaltyCurrent = false;
        }
    }

    /** Returns the type of the line with the greatest penalty, or -1 if no penalty is above the given one. */
    public int mostPenalizedType(double above) {
        int worst = -1;
        double greatest = above;
        for (int i = 0; i < lines.length && penalty() > greatest; i++) {
            if (lines[i].penalty > greatest) {
                greatest = lines[i].penalty;
                worst = i % types;
            }
        }
        return worst;
    }

    /** Returns a checksum of each line's total heads. */
    public long checksumOfTotals() {
        long sum = 0;
        for (LineBalance line : lines) {
            sum = 1_000_003 * sum + line.total();
        }
        return sum;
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
