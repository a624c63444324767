package io.github.lcpsolver.harness;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.core.PlanChecker;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Runs every solver on every instance with every seed, one run at a time, and judges each plan from scratch. The
 * solvers take turns, so that a slow spell of the machine affects all alike, and each first has a run that does not
 * count, for Java's compiler.
 */
public final class Benchmark {
    private static final Duration MAX_WARM_UP = Duration.ofSeconds(2);

    private final List<BenchmarkInstance> instances = new ArrayList<>();
    private final Map<String, SolverAdapter> solvers = new LinkedHashMap<>();
    private Duration time = Duration.ofSeconds(10);
    private int seeds = 3;
    private Consumer<String> log = line -> {};

    /** Creates a benchmark without instances or solvers. */
    public Benchmark() {}

    /** Adds instances by name: see {@link BenchmarkInstance#load}. */
    public Benchmark addInstances(String... names) throws IOException {
        for (String name : names) {
            addInstance(BenchmarkInstance.load(name));
        }
        return this;
    }

    /** Adds an instance, whose name must be new. */
    public Benchmark addInstance(BenchmarkInstance instance) {
        require(
                instances.stream().noneMatch(other -> other.name().equals(instance.name())),
                "There are two instances named " + instance.name() + ".");
        instances.add(instance);
        return this;
    }

    /** Adds a solver, whose name must be new. The others are tested against the first. */
    public Benchmark addSolver(String name, SolverAdapter solver) {
        require(solvers.putIfAbsent(name, solver) == null, "There are two solvers named " + name + ".");
        return this;
    }

    /** Sets the time of each run. The default is 10 s. */
    public Benchmark time(Duration ofRun) {
        require(ofRun.compareTo(Duration.ZERO) > 0, "The time must be above 0.");
        time = ofRun;
        return this;
    }

    /** Runs the seeds from 1 to this. The default is 3. */
    public Benchmark seeds(int count) {
        require(count > 0, "The seeds must be above 0.");
        seeds = count;
        return this;
    }

    /** Has a line about each run passed on as it ends. */
    public Benchmark log(Consumer<String> lines) {
        log = lines;
        return this;
    }

    /** Makes all runs. It needs an instance and a solver. */
    public BenchmarkResults run() {
        require(!instances.isEmpty() && !solvers.isEmpty(), "A benchmark needs an instance and a solver.");
        Duration warmUp = Collections.min(List.of(MAX_WARM_UP, time));
        solvers.values().forEach(solver -> solver.solve(instances.get(0).problem(), warmUp, 0, cost -> {}));
        BenchmarkResults results = new BenchmarkResults();
        for (BenchmarkInstance instance : instances) {
            results.setBestKnownCost(instance.name(), instance.bestKnownCost());
            for (int seed = 1; seed <= seeds; seed++) {
                for (Map.Entry<String, SolverAdapter> solver : solvers.entrySet()) {
                    runOnce(instance, solver.getKey(), solver.getValue(), seed, results);
                }
            }
        }
        return results;
    }

    private void runOnce(
            BenchmarkInstance instance, String name, SolverAdapter solver, long seed, BenchmarkResults results) {
        List<SolverRunResult.CostSample> trace = new ArrayList<>();
        long began = System.nanoTime();
        Plan plan = solver.solve(
                instance.problem(),
                time,
                seed,
                cost -> trace.add(new SolverRunResult.CostSample(secondsSince(began), cost)));
        double seconds = secondsSince(began);
        Verdict verdict = PlanChecker.check(instance.problem(), plan);
        if (verdict.valid()) {
            trace.add(new SolverRunResult.CostSample(seconds, verdict.cost()));
            results.offerRecord(instance, plan, verdict.cost());
        }
        results.add(new SolverRunResult(instance.name(), name, seed, verdict.valid(), verdict.cost(), seconds, trace));
        log.accept(String.format(
                Locale.ROOT,
                "%s, %s, seed %d: %.3f%s",
                instance.name(),
                name,
                seed,
                verdict.cost(),
                verdict.valid() ? "" : ", not valid"));
    }

    private static double secondsSince(long nanos) {
        return (double) (System.nanoTime() - nanos) / 1e9;
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }
}
