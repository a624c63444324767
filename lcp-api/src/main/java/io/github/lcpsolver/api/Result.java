package io.github.lcpsolver.api;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.plan.Change;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.plan.Violation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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

    /** Returns the warnings that were passed to the listener. */
    List<String> warnings();

    /**
     * Returns a sentence for each aim that a valid plan misses: a line that waits, a lairage that overflows, or tours
     * without their reserve.
     */
    List<String> shortfalls();

    /** Returns how the plan differs from the earlier one, order by order; none unless it was replanned. */
    List<Change> changes();

    /** Returns the limits that prevent a valid plan; none if the plan is valid. */
    List<Remedy> remedies();

    /**
     * Returns the smallest change to the slaughter plan that makes this plan valid; empty if the plan is already valid
     * or no such change exists.
     */
    Optional<Amendment> amendment();

    /** Returns what the caller's own tour rules charge for the plan. It is no part of {@link #cost()}. */
    double extraCost();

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

    /** Returns the head counts that the plan chooses, each beside the one that the problem plans. */
    default List<SlaughterChange> slaughterChanges() {
        return List.of();
    }

    /** Builds a {@link Result}. */
    final class Builder {
        private final Plan plan;
        private final Verdict verdict;
        private final Statistics statistics;
        private final List<String> warnings = new ArrayList<>();
        private List<Change> changes = List.of();
        private List<Remedy> remedies = List.of();
        private Optional<Amendment> amendment = Optional.empty();
        private double extraCost;
        private List<SlaughterChange> slaughterChanges = List.of();
        private List<String> shortfalls = List.of();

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

        /** Sets {@link Result#changes()}. The default is none. */
        public Builder changes(List<Change> changes) {
            this.changes = List.copyOf(changes);
            return this;
        }

        /** Sets {@link Result#remedies()}. The default is none. */
        public Builder remedies(List<Remedy> remedies) {
            this.remedies = List.copyOf(remedies);
            return this;
        }

        /** Sets {@link Result#amendment()}. The default is none. */
        public Builder amendment(Amendment amendment) {
            this.amendment = Optional.of(amendment);
            return this;
        }

        /** Sets {@link Result#extraCost()}. The default is 0. */
        public Builder extraCost(double extraCost) {
            this.extraCost = extraCost;
            return this;
        }

        /** Sets {@link Result#slaughterChanges()}. The default is none. */
        public Builder slaughterChanges(List<SlaughterChange> slaughterChanges) {
            this.slaughterChanges = List.copyOf(slaughterChanges);
            return this;
        }

        /** Sets {@link Result#shortfalls()}. The default is none. */
        public Builder shortfalls(List<String> shortfalls) {
            this.shortfalls = List.copyOf(shortfalls);
            return this;
        }

        /** Returns the value. */
        public Result build() {
            return new ResultValue(
                    plan,
                    verdict,
                    statistics,
                    List.copyOf(warnings),
                    changes,
                    remedies,
                    amendment,
                    extraCost,
                    slaughterChanges,
                    shortfalls);
        }

        private record ResultValue(
                Plan plan,
                Verdict verdict,
                Statistics statistics,
                List<String> warnings,
                List<Change> changes,
                List<Remedy> remedies,
                Optional<Amendment> amendment,
                double extraCost,
                List<SlaughterChange> slaughterChanges,
                List<String> shortfalls)
                implements Result {
            @Override
            public String toString() {
                return "Result[" + plan + ", " + verdict + ", " + statistics + "]";
            }
        }
    }
}
