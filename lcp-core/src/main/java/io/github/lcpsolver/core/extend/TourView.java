package io.github.lcpsolver.core.extend;

/** The tour at one turn of a shift. Two views are equal if they show the same turn. */
public interface TourView {
    /** Returns its shift. */
    ShiftView shift();

    /** Returns its place in the shift, from 0. */
    int turn();

    /** Returns the number of its stops: at least one. */
    int size();

    /** Returns the order at an index. */
    int stop(int index);

    /** Returns the {@link ShiftView#slots() slot} that it is held for. */
    int slot();

    /**
     * Returns the expense of the extra driving with an order before the stop at an index, or at the end for
     * {@link #size()}.
     */
    double detour(int order, int index);

    /** Returns the expense of the driving that is saved without the stop at an index. */
    double saving(int index);

    /** Returns the expense of the extra driving with another order in place of the stop at an index. */
    double substitution(int index, int order);
}
