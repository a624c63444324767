package io.github.lcpsolver.api;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * When a search ends. Rules are immutable, and combine with {@link #or} and {@link #and}.
 *
 * <p>A solver spreads its effort over the time or the iterations that it is given, so a limit gives a better plan than
 * a cancellation at the same moment. Rules other than those limits are looked at between short batches of iterations.
 */
public final class Stop {
    /** Thirty seconds: the rule for a call that gives none. */
    public static final Stop DEFAULT = after(Duration.ofSeconds(30));

    private static final long NO_LIMIT = Long.MAX_VALUE;

    private final Function<Progress, Optional<StopReason>> rule;
    private final long nanos;
    private final long iterations;
    private final boolean watchesImprovement;

    private Stop(
            Function<Progress, Optional<StopReason>> rule, long nanos, long iterations, boolean watchesImprovement) {
        this.rule = rule;
        this.nanos = nanos;
        this.iterations = iterations;
        this.watchesImprovement = watchesImprovement;
    }

    private static Stop of(StopReason reason, Predicate<Progress> test, long nanos, long iterations) {
        return new Stop(
                progress -> test.test(progress) ? Optional.of(reason) : Optional.empty(),
                nanos,
                iterations,
                reason == StopReason.NO_IMPROVEMENT);
    }

    /** Stops so that the whole call, set-up included, takes this long. */
    public static Stop after(Duration time) {
        require(!time.isNegative(), "The time limit", time);
        return of(
                StopReason.TIME,
                now -> now.elapsed().compareTo(time) >= 0,
                TimeUnit.NANOSECONDS.convert(time),
                NO_LIMIT);
    }

    /** Stops after so many iterations, counted over all threads. With a fixed seed and threads, the plan repeats. */
    public static Stop afterIterations(long iterations) {
        require(iterations >= 0, "The iteration limit", iterations);
        return of(StopReason.ITERATIONS, now -> now.iterations() >= iterations, NO_LIMIT, iterations);
    }

    /** Stops when the best plan has not improved for this long. */
    public static Stop noImprovementFor(Duration time) {
        require(!time.isNegative(), "The time without improvement", time);
        return of(
                StopReason.NO_IMPROVEMENT, now -> now.timeSinceImprovement().compareTo(time) >= 0, NO_LIMIT, NO_LIMIT);
    }

    /** Stops when the best plan has not improved for so many iterations. */
    public static Stop noImprovementForIterations(long iterations) {
        require(iterations >= 0, "The iterations without improvement", iterations);
        return of(StopReason.NO_IMPROVEMENT, now -> now.iterationsSinceImprovement() >= iterations, NO_LIMIT, NO_LIMIT);
    }

    /** Stops at a valid plan that costs this much or less. On its own it never ends a search that finds none. */
    public static Stop atCost(double cost) {
        require(cost >= 0, "The target cost", cost);
        Predicate<Progress> reached = now -> now.bestCost().orElse(Double.NaN) <= cost * (1 + 1e-12);
        return of(StopReason.TARGET_COST, reached, NO_LIMIT, NO_LIMIT);
    }

    /** Stops when the cancellation is cancelled. */
    public static Stop when(Cancellation cancellation) {
        requireNonNull(cancellation, "cancellation");
        return of(StopReason.CANCELLED, now -> cancellation.isCancelled(), NO_LIMIT, NO_LIMIT);
    }

    /** Stops as soon as this rule or the other says so. */
    public Stop or(Stop other) {
        return new Stop(
                now -> reasonToStop(now).or(() -> other.reasonToStop(now)),
                Math.min(nanos, other.nanos),
                Math.min(iterations, other.iterations),
                watchesImprovement || other.watchesImprovement);
    }

    /** Stops when both rules say so, and gives the other's reason. */
    public Stop and(Stop other) {
        return new Stop(
                now -> reasonToStop(now).flatMap(reason -> other.reasonToStop(now)),
                Math.max(nanos, other.nanos),
                Math.max(iterations, other.iterations),
                watchesImprovement || other.watchesImprovement);
    }

    /** For solvers: returns why a search in this state must end, or nothing if it may go on. */
    public Optional<StopReason> reasonToStop(Progress progress) {
        return rule.apply(progress);
    }

    /** For solvers: returns the time by which this rule is sure to stop, if there is one. */
    public Optional<Duration> timeLimit() {
        return nanos == NO_LIMIT ? Optional.empty() : Optional.of(Duration.ofNanos(nanos));
    }

    /** For solvers: returns the iterations by which this rule is sure to stop, if there is such a number. */
    public OptionalLong iterationLimit() {
        return iterations == NO_LIMIT ? OptionalLong.empty() : OptionalLong.of(iterations);
    }

    /** For solvers: returns whether a stretch without improvement can end the search. */
    public boolean watchesImprovement() {
        return watchesImprovement;
    }

    private static void require(boolean holds, String what, Object value) {
        if (!holds) {
            throw new IllegalArgumentException(what + " must be 0 or more, not " + value + ".");
        }
    }
}
