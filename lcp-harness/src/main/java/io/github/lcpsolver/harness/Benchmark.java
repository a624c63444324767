package io.github.lcpsolver.harness;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.core.extend.OwnRules;
import io.github.lcpsolver.harness.internal.MarkdownTable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.LongStream;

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
    private List<Long> seeds = List.of(1L, 2L, 3L);
    private OwnRules rules = OwnRules.NONE;
    private Optional<Path> folder = Optional.empty();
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
        return seedList(LongStream.rangeClosed(1, count).toArray());
    }

    /** Has a line about each run passed on as it ends. */
    public Benchmark log(Consumer<String> lines) {
        log = lines;
        return this;
    }

    /** Runs these seeds, in place of those from 1 on. */
    public Benchmark seedList(long... list) {
        require(
                list.length > 0 && LongStream.of(list).distinct().count() == list.length,
                "Give one seed or more, and each once.");
        seeds = LongStream.of(list).boxed().toList();
        return this;
    }

    /**
     * Judges each plan by your own rules too, and adds what they charge to its cost. Give the solvers the same. A best
     * known plan counts only if it keeps them.
     */
    public Benchmark ownRules(OwnRules own) {
        rules = own;
        return this;
    }

    /**
     * Writes each run into a folder as it ends, and at last all {@linkplain BenchmarkResults#writeTo results}. The runs
     * that the folder has already are not made again.
     */
    public Benchmark folder(Path path) {
        folder = Optional.of(path);
        return this;
    }

    /**
     * Makes all runs. It needs an instance and a solver. A run that throws, or takes more than 1.2 times its time and
     * half a second, has failed.
     *
     * @throws IllegalArgumentException if the folder has a run that is not of this benchmark
     * @throws UncheckedIOException if the folder cannot be read or written
     */
    public BenchmarkResults run() {
        require(!instances.isEmpty() && !solvers.isEmpty(), "A benchmark needs an instance and a solver.");
        BenchmarkResults results = new BenchmarkResults((double) time.toNanos() / 1e9);
        Map<SolverRunResult.Key, BenchmarkInstance> open = new LinkedHashMap<>();
        for (BenchmarkInstance instance : instances) {
            results.setBestKnownCost(instance.name(), bestKnownCost(instance));
            instance.lowerBound().ifPresent(bound -> results.setLowerBound(instance.name(), bound));
            seeds.forEach(seed -> solvers.keySet()
                    .forEach(solver -> open.put(new SolverRunResult.Key(instance.name(), solver, seed), instance)));
        }
        try {
            List<SolverRunResult.Key> order = List.copyOf(open.keySet());
            if (folder.isPresent()) {
                resume(folder.get(), open, results);
            }
            runAll(open, results);
            results.runs.sort(Comparator.comparingInt(run -> order.indexOf(run.key())));
            if (folder.isPresent()) {
                results.writeTo(folder.get());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return results;
    }

    private double bestKnownCost(BenchmarkInstance instance) {
        return instance.bestKnownPlan()
                .filter(plan ->
                        PlanChecker.check(instance.problem(), plan, rules).valid())
                .map(plan -> instance.bestKnownCost() + PlanChecker.extraCost(instance.problem(), plan, rules))
                .orElse(Double.POSITIVE_INFINITY);
    }

    private void resume(Path from, Map<SolverRunResult.Key, BenchmarkInstance> open, BenchmarkResults results)
            throws IOException {
        Files.createDirectories(from);
        RunFiles.read(from, results.timeLimit).forEach((key, run) -> {
            require(
                    open.remove(key) != null,
                    from + " has a run of " + key.solver() + " on " + key.instance() + " with seed " + key.seed()
                            + ", which is none of this benchmark. Name another folder.");
            results.add(run);
        });
        if (!results.runs.isEmpty()) {
            log.accept("Runs taken from " + from + ": " + results.runs.size() + ".");
        }
    }

    private void runAll(Map<SolverRunResult.Key, BenchmarkInstance> open, BenchmarkResults results) throws IOException {
        Duration warmUp = Collections.min(List.of(MAX_WARM_UP, time));
        open.keySet().stream()
                .map(SolverRunResult.Key::solver)
                .distinct()
                .forEach(solver -> runOnce(new SolverRunResult.Key("", solver, 0), instances.get(0), warmUp));
        for (Map.Entry<SolverRunResult.Key, BenchmarkInstance> next : open.entrySet()) {
            SingleRun run = runOnce(next.getKey(), next.getValue(), time);
            SolverRunResult result = run.result;
            run.plan.ifPresent(plan -> results.offerRecord(next.getValue(), plan, result.cost()));
            results.add(result);
            if (folder.isPresent()) {
                results.writeRuns(folder.get());
            }
            String verdict =
                    !result.failure().isEmpty() ? ", " + result.failure() : result.valid() ? "" : ", not valid";
            log.accept(result.instance() + ", " + result.solver() + ", seed "
                    + result.key().seed() + ": " + MarkdownTable.formatNumber(result.cost(), 3) + verdict);
        }
    }

    private SingleRun runOnce(SolverRunResult.Key key, BenchmarkInstance instance, Duration limit) {
        return new SingleRun(key, requireNonNull(solvers.get(key.solver())), instance.problem(), limit, rules);
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }
}
