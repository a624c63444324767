package io.github.lcpsolver.core.run;

import io.github.lcpsolver.api.Progress;
import io.github.lcpsolver.api.ProgressListener;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Statistics;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.StopReason;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.diagnosis.OrderScreening;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.SeededRandom;
import io.github.lcpsolver.core.model.SolveOptions;
import io.github.lcpsolver.core.replan.FixedTourValidator;
import io.github.lcpsolver.core.search.Incumbent;
import io.github.lcpsolver.core.search.OperatorCounters;
import io.github.lcpsolver.core.search.SearchWorker;
import io.github.lcpsolver.core.search.SharedSearchData;
import io.github.lcpsolver.core.solution.Solution;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One call of the solver. The walks run side by side in short rounds. Between rounds the calling thread alone compares
 * them, tells the listener and asks the stop rule, so no outcome depends on which thread was faster.
 */
public final class SolverRun {
    private static final long REPORT_NANOS = 500_000_000;
    /** The search runs this many times as long as the checks that are made for the listener. */
    private static final int SEARCH_PER_CHECK = 100;

    /** Creates one thread's walk. */
    public interface Walks {
        SearchWorker create(SharedSearchData terrain, long seed);
    }

    private final Stop stop;
    private final ProgressListener listener;
    private final Thread caller = Thread.currentThread();
    private final SearchBudget budget;
    private final Instance instance;
    private final List<String> warnings = new ArrayList<>();
    private final CheckedPlanBuilder finisher;

    private long iterations;
    private long improvedAtIteration;
    private long improvedAtNanos;
    private long reportedAtNanos;
    private Incumbent.Standing best = Incumbent.Standing.NONE;

    /** The last solution that was judged. */
    private Incumbent.Standing judged = Incumbent.Standing.NONE;

    /** The cost of the last valid plan that was judged, or NaN, and its expense. */
    private double provenCost = Double.NaN;

    private long provenExpense;

    private long nextJudgementNanos;
    private @Nullable Duration firstValid;

    /** Starts the clock, compiles the problem and screens it. */
    public SolverRun(Problem problem, SolveOptions brief, Stop stop, ProgressListener listener) {
        budget = new SearchBudget(stop, System.nanoTime(), problem.orders().size());

        this.stop = stop;
        this.listener = listener;
        brief.replanning().ifPresent(from -> warnings.addAll(FixedTourValidator.check(problem, from)));
        OrderScreening screening = new OrderScreening(Instance.of(problem, brief));
        warnings.addAll(screening.warnings());
        instance = screening.instance();
        finisher = new CheckedPlanBuilder(problem, screening);
    }

    /** Searches with one walk on each thread. */
    public Result solve(Walks factory, long seed, int threads) {
        warnings.forEach(listener::onWarning);
        if (instance.orders.count == 0) {
            return result(new ResultAssembler(instance, finisher), StopReason.NOTHING_TO_PLAN, List.of());
        }
        SharedSearchData terrain = new SharedSearchData(instance);
        SeededRandom seeds = new SeededRandom(seed);
        List<SearchWorker> walks = Stream.generate(() -> factory.create(terrain, seeds.nextLong()))
                .limit(threads)
                .toList();
        Solution spare = terrain.newSolution();
        try (WorkerPool crew = new WorkerPool(threads)) {
            crew.run(worker -> walks.get(worker).start());
            while (true) {
                Incumbent leader = compare(walks);
                report(leader, spare);
                Progress now = progress(
                        provenCost + (double) (best.expense() - provenExpense) * instance.tariff.unit,
                        budget.reserve());
                if (reasonToStop(now).equals(Optional.of(StopReason.TARGET_COST))) {
                    // The search's own figure is rounded, and includes the charge for changes.
                    judge(leader, spare);
                    now = progress(provenCost, budget.reserve());
                }
                Optional<StopReason> reason = reasonToStop(now);
                if (reason.isPresent()) {
                    leader.snapshot().restore(spare);
                    return result(new ResultAssembler(terrain, finisher, spare), reason.get(), walks);
                }
                runRound(crew, walks, now);
            }
        }
    }

