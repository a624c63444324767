package io.github.lcpsolver.core.search;

/** One thread's search. Its path depends on its seed and on the calls made, never on the clock. */
public interface SearchWorker {
    /** Builds the first solution. */
    void start();

    /**
     * Makes one iteration.
     *
     * @param progress the share of the budget that is spent, from 0 to 1; always 0 if there is no limit
     */
    void step(double progress);

    /** Returns a number of iterations that takes some milliseconds. */
    int iterationsPerRound();

    /** Returns the best solution so far. */
    Incumbent incumbent();

    /** Returns what its operators have done. */
    OperatorCounters counters();

    /** Lets this walk learn from another of its kind, while neither is running. */
    default void synchronizeWith(SearchWorker other) {}
}
