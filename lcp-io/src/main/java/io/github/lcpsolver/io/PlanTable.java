package io.github.lcpsolver.io;

/** The tables that a plan is written as. More may be added. */
public enum PlanTable {
    /** A row for each tour, with its times and distance. */
    TOURS,
    /** A row for each stop. {@link TourList} reads it back. */
    STOPS,
    /** A row for each lot in each pen. */
    PENS,
    /** The simulated stock at the end of each period, with its limits. */
    STOCK,
    /** A row for each broken rule. */
    VIOLATIONS,
    /** A row for each head count that has a range: the planned count, and the chosen one. */
    SLAUGHTER,
    /** A row for each break that a driver must take, with its time and place. */
    BREAKS,
    /** A row for each order that has changed since an earlier plan, with its old and its new vehicle and time. */
    CHANGES,
    /** A row for each order, for a mail merge: the farm's contact, the animals, the day and the pick-up interval. */
    NOTICES,
    /** A row for each unloading, by abattoir and time, with the heads of each type. */
    ARRIVALS,
    /** A row for each order that is left out, with the reason. */
    UNASSIGNED
}
