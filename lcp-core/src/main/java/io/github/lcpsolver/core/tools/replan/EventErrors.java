package io.github.lcpsolver.core.tools.replan;

import io.github.lcpsolver.api.plan.Event;
import io.github.lcpsolver.api.problem.InputError;
import io.github.lcpsolver.api.problem.InvalidInputException;
import java.util.List;

/** The errors of events, each of which names the event's row if it has one. */
final class EventErrors {
    private EventErrors() {}

    static InputError of(Event event, String message) {
        return InputError.of("events", event.source().orElse(describe(event)), message);
    }

    static InvalidInputException error(Event event, String message) {
        return new InvalidInputException(List.of(of(event, message)));
    }

    static InvalidInputException contradiction(Event event, Event other, String cause) {
        return error(
                event,
                "this contradicts " + describe(other)
                        + other.source().map(row -> " (" + row + ")").orElse("") + ": " + cause + ".");
    }

    private static String describe(Event event) {
        return "the event \"" + event.kind().id() + "\" of "
                + event.vehicle().or(event::type).orElseThrow() + " at " + event.moment();
    }
}
