package io.github.lcpsolver.core.run;

import io.github.lcpsolver.api.Progress;
import io.github.lcpsolver.api.ProgressListener;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Statistics;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.StopReason;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.eval.Solution;
import io.github.lcpsolver.core.model.Brief;
import io.github.lcpsolver.core.model.Dice;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.replan.KeptTours;
import io.github.lcpsolver.core.screen.Screening;
import io.github.lcpsolver.core.search.Incumbent;
import io.github.lcpsolver.core.search.Tally;
import io.github.lcpsolver.core.search.Terrain;
import io.github.lcpsolver.core.search.Walk;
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
public final class Run {
    private static final long REPORT_NANOS = 500_000_000;
    /** The search runs this many times as long as the checks that are made for the listener. */
    private static final int SEARCH_PER_CHECK = 100;

    /** Creates one thread's walk. */
    public interface Walks {
        Walk create(Terrain terrain, long seed);
    }

    private final Stop stop;
    private final ProgressListener listener;
    private final Thread caller = Thread.currentThread();
    private final Budget budget;
    private final Instance instance;
    private final List<String> warnings = new ArrayList<>();
    private final Finisher finisher;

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
    public Run(Problem problem, Brief brief, Stop stop, ProgressListener listener) {
        budget = new Budget(stop, System.nanoTime(), problem.orders().size());

        this.stop = stop;
        this.listener = listener;
        brief.replanning().ifPresent(from -> warnings.addAll(KeptTours.check(problem, from)));
        Screening screening = new Screening(Instance.of(problem, brief));
        warnings.addAll(screening.warnings());
        instance = screening.instance();
        finisher = new Finisher(problem, screening);
    }

    /** Searches with one walk on each thread. */
    public Result solve(Walks factory, long seed, int threads) {
        warnings.forEach(listener::onWarning);
        if (instance.orders.count == 0) {
            return result(new Conclusion(instance, finisher), StopReason.NOTHING_TO_PLAN, List.of());
        }
        Terrain terrain = new Terrain(instance);
        Dice seeds = new Dice(seed);
        List<Walk> walks = Stream.generate(() -> factory.create(terrain, seeds.nextLong()))
                .limit(threads)
                .toList();
        Solution spare = terrain.newSolution();
        try (Crew crew = new Crew(threads)) {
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
                    return result(new Conclusion(terrain, finisher, spare), reason.get(), walks);
                }
                runRound(crew, walks, now);
            }
        }
    }

    private void runRound(Crew crew, List<Walk> walks, Progress atStart) {
        double progress = budget.progress(iterations);
        long end = budget.roundEnd();
        long before = iterations;
        long[] done = new long[walks.size()];
        crew.run(worker -> {
            Walk walk = walks.get(worker);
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

    private Incumbent compare(List<Walk> walks) {
        Incumbent leader = walks.get(0).best();
        for (Walk walk : walks) {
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

    private Result result(Conclusion conclusion, StopReason reason, List<Walk> walks) {
        Verdict verdict = conclusion.verdict();
        note(verdict);
        listener.onProgress(progress(verdict.valid() ? verdict.cost() : Double.NaN, Duration.ZERO));
        for (String warning : conclusion.warnings()) {
            warnings.add(warning);
            listener.onWarning(warning);
        }
        Statistics.Builder statistics = Statistics.builder(reason, Duration.ofNanos(budget.elapsedNanos()), iterations)
                .operators(Tally.sum(walks.stream().map(Walk::tally).toList()));
        if (firstValid != null) {
            statistics.timeToFirstValid(firstValid);
        }
        return conclusion.result(statistics.build()).warnings(warnings).build();
    }
}