    private void runRound(WorkerPool crew, List<SearchWorker> walks, Progress atStart) {
        double progress = budget.progress(iterations);
        long end = budget.roundEnd();
        long before = iterations;
        long[] done = new long[walks.size()];
        crew.run(worker -> {
            SearchWorker walk = walks.get(worker);
            long quota = budget.quota(before, walk.batch(), worker, walks.size());
            long steps = 0;
            // With the figures from the start of the round, only a cancellation can give a reason to stop.
            while (steps < quota
                    && (steps == 0
                            || (budget.elapsedNanos() < end
                                    && reasonToStop(atStart).isEmpty()))) {
                walk.step(progress);
                steps++;
            }
            done[worker] = steps;
        });
        iterations += Arrays.stream(done).sum();
        for (int i = 1; i < walks.size(); i += 2) {
            walks.get(i - 1).meet(walks.get(i));
        }
    }

    private Optional<StopReason> reasonToStop(Progress now) {
        return caller.isInterrupted() ? Optional.of(StopReason.CANCELLED) : stop.reasonToStop(now);
    }

    private Incumbent compare(List<SearchWorker> walks) {
        Incumbent leader = walks.get(0).best();
        for (SearchWorker walk : walks) {
            leader = leader.standing().isBeatenBy(walk.best().standing()) ? walk.best() : leader;
        }
        if (!leader.standing().equals(best)) {
            best = leader.standing();
            improvedAtIteration = iterations;
            improvedAtNanos = budget.elapsedNanos();
        }
        return leader;
    }

    private void report(Incumbent leader, Solution spare) {
        boolean first = leader.isValid() && judged.equals(Incumbent.Standing.NONE);
        boolean due = listener != ProgressListener.NONE && budget.elapsedNanos() - reportedAtNanos >= REPORT_NANOS;
        if (first || due) {
            // What the search finds valid is not, if orders had to be left out or the stock cannot be kept.
            long now = budget.elapsedNanos();
            if (first || (firstValid != null && now >= nextJudgementNanos)) {
                judge(leader, spare);
                nextJudgementNanos = first ? now : now + SEARCH_PER_CHECK * (budget.elapsedNanos() - now);
            }
            reportedAtNanos = budget.elapsedNanos();
            listener.onProgress(progress(provenCost, Duration.ZERO));
        }
    }

    private void judge(Incumbent leader, Solution spare) {
        if (!judged.equals(best)) {
            judged = best;
            leader.snapshot().restore(spare);
            note(finisher.draft(spare).verdict());
        }
    }

    private void note(Verdict verdict) {
        if (verdict.valid()) {
            provenCost = verdict.cost();
            provenExpense = best.expense();
            firstValid = firstValid == null ? Duration.ofNanos(budget.elapsedNanos()) : firstValid;
        }
    }

    private Progress progress(double validCost, Duration ahead) {
        long now = budget.elapsedNanos();
        Progress.Builder progress = Progress.builder(Duration.ofNanos(now).plus(ahead), iterations)
                .timeSinceImprovement(Duration.ofNanos(now - improvedAtNanos))
                .iterationsSinceImprovement(iterations - improvedAtIteration);
        return (Double.isNaN(validCost) ? progress : progress.bestCost(validCost)).build();
    }

    private Result result(ResultAssembler conclusion, StopReason reason, List<SearchWorker> walks) {
        Verdict verdict = conclusion.verdict();
        note(verdict);
        listener.onProgress(progress(verdict.valid() ? verdict.cost() : Double.NaN, Duration.ZERO));
        for (String warning : conclusion.warnings()) {
            warnings.add(warning);
            listener.onWarning(warning);
        }
        Statistics.Builder statistics = Statistics.builder(reason, Duration.ofNanos(budget.elapsedNanos()), iterations)
                .operators(OperatorCounters.sum(
                        walks.stream().map(SearchWorker::tally).toList()));
        if (firstValid != null) {
            statistics.timeToFirstValid(firstValid);
        }
        return conclusion.result(statistics.build()).warnings(warnings).build();
    }
}
