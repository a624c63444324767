package io.github.lcpsolver.core.check;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Unit;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Order;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Adds violations to a list, with a common subject, date, message prefix and limit name. */
final class ViolationRecorder {
    private final List<Violation> violations;
    private final String subject;
    private final @Nullable LocalDate date;
    private final String prefix;
    private final @Nullable String limit;

    ViolationRecorder(List<Violation> violations) {
        this(violations, "", null, "", null);
    }

    private ViolationRecorder(
            List<Violation> violations,
            String subject,
            @Nullable LocalDate date,
            String prefix,
            @Nullable String limit) {
        this.violations = violations;
        this.subject = subject;
        this.date = date;
        this.prefix = prefix;
        this.limit = limit;
    }

    /** Returns a recorder whose messages begin with the label. */
    ViolationRecorder about(String subject, @Nullable LocalDate date, String label) {
        return new ViolationRecorder(violations, subject, date, label + ": ", null);
    }

    /** Returns a recorder for one order of the tour that this one is about. */
    ViolationRecorder about(Order order) {
        return new ViolationRecorder(violations, order.id(), date, prefix, null);
    }

    /** Returns a recorder for violations of the limit that a field of the problem sets. */
    ViolationRecorder forLimit(String field) {
        return new ViolationRecorder(violations, subject, date, prefix, field);
    }

    void add(Rule rule, double amount, Unit unit, String message) {
        Violation.Builder violation = Violation.builder(rule, subject, amount, unit, prefix + message + ".");
        Optional.ofNullable(date).ifPresent(violation::date);
        Optional.ofNullable(limit).ifPresent(violation::limit);
        violations.add(violation.build());
    }

    void add(Rule rule, String message) {
        add(rule, 1, Unit.COUNT, message);
    }

    /** Records a violation if {@code seconds > 0}. The message function receives them formatted as a duration. */
    void addIfPositive(Rule rule, long seconds, UnaryOperator<String> message) {
        if (seconds > 0) {
            add(rule, (double) seconds, Unit.SECONDS, message.apply(Units.span(seconds)));
        }
    }
}
