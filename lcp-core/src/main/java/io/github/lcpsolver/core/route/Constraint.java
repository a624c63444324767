package io.github.lcpsolver.core.route;

import io.github.lcpsolver.core.model.Compatibility;

/** The constraints that the search may violate at a penalty, as array indices. Stock has weights of its own. */
public final class Constraint {
    /** In heads beyond what the pens or the payload take. */
    public static final int LOAD = 0;

    /** In breeding farms that are not first, and infected ones that are not last. */
    public static final int PRECEDENCE = 1;

    /**
     * In missing roads, abattoirs at which the vehicle may not unload, and conflicts by the {@link Compatibility}
     * table.
     */
    public static final int ACCESS = 2;

    /** In seconds beyond the limits on ride, waiting, duty and driving. */
    public static final int DURATION = 3;

    /** In seconds too late for a window, at the abattoir or for the vehicle's hours: the time warp. */
    public static final int LATENESS = 4;

    /** In the units of the caller's own rules on single tours. */
    public static final int TOUR_RULE = 5;

    /**
     * In seconds that tours lack of their reserve. It is no rule, and so has no part in whether a solution is valid.
     */
    public static final int RESERVE = 6;
    /** The number of the constraints above, which each shift violates on its own. */
    public static final int PER_SHIFT = 7;

    /** In seconds by which queues for ramps and wash bays, and rests between days, break a limit. */
    public static final int QUEUE = 7;

    /** In mandatory orders that are in no tour. */
    public static final int UNASSIGNED = 8;

    /** In seconds of driving beyond the limit of a week. */
    public static final int WEEK_DRIVING = 9;

    /** In the units of the caller's own rules that span tours. */
    public static final int FLEET_RULE = 10;

    public static final int COUNT = 11;

    private Constraint() {}
}
