package io.github.lcpsolver.core.extend;

/** Where an {@link Operator} offers moves. The plan does not change meanwhile, and the search keeps the best offer. */
public interface Workbench extends Desk {
    /**
     * Prices the last draft in full and offers it. Returns whether it is the best so far, and good enough to be kept.
     */
    boolean offer();

    /**
     * Returns the change in expense that the last draft would make, queues apart. It is infinite if the draft gives a
     * vehicle too many tours, or changes one that is not movable.
     */
    double price();

    /**
     * Returns false if no change to two tours, or one, can be the best offer with this much more driving. Asking first
     * saves drafting and pricing most moves.
     */
    boolean isPromising(double extraDriving, TourView tour, TourView other);
}
