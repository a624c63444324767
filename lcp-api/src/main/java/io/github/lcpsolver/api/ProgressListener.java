package io.github.lcpsolver.api;

/**
 * Hears from a running search. It is called on the thread that called the solver, and the search waits for it. An
 * exception from it ends the search and reaches the caller.
 */
@FunctionalInterface
public interface ProgressListener {
    /** Listens to nothing. */
    ProgressListener NONE = progress -> {};

    /**
     * Is told, before the search starts, of what rules out a valid plan or looks like a mistake, and after it of what
     * the plan lacks.
     */
    default void onWarning(String warning) {}

    /** Is called at the first valid plan, about twice a second, and at the end. */
    void onProgress(Progress progress);
}
