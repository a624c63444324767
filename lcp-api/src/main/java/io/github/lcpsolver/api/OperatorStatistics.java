package io.github.lcpsolver.api;

import static java.util.Objects.requireNonNull;

import java.time.Duration;

/** What one kind of move did in a search, over all threads. */
public sealed interface OperatorStatistics {
    /** Starts a builder from the fields that have no default. */
    static Builder builder(String name, long tries, long successes, Duration time) {
        return new Builder(name, tries, successes, time);
    }

    /** Returns the operator's name. */
    String name();

    /** Returns how often it was called. */
    long tries();

    /** Returns how many of its changes the search kept. */
    long successes();

    /** Returns the time that it took, including the evaluation of its changes and the reinsertion of removed orders. */
    Duration time();

    /** Builds an {@link OperatorStatistics}. */
    final class Builder {
        private final String name;
        private final long tries;
        private final long successes;
        private final Duration time;

        private Builder(String name, long tries, long successes, Duration time) {
            this.name = requireNonNull(name, "name");
            this.tries = tries;
            this.successes = successes;
            this.time = requireNonNull(time, "time");
        }

        /** Returns the value. */
        public OperatorStatistics build() {
            return new OperatorStatisticsValue(name, tries, successes, time);
        }

        private record OperatorStatisticsValue(String name, long tries, long successes, Duration time)
                implements OperatorStatistics {}
    }
}
