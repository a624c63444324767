package io.github.lcpsolver.core;

import io.github.lcpsolver.api.OperatorStatistics;
import io.github.lcpsolver.api.ProgressListener;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.evaluator.model.SolveOptions;
import io.github.lcpsolver.core.evaluator.temporal.DisjunctiveSearch.Outcome;
import io.github.lcpsolver.core.extend.Heuristic;
import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.extend.PlanView;
import io.github.lcpsolver.core.extend.Ruin;
import io.github.lcpsolver.core.extend.Workbench;
import io.github.lcpsolver.core.search.NamedHeuristic;
import io.github.lcpsolver.core.search.SearchConfig;
import io.github.lcpsolver.core.search.hybrid.HybridSearch;
import io.github.lcpsolver.core.search.parameters.Parameters;
import io.github.lcpsolver.core.tools.run.SolverRun;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Tests an operator or a ruin, from any test framework: it lets it work on a small simulated week, with every move
 * checked.
 */
public final class OperatorTester {
    private static final int ORDERS = 30;
    private static final int ITERATIONS = 400;

    private OperatorTester() {}

    /**
     * Tests it on a simulated week of 30 orders, and returns what it did.
     *
     * @throws AssertionError if it throws, drafts an order into two stops, loses one that must be collected, depends on
     *     more than the plan and the given random numbers, or never makes a change that is kept
     */
    public static OperatorStatistics test(Heuristic heuristic) {
        return test(heuristic, SimulatedWeek.builder().orders(ORDERS).build());
    }

    /** Does the same on a problem of your own, which should be small. */
    public static OperatorStatistics test(Heuristic heuristic, Problem problem) {
        if (!(heuristic instanceof Operator || heuristic instanceof Ruin)) {
            throw new IllegalArgumentException(heuristic.name() + " is neither an Operator nor a Ruin.");
        }
        Result result = run(heuristic, problem, true);
        OperatorStatistics done = statisticsOf(result, heuristic);
        Result again = run(heuristic, problem, false);
        if (!again.plan().equals(result.plan())
                || statisticsOf(again, heuristic).successes() != done.successes()) {
            throw new AssertionError(heuristic.name()
                    + " gave two searches from one seed. Use only random(), and keep state only by forNewThread().");
        }
        if (done.successes() == 0) {
            throw new AssertionError(heuristic.name() + " changed nothing in " + done.tries()
                    + " tries. Does it call offer() or apply()?");
        }
        return done;
    }

    private static OperatorStatistics statisticsOf(Result result, Heuristic heuristic) {
        return result.statistics().operators().stream()
                .filter(line -> line.name().equals(heuristic.name()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The problem has no order that can be planned."));
    }

    /**
     * Runs {@code hybrid} with the heuristic alone. Every change is accepted, so that it meets plans that are far from
     * good.
     */
    private static Result run(Heuristic heuristic, Problem problem, boolean checking) {
        SearchConfig config = new SearchConfig(
                Parameters.DEFAULT,
                List.of(new NamedHeuristic(
                        heuristic.name(),
                        heuristic instanceof Operator operator ? new LostOrderDetector(operator) : heuristic)),
                Optional.empty(),
                () -> course -> Double.MAX_VALUE,
                checking);
        SolverRun run = new SolverRun(
                problem,
                SolveOptions.DEFAULT,
                Optional.empty(),
                Stop.afterIterations(ITERATIONS),
                ProgressListener.NONE);
        try {
            return run.solve((shared, seed) -> new HybridSearch(shared, seed, config), 1, 1);
        } catch (RuntimeException e) {
            throw new AssertionError(heuristic.name() + " failed: " + e.getMessage(), e);
        }
    }

    /** Lets an operator work, and notices an order that its last move has lost. */
    private static final class LostOrderDetector implements Operator {
        private final Operator operator;
        private final BitSet planned = new BitSet();

        LostOrderDetector(Operator operator) {
            this.operator = operator;
        }

        @Override
        public String name() {
            return operator.name();
        }

        @Override
        public double weight(PlanView plan) {
            return operator.weight(plan);
        }

        @Override
        public Heuristic forNewThread() {
            Heuristic own = operator.forNewThread();
            return own instanceof Operator fresh ? new LostOrderDetector(fresh) : own;
        }

        @Override
        public void onOutcome(Outcome outcome) {
            operator.onOutcome(outcome);
        }

        @Override
        public void propose(int order, Workbench bench) {
            PlanView plan = bench.plan();
            for (int other = 0; other < plan.orders(); other++) {
                if (planned.get(other)
                        && !plan.isPlanned(other)
                        && plan.order(other).skipCost().isEmpty()) {
                    throw new IllegalStateException(
                            "it left order " + plan.order(other).id() + " in no tour.");
                }
                planned.set(other, plan.isPlanned(other));
            }
            operator.propose(order, bench);
        }
    }
}
