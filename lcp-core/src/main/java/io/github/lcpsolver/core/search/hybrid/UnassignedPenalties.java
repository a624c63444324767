package io.github.lcpsolver.core.search.hybrid;

import io.github.lcpsolver.core.model.ProximityData;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.solution.UnassignedOrders;
import java.util.Arrays;

/**
 * Lets an order stay out of the plan for a while, at a price, so that a full tour can trade it for a better one though
 * it has no other place yet. The price starts a little above the order's fair share of a tour, and rises for as long as
 * it is out.
 */
final class UnassignedPenalties {
    private static final double MARKUP = 1.5;
    private static final double SHARE_OF_A_STOP = 0.1;
    private static final double RISE = 1.005;
    private static final double HIGHEST_IN_DEAREST = 100;

    private final Solution solution;
    private final UnassignedOrders absences;
    private final ProximityData proximity;
    private final long[] prices;

    UnassignedPenalties(Solution solution, ProximityData proximity) {
        this.solution = solution;
        this.proximity = proximity;
        absences = solution.unassigned;
        prices = new long[solution.instance.orders.count];
    }

    /** Begins to defer, goes on at higher prices, or stops. */
    void adapt(boolean wanted) {
        if (wanted && !absences.isDeferring()) {
            begin();
        } else if (wanted && absences.count() > 0) {
            for (int i = 0; i < absences.count(); i++) {
                int order = absences.order(i);
                prices[order] = (long)
                        Math.min(Math.ceil((double) prices[order] * RISE), HIGHEST_IN_DEAREST * proximity.maxItemCost);
            }
            absences.defer(prices);
        } else if (!wanted && absences.isDeferring()) {
            absences.defer(null);
        }
    }

    private void begin() {
        long[] floor = solution.instance.orders.floor;
        double floorOfATour = Math.max(1, (double) Arrays.stream(floor).sum() / Math.max(1, solution.tours()));
        Arrays.setAll(prices, order -> {
            double share = SHARE_OF_A_STOP + (double) floor[order] / floorOfATour;
            return 1 + (long) (MARKUP * (2.0 * proximity.remoteness[order] * share + proximity.meanFarmSpacing));
        });
        absences.defer(prices);
    }

    /** Gives both the higher price of each order, so that their costs can be compared. */
    void agreeWith(UnassignedPenalties other) {
        if (absences.isDeferring() && other.absences.isDeferring()) {
            Arrays.setAll(prices, order -> Math.max(prices[order], other.prices[order]));
            System.arraycopy(prices, 0, other.prices, 0, prices.length);
            absences.defer(prices);
            other.absences.defer(prices);
        }
    }
}
