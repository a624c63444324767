package io.github.lcpsolver.core.route;

import io.github.lcpsolver.core.inventory.InventoryBalance;

/**
 * The kinds of breach that the search trades against expense, as indices. Stock has its own {@link InventoryBalance}.
 */
public final class Constraint {
    /** Animals beyond what the pens or the payload take. */
    public static final int LOAD = 0;
    /** Breeding farms that are not first, and infected ones that are not last. */
    public static final int PRECEDENCE = 1;
    /** Missing roads, trailers at narrow farms, orders that may not go to the abattoir, and days without a window. */
    public static final int ACCESS = 2;
    /** Seconds beyond the limits on ride, waiting, duty and driving. */
    public static final int DURATION = 3;
    /** Seconds too late for a window or at the abattoir. */
    public static final int LATENESS = 4;
    /** The excess by the caller's own rules. */
    public static final int TOUR_RULE = 5;

    /** The terms up to here are known for each shift on its own. */
    public static final int PER_SHIFT = 6;
    /** Seconds by which queues for ramps and wash bays, and rests between days, break a limit. */
    public static final int QUEUE = 6;
    /** Orders that must be collected, and are in no tour. */
    public static final int UNASSIGNED = 7;

    public static final int COUNT = 8;

    private Constraint() {}
}
