package io.github.lcpsolver.core.evaluator.model;

/** Tells work that is not cut into iterations, such as the set-up, that the call is out of time or is cancelled. */
@FunctionalInterface
public interface StopSignal {
    StopSignal NEVER = () -> false;

    int ITEMS_BETWEEN_TESTS = 256;

    /** May be called from any thread. */
    boolean isRaised();

    /** Asks only now and then in a loop, which keeps it cheap, and lets a small problem finish undisturbed. */
    default boolean isRaisedAt(int item) {
        return (item + 1) % ITEMS_BETWEEN_TESTS == 0 && isRaised();
    }
}
