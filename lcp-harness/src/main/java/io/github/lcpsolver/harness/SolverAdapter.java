package io.github.lcpsolver.harness;

import io.github.lcpsolver.api.Statistics;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.TabuSearchSolver;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** A solver in a {@link Benchmark}. */
@FunctionalInterface
public interface SolverAdapter {
    /**
     * Returns its plan, which the harness then checks.
     *
     * @param onBestCost takes the cost of the best valid plan as that improves, for the plot
     */
    Plan solve(Problem problem, Duration time, long seed, DoubleConsumer onBestCost);

    /** Does the same, and passes on its statistics if it has any. The harness calls this. */
    default Plan solve(
            Problem problem, Duration time, long seed, DoubleConsumer onBestCost, Consumer<Statistics> onStatistics) {
        return solve(problem, time, seed, onBestCost);
    }

    /** Returns whether a run that takes more than its time has failed. */
    default boolean isHeldToItsTime() {
        return true;
    }

    /** Returns the adapter for LCP as a builder has it. Each run sets the builder's seed. */
    static SolverAdapter of(TabuSearchSolver.Builder solver) {
        return new LcpSolverAdapter(solver, Stop::after, true);
    }

    /**
     * Returns the same with another stop rule for the time of a run. With a fixed number of iterations, the results do
     * not depend on the machine. Its runs are not held to their time.
     */
    static SolverAdapter of(TabuSearchSolver.Builder solver, Function<Duration, Stop> stop) {
        return new LcpSolverAdapter(solver, stop, false);
    }
}
