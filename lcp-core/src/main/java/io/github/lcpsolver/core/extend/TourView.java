package io.github.lcpsolver.core.extend;

import java.time.LocalDateTime;

/**
 * The tour at one turn of a shift. It shows whichever tour has that turn now, and throws if none has. Two views are
 * equal if they show the same turn.
 */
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

    /** Returns its length, its duration and its abattoir, as a rule sees them. */
    default TourFacts facts() {
        throw new UnsupportedOperationException("Only the library's own views have this.");
    }

    /** Returns the number of its animals. */
    default long heads() {
        throw new UnsupportedOperationException("Only the library's own views have this.");
    }

    /** Returns the floor that they need, in cm², like {@link ShiftView#floor()}. */
    default long floor() {
        throw new UnsupportedOperationException("Only the library's own views have this.");
    }

    /** Returns their weight. */
    default long weightKg() {
        throw new UnsupportedOperationException("Only the library's own views have this.");
    }

    /** Returns when it sets out, if its shift runs as early as it can and meets no queue. Each call times the shift. */
    default LocalDateTime departure() {
        throw new UnsupportedOperationException("Only the library's own views have this.");
    }

    /** Returns, likewise, when the stop at an index starts, or the unloading for {@link #size()}. */
    default LocalDateTime start(int index) {
        throw new UnsupportedOperationException("Only the library's own views have this.");
    }
}
