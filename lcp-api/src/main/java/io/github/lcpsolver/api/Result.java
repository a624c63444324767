package io.github.lcpsolver.api;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.plan.Violation;
import java.util.ArrayList;
import java.util.List;

/** The best plan that a search found, with the verdict of a check from scratch. */
public sealed interface Result {
    /** Starts a builder from the fields that have no default. */
    static Builder builder(Plan plan, Verdict verdict, Statistics statistics) {
        return new Builder(plan, verdict, statistics);
    }

    /** Returns the plan, valid or not. */
    Plan plan();

    /** Returns its cost and the rules that it breaks. */
    Verdict verdict();

    /** Returns how the search went. */
    Statistics statistics();

    /** Returns what was seen before the search, as the listener heard it. */
    List<String> warnings();

    /** Returns whether the plan breaks no rule. */
    default boolean valid() {
        return verdict().valid();
    }

    /** Returns the plan's cost. */
    default double cost() {
        return verdict().cost();
    }

    /** Returns the rules that the plan breaks; empty when it is valid. */
    default List<Violation> violations() {
        return verdict().violations();
    }

    /** Builds a {@link Result}. */
    final class Builder {
        private final Plan plan;
        private final Verdict verdict;
        private final Statistics statistics;
        private final List<String> warnings = new ArrayList<>();

        private Builder(Plan plan, Verdict verdict, Statistics statistics) {
            this.plan = requireNonNull(plan, "plan");
            this.verdict = requireNonNull(verdict, "verdict");
            this.statistics = requireNonNull(statistics, "statistics");
        }

        /** Adds one to {@link Result#warnings()}. */
        public Builder addWarning(String warning) {
            warnings.add(requireNonNull(warning, "warning"));
            return this;
        }

        /** Replaces {@link Result#warnings()}. */
        public Builder warnings(List<String> warnings) {
            this.warnings.clear();
            this.warnings.addAll(List.copyOf(warnings));
            return this;
        }

        /** Returns the value. */
        public Result build() {
            return new ResultValue(plan, verdict, statistics, List.copyOf(warnings));
        }

        private record ResultValue(Plan plan, Verdict verdict, Statistics statistics, List<String> warnings)
                implements Result {}
    }
}
