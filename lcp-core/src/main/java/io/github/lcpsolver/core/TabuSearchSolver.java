package io.github.lcpsolver.core;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.ProgressListener;
import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Solver;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.model.Brief;
import io.github.lcpsolver.core.model.Seconds;
import io.github.lcpsolver.core.run.Run;
import io.github.lcpsolver.core.search.HybridWalk;
import io.github.lcpsolver.core.search.PaperWalk;
import io.github.lcpsolver.core.search.TabuRules;
import io.github.lcpsolver.core.search.TabuWalk;
import io.github.lcpsolver.core.search.Terrain;
import io.github.lcpsolver.core.search.Walk;
import java.time.Duration;
import java.util.Optional;

/**
 * The solver. It is immutable, and each call has its own state and threads.
 *
 * <p>With the same seed, threads and {@link Stop#afterIterations iteration limit}, a problem gets the same plan on
 * every JVM. With a time limit the plan depends on the speed of the machine.
 */
public final class TabuSearchSolver implements Solver {
    private static final int MOST_THREADS = 1024;
    private static final Duration LONGEST_RESERVE = Duration.ofHours(12);

    private final Algorithm algorithm;
    private final long seed;
    private final int threads;
    private final TabuRules rules;
    private final boolean steadyStock;
    private final Duration reserve;

    private TabuSearchSolver(Builder builder) {
        algorithm = builder.algorithm;
        seed = builder.seed;
        steadyStock = builder.steadyStock;
        reserve = builder.reserve;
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
        return run(problem, Optional.empty(), stop, listener);
    }

    @Override
    public Result replan(Problem problem, Replanning from, Stop stop, ProgressListener listener) {
        return run(problem, Optional.of(requireNonNull(from, "from")), stop, listener);
    }

    private Result run(Problem problem, Optional<Replanning> from, Stop stop, ProgressListener listener) {
        requireNonNull(problem, "problem");
        requireNonNull(stop, "stop");
        requireNonNull(listener, "listener");
        return new Run(problem, new Brief(steadyStock, Seconds.of(reserve), from), stop, listener)
                .solve(this::walk, seed, threads);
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
        private boolean steadyStock;
        private Duration reserve = Duration.ZERO;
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

        /**
         * Asks for a plan in which no line starves and no lairage overflows at any moment, and not only at the ends of
         * periods. A valid plan comes first: if it is not steady too, the result has a warning. The default is false.
         */
        public Builder steadyStock(boolean steadyStock) {
            this.steadyStock = steadyStock;
            return this;
        }

        /**
         * Asks for a plan in which a tour can run this much late without a ride over the limit, a shortage of stock, or
         * a delay to its vehicle's next tour that day: from 0, the default, to 12 hours. An order whose direct ride
         * leaves less than twice as much keeps half of what it leaves.
         */
        public Builder reserve(Duration reserve) {
            if (reserve.isNegative() || reserve.compareTo(LONGEST_RESERVE) > 0) {
                throw new IllegalArgumentException("reserve must be from 0 to 12 hours.");
            }
            this.reserve = reserve;
            return this;
        }

        /** Returns the solver. */
        public TabuSearchSolver build() {
            return new TabuSearchSolver(this);
        }
    }
}
