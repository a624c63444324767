package io.github.lcpsolver.benchmarks.quality;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.problem.Problem;
import java.time.Duration;
import java.util.function.DoubleConsumer;

/** A solver in a comparison. */
public interface SolverAdapter {
    String name();

    /** Returns its plan, which the harness then checks. It reports the cost of the best valid plan as that improves. */
    Plan solve(Problem problem, Duration time, long seed, DoubleConsumer onBestCost);
}
