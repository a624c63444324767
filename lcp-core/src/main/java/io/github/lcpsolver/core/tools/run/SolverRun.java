package io.github.lcpsolver.core.tools.run;

import io.github.lcpsolver.api.BestPlanListener;
import io.github.lcpsolver.api.Progress;
import io.github.lcpsolver.api.ProgressListener;
import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Statistics;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.StopReason;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.Remainder;
import io.github.lcpsolver.core.evaluator.model.SolveOptions;
import io.github.lcpsolver.core.evaluator.model.StopSignal;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.evaluator.timetable.CheckedPlan;
import io.github.lcpsolver.core.random.SeededRandom;
import io.github.lcpsolver.core.search.Incumbent;
import io.github.lcpsolver.core.search.OperatorCounters;
import io.github.lcpsolver.core.search.RideShortener;
import io.github.lcpsolver.core.search.SearchWorker;
import io.github.lcpsolver.core.search.SharedSearchData;
import io.github.lcpsolver.core.tools.diagnosis.OrderScreening;
import io.github.lcpsolver.core.tools.replan.PlanDiff;
import io.github.lcpsolver.core.tools.replan.Replanner;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One call of the solver. The workers run side by side in short rounds. Between rounds the calling thread alone
 * compares them, tells the listener and asks the stop rule, so none of that depends on which thread was faster.
 */
public final class SolverRun {
    private static final long REPORT_NANOS = 500_000_000;
    /** The ratio of search time to the time spent on checking plans for the listener. */
    private static final int SEARCH_PER_CHECK = 100;

    /** The same for a listener that gets the plans. */
    private static final int SEARCH_PER_PLAN = 9;

    /** About what an empty shift takes in a solution, and the share of the heap that all solutions may take. */
    private static final long BYTES_PER_SHIFT = 350;

    private static final long BYTES_PER_TURN = 50;
    private static final double HEAP_SHARE = 0.7;

    /** Creates one thread's worker. */
    public interface WorkerFactory {
        SearchWorker create(SharedSearchData shared, long seed);
    }

    private final ProgressListener listener;

    private final SearchBudget budget;
    private final Instance instance;
    private final List<String> warnings = new ArrayList<>();
    private final CheckedPlanBuilder plans;
    private final Optional<Plan> earlier;

    private long iterations;
    private long improvedAtIteration;
    private long improvedAtNanos;
    private long reportedAtNanos;
    private Incumbent.Score best = Incumbent.Score.NONE;

    /** The score of the last solution that the plain evaluator has checked. */
    private Incumbent.Score lastChecked = Incumbent.Score.NONE;

    /** The cost of the last valid plan that it has checked, or NaN: as currency, and in cost units. */
    private double checkedCost = Double.NaN;

    private long checkedSearchCost;

    private long nextCheckNanos;

    /** The cost of the leading worker's current solution, while the search goes on. */
    private OptionalDouble currentCost = OptionalDouble.empty();

    private @Nullable Duration firstValid;

    /** Starts the clock, compiles the problem and screens it. */
    public SolverRun(
            Problem problem, SolveOptions options, Optional<Replanning> from, Stop stop, ProgressListener listener) {
        budget = new SearchBudget(stop, System.nanoTime(), problem.orders().size());
        this.listener = listener;
        earlier = from.map(Replanning::earlier);
        Optional<Remainder> remainder = from.map(given -> Replanner.remainder(problem, given, warnings));
        OrderScreening screening = new OrderScreening(Instance.of(
                remainder.map(rest -> rest.problem).orElse(problem),
                new SolveOptions(options.robustness(), remainder, options.rules())));
        warnings.addAll(screening.warnings);
        instance = screening.instance;
        plans = new CheckedPlanBuilder(screening);
    }

