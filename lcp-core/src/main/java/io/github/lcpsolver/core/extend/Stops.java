package io.github.lcpsolver.core.extend;

/** The stops of a tour that is being drafted. Each method appends, and returns this. */
public interface Stops {
    /** Appends an order. */
    Stops add(int order);

    /** Appends the stops of a tour from one index to before another. */
    Stops add(TourView tour, int from, int to);

    /** Appends the stops of a tour from an index to its end. */
    Stops addTail(TourView tour, int from);

    /** Appends the stops of a tour from before {@code to} back to {@code from}. */
    Stops addReversed(TourView tour, int from, int to);
}
