package io.github.lcpsolver.core.extend;

import io.github.lcpsolver.api.problem.Vehicle;

/** One vehicle on one day. Two views are equal if they show the same shift. */
public interface ShiftView {
    /** Returns the vehicle. */
    Vehicle vehicle();

    /** Returns the index of the day among the problem's. */
    int day();

    /** Returns the floor of all its decks together, in cm²: a measure of its size. */
    long floor();

    /** Returns the number of its tours. */
    int tours();

    /** Returns the tour of a turn. */
    TourView tour(int turn);

    /** Returns whether it may drive one more tour. */
    boolean hasRoom();

    /** Returns whether it may be changed. The library's own shifts always may, but for their fixed tours. */
    boolean isMovable();

    /**
     * Returns the number of its day's <em>slots</em>, each an abattoir and a period there for which a tour can be held
     * back.
     */
    int slots();
}
