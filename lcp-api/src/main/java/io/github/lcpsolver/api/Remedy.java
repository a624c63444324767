package io.github.lcpsolver.api;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Unit;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * A limit that prevents a valid plan, and how to relax it. It applies to the best plan found: a longer search may need
 * a smaller change.
 */
public sealed interface Remedy {
    /** Starts a builder from the fields that have no default. */
    static Builder builder(Rule rule, String subject, double amount, Unit unit, String message) {
        return new Builder(rule, subject, amount, unit, message);
    }

    /** Returns the rule that the limit belongs to. */
    Rule rule();

    /** Returns the id of the order, vehicle or abattoir that it concerns; empty if it concerns the whole fleet. */
    String subject();

    /** Returns by how much the limit is missed, at worst. */
    double amount();

    /** Returns the unit of the amount. */
    Unit unit();

    /** Returns the cause, then any cure within the limit, and then the {@link #changes()}. */
    String message();

    /** Returns the field of the problem that sets the limit, if there is one. */
    Optional<String> limit();

    /** Returns the one day that it concerns, if its limit is set day by day. */
    Optional<LocalDate> date();

    /**
     * Returns the changes to the problem that together mend it, each with the present and the needed value. For a
     * remedy that is proven or has no subject they come from a bound, and a plan may need more. There are none where no
     * value would do, and where only the plan should change.
     */
    List<FieldChange> changes();

    /** Returns whether it is proven that no plan is valid as things are. If not, a longer search may find one. */
    default boolean proven() {
        return false;
    }

    /** Builds a {@link Remedy}. */
    final class Builder {
        private final Rule rule;
        private final String subject;
        private final double amount;
        private final Unit unit;
        private final String message;
        private Optional<String> limit = Optional.empty();
        private Optional<LocalDate> date = Optional.empty();
        private List<FieldChange> changes = List.of();
        private boolean proven;

        private Builder(Rule rule, String subject, double amount, Unit unit, String message) {
            this.rule = requireNonNull(rule, "rule");
            this.subject = requireNonNull(subject, "subject");
            this.amount = amount;
            this.unit = requireNonNull(unit, "unit");
            this.message = requireNonNull(message, "message");
        }

        /** Sets {@link Remedy#limit()}. The default is none. */
        public Builder limit(String limit) {
            this.limit = Optional.of(limit);
            return this;
        }

        /** Sets {@link Remedy#date()}. The default is none. */
        public Builder date(LocalDate date) {
            this.date = Optional.of(date);
            return this;
        }

        /** Sets {@link Remedy#changes()}. The default is none. */
        public Builder changes(List<FieldChange> changes) {
            this.changes = List.copyOf(changes);
            return this;
        }

        /** Sets {@link Remedy#proven()}. The default is false. */
        public Builder proven(boolean proven) {
            this.proven = proven;
            return this;
        }

        /** Returns the value. */
        public Remedy build() {
            return new RemedyValue(rule, subject, amount, unit, message, limit, date, changes, proven);
        }

        private record RemedyValue(
                Rule rule,
                String subject,
                double amount,
                Unit unit,
                String message,
                Optional<String> limit,
                Optional<LocalDate> date,
                List<FieldChange> changes,
                boolean proven)
                implements Remedy {}
    }
}
