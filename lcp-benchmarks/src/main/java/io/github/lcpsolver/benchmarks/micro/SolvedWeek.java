package io.github.lcpsolver.benchmarks.micro;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.Remainder;
import io.github.lcpsolver.core.evaluator.model.SolveOptions;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.evaluator.solution.SolutionSnapshot;
import io.github.lcpsolver.core.extend.OwnRules;
import io.github.lcpsolver.core.random.SeededRandom;
import io.github.lcpsolver.core.rules.check.Robustness;
import io.github.lcpsolver.core.search.SharedSearchData;
import io.github.lcpsolver.core.search.views.LivePlanView;
import io.github.lcpsolver.core.tools.replan.Replanner;
import io.github.lcpsolver.harness.BenchmarkInstance;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** An autumn week of the benchmark set, with its best known plan as the solution. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH calls load first.
public abstract class SolvedWeek {
    @Param({"150", "600", "1000", "6000"})
    public int orders;

    Plan plan;
    SharedSearchData shared;
    LivePlanView view;
    Solution solution;
    private int order;

    @Setup
    public final void load() throws IOException {
        BenchmarkInstance week = BenchmarkInstance.load("autumn-" + orders);
        Problem problem = week.problem();
        plan = week.bestKnownPlan().orElseThrow();
        shared = new SharedSearchData(Instance.of(problem, SolveOptions.DEFAULT));
        solution = shared.newSolution();
        Remainder remainder =
                Replanner.remainder(problem, Replanning.builder(plan).build(), new ArrayList<>());
        SolveOptions fromPlan = new SolveOptions(Robustness.NONE, Optional.of(remainder), OwnRules.NONE);
        SolutionSnapshot.ofEarlierPlan(
                        new Instance(problem, fromPlan, shared.instance().travel, shared.instance().orders.remaining))
                .restore(solution);
        Arrays.fill(solution.weights.ofConstraint, shared.instance().nearest.meanRemoteness);
        Stream.of(solution.weights.ofStock).forEach(weights -> Arrays.fill(weights, 1000));
        solution.weights.stockChanged();
        view = new LivePlanView(solution, shared.proximity(), new SeededRandom(1));
        prepare();
    }

    abstract void prepare();

    /** Returns each order in turn. */
    final int nextOrder() {
        order = order + 1 == orders ? 0 : order + 1;
        return order;
    }
}
