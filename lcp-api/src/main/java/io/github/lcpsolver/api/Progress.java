package io.github.lcpsolver.api;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.OptionalDouble;

/** The state of a search at one moment. */
public sealed interface Progress {
    /** Starts a builder from the fields that have no default. */
    static Builder builder(Duration elapsed, long iterations) {
        return new Builder(elapsed, iterations);
    }

    /** Returns the time since the solver was called. */
    Duration elapsed();

    /** Returns the iterations done, over all threads. */
    long iterations();

    /** Returns the cost of the best valid plan; empty until one is found. */
    OptionalDouble bestCost();

    /** Returns the time since the best plan, valid or not, last improved. */
    Duration timeSinceImprovement();

    /** Returns the iterations since then. */
    long iterationsSinceImprovement();

    /** Builds a {@link Progress}. */
    final class Builder {
        private final Duration elapsed;
        private final long iterations;
        private OptionalDouble bestCost = OptionalDouble.empty();
        private Duration timeSinceImprovement = Duration.ZERO;
        private long iterationsSinceImprovement;

        private Builder(Duration elapsed, long iterations) {
            this.elapsed = requireNonNull(elapsed, "elapsed");
            this.iterations = iterations;
        }

        /** Sets {@link Progress#bestCost()}. The default is none. */
        public Builder bestCost(double bestCost) {
            this.bestCost = OptionalDouble.of(bestCost);
            return this;
        }

        /** Sets {@link Progress#timeSinceImprovement()}. The default is zero. */
        public Builder timeSinceImprovement(Duration timeSinceImprovement) {
            this.timeSinceImprovement = requireNonNull(timeSinceImprovement, "timeSinceImprovement");
            return this;
        }

        /** Sets {@link Progress#iterationsSinceImprovement()}. The default is 0. */
        public Builder iterationsSinceImprovement(long iterationsSinceImprovement) {
            this.iterationsSinceImprovement = iterationsSinceImprovement;
            return this;
        }

        /** Returns the value. */
        public Progress build() {
            return new ProgressValue(elapsed, iterations, bestCost, timeSinceImprovement, iterationsSinceImprovement);
        }

        private record ProgressValue(
                Duration elapsed,
                long iterations,
                OptionalDouble bestCost,
                Duration timeSinceImprovement,
                long iterationsSinceImprovement)
                implements Progress {}
    }
}
