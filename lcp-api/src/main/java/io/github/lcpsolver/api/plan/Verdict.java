package io.github.lcpsolver.api.plan;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.problem.RuleSet;
import java.util.ArrayList;
import java.util.List;

/** What a check from scratch found in a plan. */
public sealed interface Verdict {
    /** Starts a builder from the fields that have no default. */
    static Builder builder(double cost, long metres) {
        return new Builder(cost, metres);
    }

    /** Returns the cost by the problem's objective. */
    double cost();

    /** Returns the rules under which the plan was checked. */
    RuleSet rules();

    /** Returns the distance driven. */
    long metres();

    /** Returns every violation of a rule. */
    List<Violation> violations();

    /** Returns whether no rule is broken. */
    default boolean valid() {
        return violations().isEmpty();
    }

    /** Builds a {@link Verdict}. */
    final class Builder {
        private final double cost;
        private final long metres;
        private RuleSet rules = RuleSet.EU;
        private final List<Violation> violations = new ArrayList<>();

        private Builder(double cost, long metres) {
            this.cost = cost;
            this.metres = metres;
        }

        /** Sets {@link Verdict#rules()}. The default is {@link RuleSet#EU}. */
        public Builder rules(RuleSet rules) {
            this.rules = requireNonNull(rules, "rules");
            return this;
        }

        /** Adds one to {@link Verdict#violations()}. */
        public Builder addViolation(Violation violation) {
            violations.add(requireNonNull(violation, "violation"));
            return this;
        }

        /** Replaces {@link Verdict#violations()}. */
        public Builder violations(List<Violation> violations) {
            this.violations.clear();
            this.violations.addAll(List.copyOf(violations));
            return this;
        }

        /** Returns the value. */
        public Verdict build() {
            return new VerdictValue(cost, metres, rules, List.copyOf(violations));
        }

        private record VerdictValue(double cost, long metres, RuleSet rules, List<Violation> violations)
                implements Verdict {
            @Override
            public String toString() {
                return "Verdict[rules=" + rules.id() + ", cost=" + cost + ", metres=" + metres + ", violations="
                        + violations.size() + "]";
            }
        }
    }
}
