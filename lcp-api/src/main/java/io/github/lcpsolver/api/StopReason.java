package io.github.lcpsolver.api;

/** Why a search ended. */
public enum StopReason {
    /** The time limit. */
    TIME,
    /** The iteration limit. */
    ITERATIONS,
    /** The best plan has not improved for the given time or iterations. */
    NO_IMPROVEMENT,
    /** A valid plan has reached the target cost. */
    TARGET_COST,
    /** A {@link Cancellation}, or an interrupt of the calling thread. */
    CANCELLED,
    /** There is no order that could be planned. */
    NOTHING_TO_PLAN
}
