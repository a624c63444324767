package io.github.lcpsolver.api;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** How a search went. Its times differ from run to run, so plan files do not hold them. */
public sealed interface Statistics {
    /** Starts a builder from the fields that have no default. */
    static Builder builder(StopReason stopReason, Duration elapsed, long iterations) {
        return new Builder(stopReason, elapsed, iterations);
    }

    /** Returns why it ended. */
    StopReason stopReason();

    /** Returns the time of the whole call. */
    Duration elapsed();

    /** Returns the iterations done, over all threads. */
    long iterations();

    /** Returns when the first valid plan was found; empty if none was. */
    Optional<Duration> timeToFirstValid();

    /** Returns what each operator did. */
    List<OperatorStatistics> operators();

    /** Builds a {@link Statistics}. */
    final class Builder {
        private final StopReason stopReason;
        private final Duration elapsed;
        private final long iterations;
        private Optional<Duration> timeToFirstValid = Optional.empty();
        private List<OperatorStatistics> operators = List.of();

        private Builder(StopReason stopReason, Duration elapsed, long iterations) {
            this.stopReason = requireNonNull(stopReason, "stopReason");
            this.elapsed = requireNonNull(elapsed, "elapsed");
            this.iterations = iterations;
        }

        /** Sets {@link Statistics#timeToFirstValid()}. The default is none. */
        public Builder timeToFirstValid(Duration timeToFirstValid) {
            this.timeToFirstValid = Optional.of(timeToFirstValid);
            return this;
        }

        /** Sets {@link Statistics#operators()}. The default is none. */
        public Builder operators(List<OperatorStatistics> operators) {
            this.operators = List.copyOf(operators);
            return this;
        }

        /** Returns the value. */
        public Statistics build() {
            return new StatisticsValue(stopReason, elapsed, iterations, timeToFirstValid, operators);
        }

        private record StatisticsValue(
                StopReason stopReason,
                Duration elapsed,
                long iterations,
                Optional<Duration> timeToFirstValid,
                List<OperatorStatistics> operators)
                implements Statistics {
            @Override
            public String toString() {
                return "Statistics[" + stopReason + ", elapsed=" + elapsed + ", iterations=" + iterations + "]";
            }
        }
    }
}
