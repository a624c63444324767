package io.github.lcpsolver.core.extend;

import java.util.OptionalInt;

/** A place for an order that is in no tour, with its price. It holds until the plan changes. */
public interface Insertion {
    /** Returns the order. */
    int order();

    /** Returns the shift. */
    ShiftView shift();

    /** Returns the turn of the tour, or that before which the new tour goes. */
    int turn();

    /** Returns the index in the tour; empty if the order gets a tour of its own. */
    OptionalInt index();

    /**
     * Returns the change in expense without queues, as {@link Workbench#price()} does. It is below 0, since the order
     * is then no longer left out. The stock counts on the other orders that have just been removed.
     */
    double price();

    /**
     * Puts the order there.
     *
     * @throws IllegalStateException if the plan has changed since this was priced
     */
    void apply();
}
