package io.github.lcpsolver.api.plan;

/** The unit of a violation's amount. */
public enum Unit {
    /** Occurrences: stops, visits, tours, pens or vehicles. */
    COUNT,
    /** Animals. */
    HEADS,
    /** Seconds. */
    SECONDS,
    /** Square metres. */
    SQUARE_METRES,
    /** Centimetres. */
    CENTIMETRES,
    /** Kilograms. */
    KILOGRAMS,
    /** Metres. */
    METRES,
    /** The unit of the objective. */
    COST
}
