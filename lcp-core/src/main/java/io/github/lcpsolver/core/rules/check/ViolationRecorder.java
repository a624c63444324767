package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Unit;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.RuleSet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Adds violations to a list, with a common subject, date, label and limit name. Derived recorders share the lists. */
record ViolationRecorder(
        List<Violation> recorded,
        String subject,
        @Nullable LocalDate date,
        String label,
        @Nullable String limit,
        List<Violation> tooLate) {

    ViolationRecorder(List<Violation> initial) {
        this(new ArrayList<>(initial), "", null, "", null, new ArrayList<>());
    }

    /** Returns this, or if a condition holds a recorder of breaches that are too late to mend. */
    ViolationRecorder tooLateIf(boolean condition) {
        return condition ? new ViolationRecorder(tooLate, subject, date, label, limit, tooLate) : this;
    }

    /** Returns a recorder whose messages begin with the label. */
    ViolationRecorder about(String subject, @Nullable LocalDate date, String label) {
        return new ViolationRecorder(recorded, subject, date, label, null, tooLate);
    }

    /** Returns a recorder for one order of the tour that this one is about. */
    ViolationRecorder about(Order order) {
        return about(order.id(), date, label);
    }

    ViolationRecorder aboutShift(String vehicle, LocalDate date) {
        return about(vehicle, date, vehicle + " on " + date);
    }

    /** Returns a recorder for violations of the limit that a field of the problem sets. */
    ViolationRecorder forLimit(String field) {
        return new ViolationRecorder(recorded, subject, date, label, field, tooLate);
    }

    void add(Rule rule, double amount, Unit unit, String message) {
        Violation.Builder violation = Violation.builder(rule, subject, amount, unit, label + ": " + message + ".");
        Optional.ofNullable(date).ifPresent(violation::date);
        Optional.ofNullable(limit).ifPresent(violation::limit);
        recorded.add(violation.build());
    }

    void add(Rule rule, String message) {
        add(rule, 1, Unit.COUNT, message);
    }

    void addIfPositive(Rule rule, long amount, Unit unit, Supplier<String> message) {
        if (amount > 0) {
            add(rule, (double) amount, unit, message.get());
        }
    }

    /** The message function receives the seconds formatted as a duration. */
    void addIfPositive(Rule rule, long seconds, UnaryOperator<String> message) {
        addIfPositive(rule, seconds, Unit.SECONDS, () -> message.apply(Units.formatDuration(seconds)));
    }

    Verdict verdict(RuleSet rules, double cost, long metres) {
        return Verdict.builder(cost, metres)
                .rules(rules)
                .violations(recorded)
                .tooLate(tooLate)
                .build();
    }
}
