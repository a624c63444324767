package io.github.lcpsolver.core.eval;

import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.StockBounds;
import java.util.Arrays;

/**
 * The heads received by the end of each period, held against the {@link StockBounds}. Changes are staged, and then
 * either priced or booked in one pass over the periods that they touch.
 *
 * <p>Animals that are <em>expected</em> belong to orders that are about to be put back. They count as early for the
 * lower bounds and as absent for the upper ones, so that no order is pulled to the first day for nothing.
 */
public final class Ledger {
    private final long[][] least;
    private final long[][] most;
    private final double[][] weight;
    private final int periods;
    /** By period: one past the last period of the same abattoir. */
    private final int[] siteEnd;

    private final long[][] received;
    private final long[] expected;
    private final long[][] staged;
    private final int[] firstStaged;
    private final int[] lastStaged;

    Ledger(Instance instance, Weights weights) {
        least = instance.stock.least;
        most = instance.stock.most;
        weight = weights.stock;
        periods = instance.periods.length;
        siteEnd = new int[periods];
        for (int p = periods - 1; p >= 0; p--) {
            boolean last =
                    p + 1 == periods || instance.periods[p + 1].site().number != instance.periods[p].site().number;
            siteEnd[p] = last ? p + 1 : siteEnd[p + 1];
        }
        received = new long[least.length][periods];
        staged = new long[least.length][periods];
        expected = new long[least.length];
        firstStaged = new int[least.length];
        lastStaged = new int[least.length];
        Arrays.fill(firstStaged, periods);
        Arrays.fill(lastStaged, -1);
    }

    /** Adds heads by type to those expected, or takes them away if the sign is -1. */
    public void expect(int[] heads, int sign) {
        for (int type = 0; type < heads.length; type++) {
            expected[type] += (long) sign * heads[type];
        }
    }

    /** Returns the heads too few and too many of a type at the end of a period. */
    public long breach(int type, int period) {
        return breach(type, period, received[type][period]);
    }

    private long breach(int type, int period, long heads) {
        return Math.max(0, least[type][period] - expected[type] - heads) + Math.max(0, heads - most[type][period]);
    }

    /** Returns the heads too few and too many, over all types and periods. */
    public long breach() {
        long total = 0;
        for (int type = 0; type < received.length; type++) {
            for (int p = 0; p < periods; p++) {
                total += breach(type, p);
            }
        }
        return total;
    }

    public double penalty() {
        double total = 0;
        for (int type = 0; type < received.length; type++) {
            for (int p = 0; p < periods; p++) {
                long breach = breach(type, p);
                if (breach > 0) {
                    total += weight[type][p] * (double) breach;
                }
            }
        }
        return total;
    }

    /** Fills in, for every period, how the penalty changes if these heads arrive in it. */
    void priceArrival(int[] heads, double[] prices) {
        Arrays.fill(prices, 0);
        for (int type = 0; type < heads.length; type++) {
            double sum = 0;
            for (int p = periods - 1; p >= 0 && heads[type] > 0; p--) {
                long change = breach(type, p, received[type][p] + heads[type]) - breach(type, p);
                sum = (p + 1 == siteEnd[p] ? 0 : sum) + weight[type][p] * (double) change;
                prices[p] += sum;
            }
        }
    }

    void stage(int[] heads, int period, int sign) {
        for (int type = 0; type < heads.length; type++) {
            if (heads[type] > 0) {
                staged[type][period] += (long) sign * heads[type];
                firstStaged[type] = Math.min(firstStaged[type], period);
                lastStaged[type] = Math.max(lastStaged[type], period);
            }
        }
    }

    /** Stages the change from one state of a shift to another. */
    void stage(Shift before, Shift after) {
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
    double priceStaged() {
        return settle(false);
    }

    void bookStaged() {
        settle(true);
    }

    private double settle(boolean book) {
        double price = 0;
        for (int type = 0; type < staged.length; type++) {
            long change = 0;
            for (int p = firstStaged[type]; p <= lastStaged[type] || change != 0; p++) {
                change += staged[type][p];
                staged[type][p] = 0;
                if (book) {
                    received[type][p] += change;
                } else if (change != 0) {
                    price += weight[type][p] * (double) (breach(type, p, received[type][p] + change) - breach(type, p));
                }
                change = p + 1 == siteEnd[p] ? 0 : change;
            }
            firstStaged[type] = periods;
            lastStaged[type] = -1;
        }
        return price;
    }
}
