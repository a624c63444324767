package io.github.lcpsolver.api;

/** Follows a task of several steps. It is called on the calling thread. */
@FunctionalInterface
public interface StepListener {
    /** One that ignores them. */
    StepListener NONE = (done, steps) -> {};

    /** Is told how many steps are done, of at most how many. */
    void onStep(int done, int steps);
}
