package io.github.lcpsolver.core.evaluator.route;

import io.github.lcpsolver.core.evaluator.model.Compatibility;
import java.util.List;

/** The constraints that the search may violate at a penalty, as array indices. Stock has weights of its own. */
public final class Constraint {
    /** In heads for which there is no pen. */
    public static final int PENS = 0;

    /** In kilograms beyond the payload. */
    public static final int PAYLOAD = 1;

    /** In breeding farms that are not first, infected ones that are not last, and legs between disease zones. */
    public static final int PRECEDENCE = 2;

    /**
     * In missing roads, abattoirs at which the vehicle may not unload, and conflicts by the {@link Compatibility}
     * table.
     */
    public static final int ACCESS = 3;

    /** In seconds beyond the limits on ride, waiting, duty and driving. */
    public static final int DURATION = 4;

    /** In seconds too late for a window, at the abattoir or for the vehicle's hours: the time warp. */
    public static final int LATENESS = 5;

    /** In the units of the caller's own rules on single tours. */
    public static final int TOUR_RULE = 6;

    /**
     * In seconds that tours lack of their reserve. It is no rule, and so has no part in whether a solution is valid.
     */
    public static final int RESERVE = 7;
    /** The number of the constraints above, which each shift violates on its own. */
    public static final int PER_SHIFT = 8;

    /** In seconds by which queues for ramps and wash bays, and rests between days, break a limit. */
    public static final int QUEUE = 8;

    /** In mandatory orders that are in no tour. */
    public static final int UNASSIGNED = 9;

    /** In seconds of driving beyond the limit of a week. */
    public static final int WEEK_DRIVING = 10;

    /** In the units of the caller's own rules that span tours. */
    public static final int FLEET_RULE = 11;

    public static final int COUNT = 12;

    /** By number. */
    public static final List<String> NAMES = List.of(
            "pens",
            "payload",
            "precedence",
            "access",
            "duration",
            "lateness",
            "tourRule",
            "reserve",
            "queue",
            "unassigned",
            "weekDriving",
            "fleetRule");

    private Constraint() {}
}
