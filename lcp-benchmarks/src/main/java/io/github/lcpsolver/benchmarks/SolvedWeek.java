package io.github.lcpsolver.benchmarks;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.core.SimulatedWeek;
import io.github.lcpsolver.core.eval.Solution;
import io.github.lcpsolver.core.model.Brief;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.search.HybridWalk;
import io.github.lcpsolver.core.search.TabuRules;
import io.github.lcpsolver.core.search.Terrain;
import io.github.lcpsolver.core.search.Walk;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A simulated autumn week, with a solution from a short search. */
@State(Scope.Thread)
public class SolvedWeek {
    private static final int ITERATIONS = 10_000;

    @Param({"150", "600", "1000"})
    public int orders;

    private @Nullable Solution solution;

    @Setup
    public void solve() {
        Terrain terrain =
                new Terrain(Instance.of(SimulatedWeek.builder().orders(orders).build(), Brief.PLAIN));
        Walk walk = new HybridWalk(terrain, 1, new TabuRules(0, 1, 0, 0));
        walk.start();
        IntStream.range(0, ITERATIONS).forEach(step -> walk.step((double) step / ITERATIONS));
        solution = terrain.newSolution();
        Arrays.fill(solution.weights.term, 1);
        Stream.of(solution.weights.stock).forEach(weights -> Arrays.fill(weights, 1));
        solution.weights.stockChanged();
        walk.best().snapshot().restore(solution);
    }

    Solution solution() {
        return requireNonNull(solution);
    }
}
