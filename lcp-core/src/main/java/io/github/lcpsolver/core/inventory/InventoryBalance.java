package io.github.lcpsolver.core.inventory;

import io.github.lcpsolver.core.model.AbattoirData;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.StockBounds;
import io.github.lcpsolver.core.route.PenaltyWeights;
import io.github.lcpsolver.core.route.Shift;
import java.util.Arrays;

/**
 * The heads received by the end of each period, held against the {@link StockBounds}. Changes are staged, and then
 * either priced or booked in one pass over the periods that they touch. A <em>line</em> is one type at one abattoir.
 *
 * <p>Animals that are <em>expected</em> belong to orders that are about to be put back. They count as early for the
 * lower bounds and as absent for the upper ones, so that no order is pulled to the first day for nothing.
 */
public final class InventoryBalance {
    private final Instance instance;
    private final PenaltyWeights weights;
    private final int types;

    /** By period: the first line of its abattoir. */
    private final int[] firstLine;

    private final Line[] lines;
    private final Line[] staged;
    private int stagedCount;

    private double penalty;
    private boolean known;
    private int weighedAt;

    /** One line's books. Its arrays are by period, and shared with the other abattoirs' lines of its type. */
    private static final class Line {
        final long[] least;
        final long[] most;
        final double[] weight;
        final long[] received;
        final long[] changes;
        final int start;
        final int end;

        long expected;
        int firstChange = Integer.MAX_VALUE;
        int lastChange = -1;
        double penalty;
        boolean known;

        Line(AbattoirData site, long[] least, long[] most, double[] weight, long[] received, long[] changes) {
            this.least = least;
            this.most = most;
            this.weight = weight;
            this.received = received;
            this.changes = changes;
            start = site.startPeriod();
            end = site.endPeriod();
        }

        /** Returns the heads received or expected in the whole plan. */
        long total() {
            return end == start ? 0 : received[end - 1] + expected;
        }

        long breach(int period, long heads) {
            return Math.max(0, least[period] - expected - heads) + Math.max(0, heads - most[period]);
        }

        double price(int period, long change) {
            long more = breach(period, received[period] + change) - breach(period, received[period]);
            return more == 0 ? 0 : weight[period] * (double) more;
        }

        double penalty() {
            if (!known) {
                known = true;
                penalty = 0;
                for (int p = start; p < end; p++) {
                    long breach = breach(p, received[p]);
                    penalty += breach == 0 ? 0 : weight[p] * (double) breach;
                }
            }
            return penalty;
        }

        double settle(boolean book) {
            double price = 0;
            long change = 0;
            for (int p = firstChange; p <= lastChange || (change != 0 && p < end); p++) {
                change += changes[p];
                changes[p] = 0;
                if (change != 0 && book) {
                    received[p] += change;
                    known = false;
                } else if (change != 0) {
                    price += price(p, change);
                }
            }
            firstChange = Integer.MAX_VALUE;
            lastChange = -1;
            return price;
        }
    }

    public InventoryBalance(Instance instance, PenaltyWeights weights) {
        this.instance = instance;
        this.weights = weights;
        types = instance.orders.types.size();
        firstLine = Arrays.stream(instance.periods)
                .mapToInt(period -> period.site().number * types)
                .toArray();
        lines = new Line[instance.sites.size() * types];
        staged = new Line[lines.length];
        for (int type = 0; type < types; type++) {
            long[] received = new long[firstLine.length];
            long[] changes = new long[firstLine.length];
            for (AbattoirData site : instance.sites) {
                lines[site.number * types + type] = new Line(
                        site,
                        instance.stock.least[type],
                        instance.stock.most[type],
                        weights.stock[type],
                        received,
                        changes);
            }
        }
    }

