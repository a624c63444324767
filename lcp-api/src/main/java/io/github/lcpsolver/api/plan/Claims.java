package io.github.lcpsolver.api.plan;

import io.github.lcpsolver.api.problem.RuleSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What a plan file states about itself. Each statement is optional, and must be true if it is made. */
public sealed interface Claims {
    /** Starts a builder. */
    static Builder builder() {
        return new Builder();
    }

    /** Returns the rules under which the statements hold, if not under all. Under others they are not tested. */
    Optional<RuleSet> rules();

    /** Returns whether it says that it is valid. */
    Optional<Boolean> feasible();

    /** Returns the cost that it states. */
    OptionalDouble cost();

    /** Returns the distance that it states. */
    OptionalDouble metres();

    /** Returns the ids of the orders that it says it leaves out. */
    Optional<List<String>> unassigned();

    /** Returns how many violations it lists. */
    int violationCount();

    /** Builds a {@link Claims}. */
    final class Builder {
        private Optional<RuleSet> rules = Optional.empty();
        private Optional<Boolean> feasible = Optional.empty();
        private OptionalDouble cost = OptionalDouble.empty();
        private OptionalDouble metres = OptionalDouble.empty();
        private Optional<List<String>> unassigned = Optional.empty();
        private int violationCount;

        private Builder() {}

        /** Sets {@link Claims#rules()}. */
        public Builder rules(RuleSet rules) {
            this.rules = Optional.of(rules);
            return this;
        }

        /** Sets {@link Claims#feasible()}. */
        public Builder feasible(Boolean feasible) {
            this.feasible = Optional.of(feasible);
            return this;
        }

        /** Sets {@link Claims#cost()}. */
        public Builder cost(double cost) {
            this.cost = OptionalDouble.of(cost);
            return this;
        }

        /** Sets {@link Claims#metres()}. */
        public Builder metres(double metres) {
            this.metres = OptionalDouble.of(metres);
            return this;
        }

        /** Sets {@link Claims#unassigned()}. */
        public Builder unassigned(List<String> unassigned) {
            this.unassigned = Optional.of(List.copyOf(unassigned));
            return this;
        }

        /** Sets {@link Claims#violationCount()}. The default is 0. */
        public Builder violationCount(int violationCount) {
            this.violationCount = violationCount;
            return this;
        }

        /** Returns the value. */
        public Claims build() {
            return new ClaimsValue(rules, feasible, cost, metres, unassigned, violationCount);
        }

        private record ClaimsValue(
                Optional<RuleSet> rules,
                Optional<Boolean> feasible,
                OptionalDouble cost,
                OptionalDouble metres,
                Optional<List<String>> unassigned,
                int violationCount)
                implements Claims {}
    }
}