    /** Searches with one worker on each thread. */
    public Result solve(WorkerFactory factory, long seed, int wantedThreads) {
        int threads = Math.min(wantedThreads, threadsThatFit());
        if (threads < wantedThreads) {
            warnings.add("The heap has room for only " + threads + " of " + wantedThreads
                    + " threads with so many vehicles and days. Give Java more with -Xmx.");
        }
        warnings.forEach(listener::onWarning);
        if (instance.orders.count == 0) {
            return result(new ResultAssembler(instance, plans), StopReason.NOTHING_TO_PLAN, List.of());
        }
        SharedSearchData shared = new SharedSearchData(instance, budget);
        SeededRandom seeds = new SeededRandom(seed);
        // Out of time already, one start is enough.
        List<SearchWorker> workers = Stream.generate(() -> factory.create(shared, seeds.nextLong()))
                .limit(budget.isRaised() ? 1 : threads)
                .toList();
        Solution scratch = shared.newSolution();
        try (WorkerPool pool = new WorkerPool(workers.size())) {
            pool.run(index -> workers.get(index).start());
            while (true) {
                Incumbent leader = bestIncumbent(workers);
                report(leader, scratch);
                passOnBestPlan(leader, scratch);
                Progress now = progress(
                        checkedCost + (double) (best.cost() - checkedSearchCost) * instance.costModel.currencyPerUnit,
                        budget.reserve());
                if (budget.reasonToStop(now).equals(Optional.of(StopReason.TARGET_COST))) {
                    // The search's own figure is rounded, and includes the charge for changes.
                    check(leader, scratch);
                    now = progress(checkedCost, budget.reserve());
                }
                Optional<StopReason> reason = budget.reasonToStop(now);
                if (reason.isPresent()) {
                    boolean hurry = iterations == 0
                            && instance.orders.count >= StopSignal.ITEMS_BETWEEN_TESTS
                            && instance.earlier.tours.isEmpty()
                            && budget.isRaised();
                    leader.restore(scratch);
                    if (!hurry && leader.isValid()) {
                        new RideShortener(scratch, shared.proximity()).run();
                    }
                    return result(new ResultAssembler(shared, plans, scratch, hurry), reason.get(), workers);
                }
                runRound(pool, workers, now);
            }
        }
    }

    /** Each thread has a solution, and so has the caller. With very many shifts, those take most of the heap. */
    private int threadsThatFit() {
        long solutionBytes = 1
                + Arrays.stream(instance.shiftMaxTours)
                        .mapToLong(tours -> BYTES_PER_SHIFT + BYTES_PER_TURN * tours)
                        .sum();
        return Math.max(1, (int) (HEAP_SHARE * (double) Runtime.getRuntime().maxMemory() / (double) solutionBytes) - 1);
    }

    private void runRound(WorkerPool pool, List<SearchWorker> workers, Progress atStart) {
        workers.get(0).beginRound(workers, !budget.isTimed());
        double progress = budget.progress(iterations);
        long end = budget.roundEnd();
        long before = iterations;
        long[] done = new long[workers.size()];
        pool.run(index -> {
            SearchWorker worker = workers.get(index);
            long quota = budget.quota(before, worker.iterationsPerRound(), index, workers.size());
            long steps = 0;
            try {
                for (boolean goOn = true; goOn && steps < quota; steps++) {
                    worker.step(progress);
                    // With the figures from the start of the round, only a cancellation can give a reason to stop.
                    goOn = budget.elapsedNanos() < end
                            && budget.reasonToStop(atStart).isEmpty();
                }
            } finally {
                worker.endRound();
            }
            done[index] = steps;
        });
        iterations += Arrays.stream(done).sum();
    }

    private Incumbent bestIncumbent(List<SearchWorker> workers) {
        SearchWorker leading = workers.get(0);
        for (SearchWorker worker : workers) {
            leading = leading.incumbent.score().isBeatenBy(worker.incumbent.score()) ? worker : leading;
        }
        // The search of a replan does not count the past.
        double ofPast = earlier.isEmpty() || Double.isNaN(checkedCost)
                ? 0
                : checkedCost - (double) checkedSearchCost * instance.costModel.currencyPerUnit;
        currentCost = OptionalDouble.of(leading.solution.costInCurrency() + ofPast);
        Incumbent leader = leading.incumbent;
        if (!leader.score().withoutRides().equals(best)) {
            best = leader.score().withoutRides();
            improvedAtIteration = iterations;
            improvedAtNanos = budget.elapsedNanos();
        }
        return leader;
    }