    /** Adds heads by type to those that an abattoir expects, or takes them away if the sign is -1. */
    public void expect(int[] heads, AbattoirData site, int sign) {
        for (int type = 0; type < types; type++) {
            if (heads[type] > 0) {
                Line line = lines[site.number * types + type];
                line.expected += (long) sign * heads[type];
                line.known = false;
                known = false;
            }
        }
    }

    /** Returns the heads too few and too many of a type at the end of a period. */
    public long breach(int type, int period) {
        Line line = lines[firstLine[period] + type];
        return line.breach(period, line.received[period]);
    }

    /** Returns how many more heads of a type an abattoir can take in the whole plan: below 0 if it has too many. */
    public long room(int type, AbattoirData site) {
        Line line = lines[site.number * types + type];
        return line.end == line.start ? 0 : line.most[line.end - 1] - line.total();
    }

    /** Returns how many it can do without: below 0 if it has too few. */
    public long spare(int type, AbattoirData site) {
        Line line = lines[site.number * types + type];
        return line.end == line.start ? 0 : line.total() - line.least[line.end - 1];
    }

    /** Like {@link #breach(int, int)}, by the rules alone. */
    public long breachOfRule(int type, int period) {
        long heads = received(type, period);
        StockBounds rules = instance.stockByRule;
        return Math.max(0, rules.least[type][period] - heads) + Math.max(0, heads - rules.most[type][period]);
    }

    /** Returns the heads received by the end of a period. */
    public long received(int type, int period) {
        return lines[type].received[period];
    }

    /** Returns the stock at the end of a slaughter period or an evening. */
    public long stock(int type, int period) {
        return received(type, period) - instance.stock.used[type][period];
    }

    public double penalty() {
        if (!known || weighedAt != weights.stockVersion) {
            penalty = 0;
            for (Line line : lines) {
                line.known &= weighedAt == weights.stockVersion;
                penalty += line.penalty();
            }
            known = true;
            weighedAt = weights.stockVersion;
        }
        return penalty;
    }

    /** Fills in, for every period of an abattoir, how the penalty changes if these heads arrive in it. */
    public void priceArrival(int[] heads, AbattoirData site, double[] prices) {
        Arrays.fill(prices, site.startPeriod(), site.endPeriod(), 0);
        for (int type = 0; type < types; type++) {
            Line line = lines[site.number * types + type];
            double sum = 0;
            for (int p = line.end - 1; heads[type] > 0 && p >= line.start; p--) {
                sum += line.price(p, heads[type]);
                prices[p] += sum;
            }
        }
    }

    public void stage(int[] heads, int period, int sign) {
        for (int type = 0; type < types; type++) {
            if (heads[type] > 0) {
                Line line = lines[firstLine[period] + type];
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
        for (int rank = 0; rank < before.count; rank++) {
            if (!before.shares(after, rank)) {
                stage(before.routes[rank].heads, before.period[rank], -1);
            }
        }
        for (int rank = 0; rank < after.count; rank++) {
            if (!after.shares(before, rank)) {
                stage(after.routes[rank].heads, after.period[rank], 1);
            }
        }
    }

    /** Returns how the staged changes would change the penalty, and forgets them. */
    public double priceStaged() {
        double price = 0;
        while (stagedCount > 0) {
            price += staged[--stagedCount].settle(false);
        }
        return price;
    }

    public void bookStaged() {
        while (stagedCount > 0) {
            staged[--stagedCount].settle(true);
            known = false;
        }
    }

    /** Returns the type of the line with the greatest penalty, or -1 if none is above the given one. */
    public int worstType(double above) {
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

    /** Returns a number that each abattoir's heads of the whole plan go into. */
    public long checksumOfTotals() {
        long sum = 0;
        for (Line line : lines) {
            sum = 1_000_003 * sum + line.total();
        }
        return sum;
    }

    /** Returns a number that all heads received go into. */
    public long checksum() {
        long sum = 0;
        for (int type = 0; type < types; type++) {
            sum = 31 * sum + Arrays.hashCode(lines[type].received);
        }
        return sum;
    }
}
