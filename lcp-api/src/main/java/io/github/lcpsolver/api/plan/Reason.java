package io.github.lcpsolver.api.plan;

/** Why an order is in no tour. */
public enum Reason {
    /** It needs more floor, pens or payload than any vehicle has that may call at the farm. */
    TOO_BIG,
    /** Its animals are taller than every section. */
    TOO_TALL,
    /** It cannot reach an abattoir within the ride limit, a vehicle's hours or the abattoir's. */
    TOO_FAR,
    /** It is too far away, and would be near if its farm's latitude and longitude changed places. */
    LAT_LON_SWAPPED,
    /** No road leads to its farm, or from there to an abattoir. */
    NO_ROAD,
    /** No abattoir accepts all of its types, or can unload it within its hours. */
    NOT_ACCEPTED,
    /** No vehicle may fetch it, and unload at an abattoir that takes it, on a day when that is open. */
    NO_VEHICLE,
    /** No tour can be at its farm within one of its windows, and at an abattoir in time. */
    NO_WINDOW,
    /** It has a skip cost, and the search found no plan in which collecting it is cheaper. */
    SKIPPED,
    /** Nothing rules it out, but the search found no room for it. */
    NO_ROOM,
    /** A reason that is given in words only: one of the caller's own rules, or what a plan file says. */
    OTHER
}
