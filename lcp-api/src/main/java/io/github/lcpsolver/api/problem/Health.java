package io.github.lcpsolver.api.problem;

/** The health status of a farm's herd, which limits where in a tour the farm may be. */
public enum Health {
    /** May be visited at any point. */
    NORMAL,
    /** Needs a clean, empty vehicle: the first visit of its tour. */
    BREEDING,
    /** The last visit of its tour. */
    INFECTED
}
