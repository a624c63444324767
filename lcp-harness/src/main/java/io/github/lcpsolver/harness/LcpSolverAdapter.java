package io.github.lcpsolver.harness;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Statistics;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.TabuSearchSolver;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** LCP in a {@link Benchmark}. */
record LcpSolverAdapter(TabuSearchSolver.Builder solver, Function<Duration, Stop> stop, boolean isHeldToItsTime)
        implements SolverAdapter {
    @Override
    public Plan solve(Problem problem, Duration time, long seed, DoubleConsumer onBestCost) {
        return solve(problem, time, seed, onBestCost, statistics -> {});
    }

    @Override
    public Plan solve(
            Problem problem, Duration time, long seed, DoubleConsumer onBestCost, Consumer<Statistics> onStatistics) {
        Result result = solver.seed(seed)
                .build()
                .solve(problem, stop.apply(time), now -> now.bestCost().ifPresent(onBestCost));
        onStatistics.accept(result.statistics());
        return result.plan();
    }
}
