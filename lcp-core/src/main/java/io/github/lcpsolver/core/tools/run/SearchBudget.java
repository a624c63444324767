package io.github.lcpsolver.core.tools.run;

import io.github.lcpsolver.api.Progress;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.StopReason;
import io.github.lcpsolver.core.evaluator.model.StopSignal;
import java.time.Duration;
import java.util.Optional;

/** The time and the iterations that a stop rule allows, and how they are cut into rounds. */
public final class SearchBudget implements StopSignal {
    private static final long UNLIMITED = Long.MAX_VALUE;
    private static final long ROUND_NANOS = 15_000_000;

    /** So that the temperature falls smoothly, however small the budget. */
    private static final int MIN_ROUNDS = 200;

    private final Stop stop;
    private final Thread caller = Thread.currentThread();
    private final long began;
    private final long nanos;
    private final long iterations;
    private final long reserveNanos;
    private final boolean openEnded;

    /** The time that was gone before the first iteration, and so is no part of the progress. */
    private long firstRoundNanos;

    /** Creates the budget of a call that the current thread is making. */
    public SearchBudget(Stop stop, long began, int orders) {
        this.stop = stop;
        this.began = began;
        long limit = stop.timeLimit().map(Duration::toNanos).orElse(UNLIMITED);
        reserveNanos = limit == UNLIMITED ? 0 : Math.min(limit / 10, 20_000_000 + 200_000L * orders);
        nanos = limit - reserveNanos;
        iterations = stop.iterationLimit().orElse(UNLIMITED);
        // Cooling over the whole budget improves only late, so a rule on improvement would stop it too early.
        openEnded = stop.watchesImprovement();
    }

    /** Asks the stop rule. An interrupt of the calling thread counts as a cancellation. */
    Optional<StopReason> reasonToStop(Progress now) {
        return caller.isInterrupted() ? Optional.of(StopReason.CANCELLED) : stop.reasonToStop(now);
    }

    @Override
    public boolean isRaised() {
        Progress now = Progress.builder(Duration.ofNanos(elapsedNanos()), 0).build();
        return reasonToStop(now)
                .filter(reason -> reason == StopReason.CANCELLED || reason == StopReason.TIME)
                .isPresent();
    }

    long elapsedNanos() {
        return System.nanoTime() - began;
    }

    /** Returns the time kept back for the timetable, the pens and the check. */
    Duration reserve() {
        return Duration.ofNanos(reserveNanos);
    }

    /** Returns the share that is spent. Given both limits, time counts only once it threatens to run out first. */
    double progress(long done) {
        double ofIterations = iterations == UNLIMITED ? 0 : (double) done / (double) Math.max(1, iterations);
        firstRoundNanos = done == 0 ? elapsedNanos() : firstRoundNanos;
        double ofTime = nanos == UNLIMITED
                ? 0
                : (double) (elapsedNanos() - firstRoundNanos) / (double) Math.max(1, nanos - firstRoundNanos);
        return openEnded ? 0 : Math.min(1, iterations == UNLIMITED ? ofTime : Math.max(ofIterations, 2 * ofTime - 1));
    }

    /** Returns the elapsed time at which the next round ends. */
    long roundEnd() {
        return isTimed() ? Math.min(nanos, elapsedNanos() + Math.min(ROUND_NANOS, nanos / MIN_ROUNDS)) : nanos;
    }

    /** Returns one worker's iterations in the next round. Unless only time counts, this makes a search repeatable. */
    long quota(long done, int perRound, int worker, int workers) {
        if (isTimed()) {
            return UNLIMITED;
        }
        long round = Math.min((long) perRound * workers, Math.max(workers, iterations / MIN_ROUNDS));
        round = Math.min(round, iterations - done);
        return round / workers + (worker < round % workers ? 1 : 0);
    }

    boolean isTimed() {
        return nanos != UNLIMITED && iterations == UNLIMITED;
    }
}
