package io.github.lcpsolver.harness;

import io.github.lcpsolver.api.Statistics;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.core.extend.OwnRules;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** One run of a solver, whose crash or overrun is recorded and not thrown. */
final class SingleRun {
    /** A run may take so many times its limit, and so many seconds more. */
    private static final double TIME_FACTOR = 1.2;

    private static final double GRACE_SECONDS = 0.5;

    final SolverRunResult result;

    /** Its plan, if that counts. */
    Optional<Plan> plan = Optional.empty();

    private final long began = System.nanoTime();
    private final List<SolverRunResult.CostSample> trace = Collections.synchronizedList(new ArrayList<>());
    private Optional<Statistics> statistics = Optional.empty();

    SingleRun(SolverRunResult.Key key, SolverAdapter solver, Problem problem, Duration time, OwnRules rules) {
        double cost = Double.NaN;
        double seconds;
        String failure = "";
        try {
            Plan found = solver.solve(problem, time, key.seed(), this::record, own -> statistics = Optional.of(own));
            seconds = seconds();
            Verdict verdict = PlanChecker.check(problem, found, rules);
            cost = verdict.cost() + (verdict.valid() ? PlanChecker.extraCost(problem, found, rules) : 0);
            if (solver.isHeldToItsTime() && seconds > TIME_FACTOR * (double) time.toNanos() / 1e9 + GRACE_SECONDS) {
                failure = "overran";
            } else if (verdict.valid()) {
                plan = Optional.of(found);
                trace.add(new SolverRunResult.CostSample(seconds, cost));
            }
        } catch (RuntimeException | AssertionError | LinkageError | VirtualMachineError crash) {
            seconds = seconds();
            failure = "crashed: " + crash;
        }
        result = new SolverRunResult(
                key,
                plan.isPresent(),
                cost,
                seconds,
                plan.isPresent() ? List.copyOf(trace) : List.of(),
                failure,
                statistics.map(own -> "" + own.iterations()).orElse(""),
                statistics.stream()
                        .flatMap(own -> own.operators().stream())
                        .map(operator -> String.format(
                                Locale.ROOT,
                                "%s=%d/%d/%.3f",
                                operator.name(),
                                operator.tries(),
                                operator.successes(),
                                (double) operator.time().toNanos() / 1e9))
                        .collect(Collectors.joining(";")));
    }

    private void record(double cost) {
        trace.add(new SolverRunResult.CostSample(seconds(), cost));
    }

    private double seconds() {
        return (double) (System.nanoTime() - began) / 1e9;
    }
}
