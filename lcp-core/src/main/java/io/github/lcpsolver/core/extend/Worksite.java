package io.github.lcpsolver.core.extend;

/** Where a {@link Ruin} or a {@link Start} changes the plan, step by step. */
public interface Worksite extends Desk {
    /**
     * Makes the last draft, and then takes out the orders that do not fit its vehicles or days. Turns may change by
     * that. Returns false, and does nothing, if it gives a vehicle too many tours or changes one that is not movable.
     */
    boolean apply();

    /** Puts an order that is in no tour where it costs least, and returns whether it found a place. */
    boolean place(int order);

    /** Returns whether a tour's stops have changed in this iteration. */
    boolean isChanged(TourView tour);
}
