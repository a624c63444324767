package io.github.lcpsolver.api;

/**
 * Receives the progress and warnings of a running search. It is called on the thread that called the solver, and the
 * search waits for it. An exception from it ends the search and reaches the caller.
 */
@FunctionalInterface
public interface ProgressListener {
    /** Ignores all calls. */
    ProgressListener NONE = progress -> {};

    /**
     * Is called before the search with anything that rules out a valid plan or looks like an input mistake, and after
     * it with what the plan lacks.
     */
    default void onWarning(String warning) {}

    /** Is called at the first valid plan, about twice a second, and at the end. */
    void onProgress(Progress progress);
}
