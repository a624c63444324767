package io.github.lcpsolver.core.run;

import io.github.lcpsolver.api.Progress;
import io.github.lcpsolver.api.ProgressListener;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Statistics;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.StopReason;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.eval.Solution;
import io.github.lcpsolver.core.model.Dice;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.screen.Screening;
import io.github.lcpsolver.core.search.Incumbent;
import io.github.lcpsolver.core.search.Terrain;
import io.github.lcpsolver.core.search.Walk;
import java.time.Duration;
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

    private final Problem problem;
    private final Stop stop;
    private final ProgressListener listener;
    private final Thread caller = Thread.currentThread();
    private final Budget budget;
    private final Screening screening;
    private final Finisher finisher;

    private long iterations;
    private long improvedAtIteration;
    private long improvedAtNanos;
    private long reportedAtNanos;
    private double bestGravity = Double.POSITIVE_INFINITY;
    private long bestMetres = Long.MAX_VALUE;
    /** The best plan, if it has been judged since it last improved. */
    private Finisher.@Nullable Judged judged;

    private boolean everJudged;
    /** The metres of the last valid plan that was judged, or -1. */
    private long provenMetres = -1;

    private long nextJudgementNanos;
    private @Nullable Duration firstValid;

    /** Starts the clock, compiles the problem and screens it. */
    public Run(Problem problem, Stop stop, ProgressListener listener) {
        budget = new Budget(stop, System.nanoTime(), problem.orders().size());
        this.problem = problem;
        this.stop = stop;
        this.listener = listener;
        screening = new Screening(Instance.of(problem));
        finisher = new Finisher(problem, screening);
    }

    /** Searches with one walk on each thread. */
    public Result solve(Walks factory, long seed, int threads) {
        screening.warnings().forEach(listener::onWarning);
        Instance instance = screening.instance();
        if (instance.orders.count == 0) {
            return result(note(finisher.finish(List.of())), StopReason.NOTHING_TO_PLAN);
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
                Incumbent best = compare(walks);
                report(best, spare);
                Progress now = progress(firstValid == null ? -1 : bestMetres, budget.reserve());
                Optional<StopReason> reason = reasonToStop(now);
                if (reason.isPresent()) {
                    return result(judge(best, spare), reason.get());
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

    private Incumbent compare(List<Walk> walks) {
        Incumbent best = walks.get(0).best();
        for (Walk walk : walks) {
            best = best.isBeatenBy(walk.best().gravity(), walk.best().metres()) ? walk.best() : best;
        }
        if (best.gravity() != bestGravity || best.metres() != bestMetres) {
            bestGravity = best.gravity();
            bestMetres = best.metres();
            improvedAtIteration = iterations;
            improvedAtNanos = budget.elapsedNanos();
            judged = null;
        }
        return best;
    }

    private void report(Incumbent best, Solution spare) {
        boolean first = best.isValid() && !everJudged;
        boolean due = listener != ProgressListener.NONE && budget.elapsedNanos() - reportedAtNanos >= REPORT_NANOS;
        if (first || due) {
            // What the search finds valid is not, if orders had to be left out or the stock cannot be kept.
            long now = budget.elapsedNanos();
            if (first || (firstValid != null && now >= nextJudgementNanos)) {
                judge(best, spare);
                nextJudgementNanos = first ? now : now + SEARCH_PER_CHECK * (budget.elapsedNanos() - now);
            }
            reportedAtNanos = budget.elapsedNanos();
            listener.onProgress(progress(provenMetres, Duration.ZERO));
        }
    }

    private Finisher.Judged judge(Incumbent best, Solution spare) {
        if (judged == null) {
            best.snapshot().restore(spare);
            judged = note(finisher.finish(spare));
        }
        everJudged = true;
        return judged;
    }

    private Finisher.Judged note(Finisher.Judged plan) {
        if (plan.verdict().valid()) {
            provenMetres = plan.verdict().metres();
            firstValid = firstValid == null ? Duration.ofNanos(budget.elapsedNanos()) : firstValid;
        }
        return plan;
    }

    private Optional<StopReason> reasonToStop(Progress now) {
        return caller.isInterrupted() ? Optional.of(StopReason.CANCELLED) : stop.reasonToStop(now);
    }

    private Progress progress(long validMetres, Duration ahead) {
        long now = budget.elapsedNanos();
        Progress.Builder progress = Progress.builder(Duration.ofNanos(now).plus(ahead), iterations)
                .timeSinceImprovement(Duration.ofNanos(now - improvedAtNanos))
                .iterationsSinceImprovement(iterations - improvedAtIteration);
        if (validMetres >= 0) {
            progress.bestCost(problem.objective().perKm() * (double) validMetres / 1000);
        }
        return progress.build();
    }

    private Result result(Finisher.Judged best, StopReason reason) {

        listener.onProgress(progress(best.verdict().valid() ? best.verdict().metres() : -1, Duration.ZERO));
        Statistics.Builder statistics = Statistics.builder(reason, Duration.ofNanos(budget.elapsedNanos()), iterations);
        if (firstValid != null) {
            statistics.timeToFirstValid(firstValid);
        }
        return Result.builder(best.plan(), best.verdict(), statistics.build())
                .warnings(screening.warnings())
                .build();
    }
}
