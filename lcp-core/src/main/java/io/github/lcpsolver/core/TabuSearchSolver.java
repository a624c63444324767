package io.github.lcpsolver.core;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.ProgressListener;
import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Solver;
import io.github.lcpsolver.api.Statistics;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.RuleSet;
import io.github.lcpsolver.core.evaluator.model.SolveOptions;
import io.github.lcpsolver.core.extend.Acceptance;
import io.github.lcpsolver.core.extend.Heuristic;
import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.extend.OwnRules;
import io.github.lcpsolver.core.extend.Ruin;
import io.github.lcpsolver.core.extend.Start;
import io.github.lcpsolver.core.extend.TourRule;
import io.github.lcpsolver.core.extend.WorkingSolution;
import io.github.lcpsolver.core.rules.check.Robustness;
import io.github.lcpsolver.core.search.SearchConfig;
import io.github.lcpsolver.core.search.SearchWorker;
import io.github.lcpsolver.core.search.SharedSearchData;
import io.github.lcpsolver.core.search.hybrid.HybridSearch;
import io.github.lcpsolver.core.search.paper.PaperSearch;
import io.github.lcpsolver.core.search.parameters.Parameters;
import io.github.lcpsolver.core.search.tabu.TabuSearch;
import io.github.lcpsolver.core.tools.run.SolverRun;
import io.github.lcpsolver.core.tools.run.StandaloneSolution;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The solver. It is immutable, and each call has its own state and threads.
 *
 * <p>With the same seed, threads and {@link Stop#afterIterations iteration limit}, a problem gets the same plan on
 * every JVM. With a time limit the plan depends on the speed of the machine.
 */
public final class TabuSearchSolver implements Solver {

    private static final int MAX_THREADS = 1024;
    private static final Duration MAX_RESERVE = Duration.ofHours(12);

    private final Algorithm algorithm;
    private final long seed;
    private final int threads;
    private final SearchConfig config;

    /** A {@link WorkingSolution} has all operators, whatever the algorithm draws. */
    private final SearchConfig standaloneConfig;

    private final OwnRules rules;
    private final boolean steadyStock;
    private final Optional<Duration> reserve;

    private TabuSearchSolver(Builder builder) {
        algorithm = builder.algorithm;
        seed = builder.seed;
        steadyStock = builder.steadyStock;
        reserve = builder.reserve;
        Parameters parameters = builder.settings.parameters;
        builder.settings.requireUsedBy(algorithm);
        config = new SearchConfig(
                parameters,
                builder.heuristics.drawnBy(algorithm, parameters),
                builder.start,
                builder.acceptance.orElse(() -> Acceptance.ANNEALING),
                builder.checking);
        standaloneConfig = new SearchConfig(
                parameters, builder.heuristics.all(parameters), config.start(), config.acceptance(), config.checking());
        rules = builder.rules;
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

    /**
     * Returns a solution without tours, for a metaheuristic of your own. It has this solver's seed, rules, operators
     * and ruins. This compiles the problem, so make further solutions with {@link WorkingSolution#copy()}.
     *
     * @throws IllegalArgumentException if the problem has no order that can be planned
     */
    public WorkingSolution newSolution(Problem problem) {
        return StandaloneSolution.of(requireNonNull(problem, "problem"), options(problem), standaloneConfig, seed);
    }

    private SolveOptions options(Problem problem) {
        return new SolveOptions(Robustness.of(problem.rules(), steadyStock, reserve), Optional.empty(), rules);
    }

    private Result run(Problem problem, Optional<Replanning> from, Stop stop, ProgressListener listener) {
        requireNonNull(problem, "problem");
        requireNonNull(stop, "stop");
        requireNonNull(listener, "listener");
        return new SolverRun(problem, options(problem), from, stop, listener).solve(this::newWorker, seed, threads);
    }

    private SearchWorker newWorker(SharedSearchData shared, long workerSeed) {
        return switch (algorithm) {
            case HYBRID -> new HybridSearch(shared, workerSeed, config);
            case TABU -> new TabuSearch(shared, workerSeed, config);
            case PAPER -> new PaperSearch(shared, workerSeed, config);
        };
    }

    /** Builds a {@link TabuSearchSolver}. */
    public static final class Builder {
        private Algorithm algorithm = Algorithm.HYBRID;
        private long seed = 1;
        private int threads;
        private boolean steadyStock;
        private Optional<Duration> reserve = Optional.empty();
        private TabuSettings settings = TabuSettings.DEFAULT;

        private final HeuristicSelection heuristics = new HeuristicSelection();
        private OwnRules rules = OwnRules.NONE;
        private Optional<Start> start = Optional.empty();
        private Optional<Supplier<Acceptance>> acceptance = Optional.empty();

        private boolean checking;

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
            if (threads < 1 || threads > MAX_THREADS) {
                throw new IllegalArgumentException(
                        "threads must be from 1 to " + MAX_THREADS + ", not " + threads + ".");
            }
            this.threads = threads;
            return this;
        }

        /** Sets the parameters of the search. The default is {@link TabuSettings#DEFAULT}. */
        public Builder settings(TabuSettings settings) {
            this.settings = requireNonNull(settings, "settings");
            return this;
        }

        /**
         * Asks, at any cost, for a plan in which no line starves and no lairage overflows at any moment. Under
         * {@link RuleSet#EU} the search seeks that unasked, but pays only a little for it. A valid plan comes first: if
         * it is not steady too, the result has a warning. The default is false.
         */
        public Builder steadyStock(boolean steadyStock) {
            this.steadyStock = steadyStock;
            return this;
        }

        /**
         * Asks, at any cost, for a plan in which a tour can run this much late without a ride over the limit, a
         * shortage of stock, or a delay to its vehicle's next tour that day: from 0, for no reserve, to 12 hours. A
         * valid plan comes first, and {@link Result#shortfalls()} has what it lacks.
         *
         * <p>The default is none under the published rules. Under {@link RuleSet#EU} it is a reserve that grows with
         * each tour's uncertainty, and may raise the cost by about 3%.
         */
        public Builder reserve(Duration reserve) {
            if (reserve.isNegative() || reserve.compareTo(MAX_RESERVE) > 0) {
                throw new IllegalArgumentException("reserve must be from 0 to 12 hours.");
            }
            this.reserve = Optional.of(reserve);
            return this;
        }

        /** Adds an operator to those of {@link Algorithm#HYBRID} and {@link Algorithm#TABU}. */
        public Builder addOperator(Operator operator) {
            return add(requireNonNull(operator, "operator").name(), operator);
        }

        /** Does the same, and gives it a name in the statistics. */
        public Builder addOperator(String name, Operator operator) {
            return add(requireNonNull(name, "name"), requireNonNull(operator, "operator"));
        }

        /**
         * Adds a ruin to those of {@link Algorithm#HYBRID}, which are also the compound moves of
         * {@link Algorithm#TABU}.
         */
        public Builder addRuin(Ruin ruin) {
            return add(requireNonNull(ruin, "ruin").name(), ruin);
        }

        /** Does the same, and gives it a name in the statistics. */
        public Builder addRuin(String name, Ruin ruin) {
            return add(requireNonNull(name, "name"), requireNonNull(ruin, "ruin"));
        }

        private Builder add(String name, Heuristic heuristic) {
            heuristics.add(name, heuristic);
            return this;
        }

        /**
         * Removes an operator or a ruin by the name that it has in {@link Statistics#operators()}, as for an ablation.
         *
         * @throws IllegalArgumentException if there is none of that name
         */
        public Builder without(String name) {
            heuristics.remove(name);
            return this;
        }

        /** Adds a rule or a cost on single tours. A plan that breaks the rule is not valid. */
        public Builder addRule(TourRule rule) {
            return addRules(OwnRules.of(requireNonNull(rule, "rule")));
        }

        /** Adds a set of rules and costs, which may span tours. */
        public Builder addRules(OwnRules more) {
            rules = rules.and(more);
            return this;
        }

        /** Replaces the algorithm's own way of building the first plan. */
        public Builder start(Start start) {
            this.start = Optional.of(start);
            return this;
        }

        /**
         * Replaces the simulated annealing of {@link Algorithm#HYBRID}. Each thread of each call gets its own rule,
         * which may hold state.
         */
        public Builder acceptance(Supplier<Acceptance> acceptance) {
            this.acceptance = Optional.of(acceptance);
            return this;
        }

        /**
         * Checks every draft, and compares every applied move with a full recomputation. A fault ends the search with
         * an {@link IllegalStateException}. It is hundreds of times slower, so the default is false.
         */
        public Builder checking(boolean checking) {
            this.checking = checking;
            return this;
        }

        /**
         * Returns the solver.
         *
         * @throws IllegalArgumentException if it has been given a part or a parameter that its algorithm would not use,
         *     or told to do without an operator that it never draws
         */
        public TabuSearchSolver build() {
            if (algorithm != Algorithm.HYBRID && acceptance.isPresent()) {
                throw new IllegalArgumentException("Only the algorithm HYBRID has an acceptance rule.");
            }

            return new TabuSearchSolver(this);
        }
    }
}
