package io.github.lcpsolver.core;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.ProgressListener;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Solver;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.run.Run;
import io.github.lcpsolver.core.search.HybridWalk;
import io.github.lcpsolver.core.search.PaperWalk;
import io.github.lcpsolver.core.search.TabuRules;
import io.github.lcpsolver.core.search.TabuWalk;
import io.github.lcpsolver.core.search.Terrain;
import io.github.lcpsolver.core.search.Walk;

/**
 * The solver. It is immutable, and each call has its own state and threads.
 *
 * <p>With the same seed, threads and {@link Stop#afterIterations iteration limit}, a problem gets the same plan on
 * every JVM. With a time limit the plan depends on the speed of the machine.
 */
public final class TabuSearchSolver implements Solver {
    private static final int MOST_THREADS = 1024;

    private final Algorithm algorithm;
    private final long seed;
    private final int threads;
    private final TabuRules rules;

    private TabuSearchSolver(Builder builder) {
        algorithm = builder.algorithm;
        seed = builder.seed;
        rules = builder.settings.rules();
        int cores = Runtime.getRuntime().availableProcessors();
        threads = builder.threads > 0 ? builder.threads : algorithm == Algorithm.HYBRID ? cores : 1;
    }

    /** Starts a builder with every default. */
    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Result solve(Problem problem, Stop stop, ProgressListener listener) {
        requireNonNull(problem, "problem");
        requireNonNull(stop, "stop");
        requireNonNull(listener, "listener");
        return new Run(problem, stop, listener).solve(this::walk, seed, threads);
    }

    private Walk walk(Terrain terrain, long walkSeed) {
        return switch (algorithm) {
            case HYBRID -> new HybridWalk(terrain, walkSeed, rules);
            case TABU -> new TabuWalk(terrain, walkSeed, rules);
            case PAPER -> new PaperWalk(terrain, walkSeed, rules);
        };
    }

    /** Builds a {@link TabuSearchSolver}. */
    public static final class Builder {
        private Algorithm algorithm = Algorithm.HYBRID;
        private long seed = 1;
        private int threads;
        private TabuSettings settings = TabuSettings.DEFAULT;

        private Builder() {}

        /** Sets the algorithm. The default is {@link Algorithm#HYBRID}. */
        public Builder algorithm(Algorithm algorithm) {
            this.algorithm = requireNonNull(algorithm, "algorithm");
            return this;
        }

        /** Sets the seed of the random numbers. The default is 1. */
        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        /**
         * Sets the threads of each call, the caller's included: from 1 to 1,024. The default is all cores for
         * {@link Algorithm#HYBRID}, and one for the others.
         */
        public Builder threads(int threads) {
            if (threads < 1 || threads > MOST_THREADS) {
                throw new IllegalArgumentException(
                        "threads must be from 1 to " + MOST_THREADS + ", not " + threads + ".");
            }
            this.threads = threads;
            return this;
        }

        /** Sets the parameters of the tabu search. The default is {@link TabuSettings#DEFAULT}. */
        public Builder settings(TabuSettings settings) {
            this.settings = requireNonNull(settings, "settings");
            return this;
        }

        /** Returns the solver. */
        public TabuSearchSolver build() {
            return new TabuSearchSolver(this);
        }
    }
}
