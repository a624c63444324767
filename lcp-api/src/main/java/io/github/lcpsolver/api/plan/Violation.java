package io.github.lcpsolver.api.plan;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Optional;

/** One violation of a rule. */
public sealed interface Violation {
    /** Starts a builder from the fields that have no default. */
    static Builder builder(Rule rule, String subject, double amount, Unit unit, String message) {
        return new Builder(rule, subject, amount, unit, message);
    }

    /** Returns the rule. */
    Rule rule();

    /** Returns the id of the order, vehicle or abattoir that it concerns; for a false claim, the name of the field. */
    String subject();

    /** Returns by how much the rule is broken: more than 0. */
    double amount();

    /** Returns the unit of the amount. */
    Unit unit();

    /** Returns the violation as a sentence. */
    String message();

    /** Returns the day on which it occurs, if it has one. */
    Optional<LocalDate> date();

    /** Returns the field of the problem that sets the limit, such as {@code maxDutyMinutes}, if there is one. */
    Optional<String> limit();

    /** Builds a {@link Violation}. */
    final class Builder {
        private final Rule rule;
        private final String subject;
        private final double amount;
        private final Unit unit;
        private final String message;
        private Optional<LocalDate> date = Optional.empty();
        private Optional<String> limit = Optional.empty();

        private Builder(Rule rule, String subject, double amount, Unit unit, String message) {
            this.rule = requireNonNull(rule, "rule");
            this.subject = requireNonNull(subject, "subject");
            this.amount = amount;
            this.unit = requireNonNull(unit, "unit");
            this.message = requireNonNull(message, "message");
        }

        /** Sets {@link Violation#date()}. The default is none. */
        public Builder date(LocalDate date) {
            this.date = Optional.of(date);
            return this;
        }

        /** Sets {@link Violation#limit()}. The default is none. */
        public Builder limit(String limit) {
            this.limit = Optional.of(limit);
            return this;
        }

        /** Returns the value. */
        public Violation build() {
            return new ViolationValue(rule, subject, amount, unit, message, date, limit);
        }

        private record ViolationValue(
                Rule rule,
                String subject,
                double amount,
                Unit unit,
                String message,
                Optional<LocalDate> date,
                Optional<String> limit)
                implements Violation {}
    }
}
