package io.github.lcpsolver.api;

import io.github.lcpsolver.api.problem.Problem;

/**
 * Turns a problem into a plan. A solver may be used from several threads at once, prints nothing, and leaves no thread
 * running when it returns.
 */
public interface Solver {
    /**
     * Searches until the rule says stop, and returns the best plan found, valid or not. An interrupt of the calling
     * thread also ends the search, and the thread stays interrupted.
     */
    Result solve(Problem problem, Stop stop, ProgressListener listener);

    /** Searches until the rule says stop. */
    default Result solve(Problem problem, Stop stop) {
        return solve(problem, stop, ProgressListener.NONE);
    }

    /** Searches for 30 seconds. */
    default Result solve(Problem problem) {
        return solve(problem, Stop.DEFAULT);
    }
}
