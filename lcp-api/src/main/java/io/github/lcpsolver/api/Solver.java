package io.github.lcpsolver.api;

import io.github.lcpsolver.api.problem.InvalidInputException;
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

    /**
     * Like {@link #solve(Problem, Stop, ProgressListener)}, but starts from an earlier plan and stays near it.
     *
     * @throws InvalidInputException if the plan is for another problem, or a tour that must stay cannot
     */
    Result replan(Problem problem, Replanning from, Stop stop, ProgressListener listener);

    /** Replans until the rule says stop. */
    default Result replan(Problem problem, Replanning from, Stop stop) {
        return replan(problem, from, stop, ProgressListener.NONE);
    }

    /** Searches until the rule says stop. */
    default Result solve(Problem problem, Stop stop) {
        return solve(problem, stop, ProgressListener.NONE);
    }

    /** Searches for 30 seconds. */
    default Result solve(Problem problem) {
        return solve(problem, Stop.DEFAULT);
    }
}