    private void report(Incumbent leader, Solution scratch) {
        boolean first = leader.isValid() && lastChecked.equals(Incumbent.Score.NONE);
        boolean due = listener != ProgressListener.NONE && budget.elapsedNanos() - reportedAtNanos >= REPORT_NANOS;
        if (first || due) {
            // The search's "valid" overlooks screened orders and relaxed stock bounds, so the plan is checked.
            long now = budget.elapsedNanos();
            if (first || (firstValid != null && now >= nextCheckNanos && !(listener instanceof BestPlanListener))) {
                check(leader, scratch);
                nextCheckNanos = first ? now : now + SEARCH_PER_CHECK * (budget.elapsedNanos() - now);
            }
            reportedAtNanos = budget.elapsedNanos();
            listener.onProgress(progress(checkedCost, Duration.ZERO));
        }
    }

    private void check(Incumbent leader, Solution scratch) {
        if (!lastChecked.equals(best)) {
            lastChecked = best;
            CheckedPlan checked = plans.withEarliestTimes(leader.restore(scratch));
            recordVerdict(checked.verdict());
            passOn(checked);
        }
    }

    private void passOnBestPlan(Incumbent leader, Solution scratch) {
        long now = budget.elapsedNanos();
        if (listener instanceof BestPlanListener && leader.isValid() && now >= nextCheckNanos) {
            check(leader, scratch);
            nextCheckNanos = now + (1 + SEARCH_PER_PLAN) * (budget.elapsedNanos() - now);
        }
    }

    private void passOn(CheckedPlan checked) {
        if (listener instanceof BestPlanListener ofPlans && checked.verdict().valid()) {
            ofPlans.onBestPlan(checked.plan(), checked.verdict());
        }
    }

    private void recordVerdict(Verdict verdict) {
        if (verdict.valid()) {
            checkedCost = verdict.cost();
            checkedSearchCost = best.cost();
            firstValid = firstValid == null ? Duration.ofNanos(budget.elapsedNanos()) : firstValid;
        }
    }

    private Progress progress(double validCost, Duration ahead) {
        long now = budget.elapsedNanos();
        Progress.Builder progress = Progress.builder(Duration.ofNanos(now).plus(ahead), iterations)
                .currentCost(currentCost)
                .timeSinceImprovement(Duration.ofNanos(now - improvedAtNanos))
                .iterationsSinceImprovement(iterations - improvedAtIteration);
        return (Double.isNaN(validCost) ? progress : progress.bestCost(validCost)).build();
    }

    private Result result(ResultAssembler assembler, StopReason reason, List<SearchWorker> workers) {
        Verdict verdict = assembler.best.verdict();
        if (!lastChecked.equals(best) || firstValid == null) {
            passOn(assembler.best);
        }
        recordVerdict(verdict);
        currentCost = OptionalDouble.empty();
        listener.onProgress(progress(verdict.valid() ? verdict.cost() : Double.NaN, Duration.ZERO));
        for (String warning : assembler.warnings()) {
            warnings.add(warning);
            listener.onWarning(warning);
        }
        Statistics.Builder statistics = Statistics.builder(reason, Duration.ofNanos(budget.elapsedNanos()), iterations)
                .operators(OperatorCounters.sum(workers));
        if (firstValid != null) {
            statistics.timeToFirstValid(firstValid);
        }
        Result.Builder result = assembler.result(statistics.build()).warnings(warnings);
        earlier.ifPresent(plan -> result.changes(PlanDiff.between(instance.problem, plan, assembler.best.plan())));
        return result.build();
    }
}
