package io.github.lcpsolver.core;

/** The time of year of a {@link SimulatedWeek}, which sets its dates and its mix of animals. */
public enum Season {
    /** A week in February: cattle and pigs, and some ewes. */
    WINTER,
    /** A week in May: cattle and pigs, and so few sheep that their line has idle days. */
    SPRING,
    /** A week in August: the first lambs. */
    SUMMER,
    /** A week in September: half of the orders are sheep. */
    AUTUMN
}
