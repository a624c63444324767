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
    CHANGES
}
