package io.github.lcpsolver.io.report;

import io.github.lcpsolver.api.plan.Violation;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the moment of a violation at an abattoir from the label of its message. */
final class ViolationMoment {
    /** What follows the abattoir's id: " at 2027-05-11T09:30: ", ", 2027-05-11 09:30: " or ", 2027-05-11 evening: ". */
    private static final Pattern AFTER_SUBJECT =
            Pattern.compile("(?:,| at) [-+\\d]+[ T](?:evening|24:00|((?:[01]\\d|2[0-3])(?::[0-5]\\d){1,2})): ");

    private ViolationMoment() {}

    /** Returns the moment, with midnight for the end of an evening; empty if the message names none. */
    static Optional<LocalDateTime> of(Violation violation) {
        String message = violation.message();
        Matcher label = AFTER_SUBJECT.matcher(message);
        if (!message.startsWith(violation.subject())
                || !label.region(violation.subject().length(), message.length()).lookingAt()) {
            return Optional.empty();
        }
        String time = label.group(1);
        return violation
                .date()
                .map(date -> time == null ? date.plusDays(1).atStartOfDay() : date.atTime(LocalTime.parse(time)));
    }
}
