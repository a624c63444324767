package io.github.lcpsolver.api;

import io.github.lcpsolver.api.internal.GeneratedBuilder;
import java.time.Duration;
import java.util.OptionalDouble;
import org.immutables.value.Value;

/** The state of a search at one moment. */
@Value.Immutable
@GeneratedBuilder
public abstract class Progress {
    Progress() {}

    /** Starts a builder from the fields that have no default. */
    public static Builder builder(Duration elapsed, long iterations) {
        return new Builder().elapsed(elapsed).iterations(iterations);
    }

    /** Returns the time since the solver was called. */
    public abstract Duration elapsed();

    /** Returns the iterations done, over all threads. */
    public abstract long iterations();

    /** Returns the cost of the best valid plan; empty until one is found. */
    public abstract OptionalDouble bestCost();

    /**
     * Returns the cost of the solution that the search is at, on the thread that has the best; empty in the last call.
     * That solution may break rules and leave orders out, and so may cost less than any valid plan.
     */
    public abstract OptionalDouble currentCost();

    /** Returns the time since the best plan, valid or not, last improved. The default is zero. */
    @Value.Default
    public Duration timeSinceImprovement() {
        return Duration.ZERO;
    }

    /** Returns the iterations since then. The default is 0. */
    @Value.Default
    public long iterationsSinceImprovement() {
        return 0;
    }

    /** Builds a {@link Progress}. */
    public static final class Builder extends ImmutableProgress.Builder {
        Builder() {}
    }
}
