package io.github.lcpsolver.api.plan;

import io.github.lcpsolver.api.internal.GeneratedBuilder;
import io.github.lcpsolver.api.problem.Coordinates;
import io.github.lcpsolver.api.problem.Limits;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.immutables.value.Value;

/**
 * Something that has happened to a vehicle or a slaughter line. One about a line has a {@link #type()} in place of a
 * {@link #vehicle()}.
 */
@Value.Immutable
@GeneratedBuilder
public abstract class Event {
    Event() {}

    /** The kinds of event. */
    public enum Kind {
        /** The vehicle has finished loading the order. */
        LOADED,
        /** The vehicle has left the order's farm without it. */
        NOT_LOADED,
        /** The vehicle has finished unloading: the tour with the order, or else the tour whose unloading is nearest. */
        UNLOADED,
        /** The vehicle or the line is the duration behind its plan. */
        DELAYED,
        /** The vehicle or the line stands for the duration. Without one, that is for good, or for a line the day. */
        BROKEN_DOWN,
        /** The vehicle is at the place or position. */
        POSITION,
        /** The lairage holds so many heads of the type. */
        COUNTED;

        /** Returns its name in files, such as {@code broken-down}. */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Starts a builder from the fields that every event has. */
    public static Builder builder(LocalDateTime moment, Kind kind) {
        return new Builder().moment(moment).kind(kind);
    }

    /** Returns when it happened. */
    public abstract LocalDateTime moment();

    /** Returns what happened. */
    public abstract Kind kind();

    /** Returns the id of the vehicle. */
    public abstract Optional<String> vehicle();

    /** Returns the id of the order. */
    public abstract Optional<String> order();

    /** Returns how long the delay or the breakdown is. */
    public abstract Optional<Duration> duration();

    /** Returns the id of the place where the vehicle is. */
    public abstract Optional<String> place();

    /** Returns where the vehicle is, if at no place of the problem. A travel matrix cannot use that. */
    public abstract Optional<Coordinates> position();

    /** Returns the id of the line's abattoir. It may be empty if only one has a lairage for the type. */
    public abstract Optional<String> abattoir();

    /** Returns the type of animal of the line. */
    public abstract Optional<String> type();

    /** Returns the heads that were counted. */
    public abstract OptionalInt heads();

    /** Returns where it was read, for error messages. Events that differ only in this are equal. */
    @Value.Auxiliary
    public abstract Optional<String> source();

    @Value.Check
    void check() {
        boolean ofLine = kind() == Kind.COUNTED
                || (type().isPresent() && (kind() == Kind.DELAYED || kind() == Kind.BROKEN_DOWN));
        boolean hasWhere = place().isPresent() || position().isPresent();
        boolean loads = kind() == Kind.LOADED || kind() == Kind.NOT_LOADED;
        boolean lasts = kind() == Kind.DELAYED || kind() == Kind.BROKEN_DOWN;
        checkField("vehicle", vehicle().isPresent(), !ofLine, !ofLine, ofLine);
        checkField("type", type().isPresent(), ofLine, ofLine, ofLine);
        checkField("abattoir", abattoir().isPresent(), false, ofLine, ofLine);
        checkField("count", heads().isPresent(), kind() == Kind.COUNTED, kind() == Kind.COUNTED, ofLine);
        checkField("order", order().isPresent(), loads, loads || kind() == Kind.UNLOADED, ofLine);
        checkField("minutes", duration().isPresent(), kind() == Kind.DELAYED, lasts, ofLine);
        checkField(
                "place or position",
                hasWhere,
                kind() == Kind.POSITION,
                kind() == Kind.POSITION || (lasts && !ofLine),
                ofLine);
        checkValues();
    }

    private void checkField(String name, boolean isGiven, boolean isNeeded, boolean isAllowed, boolean ofLine) {
        String event = "The event \"" + kind().id() + "\"" + (ofLine && kind() != Kind.COUNTED ? " of a line" : "");
        require(isGiven || !isNeeded, event + " needs its " + name + ".");
        require(!isGiven || isAllowed, event + " has no " + name + ". Leave that out.");
    }

    private void checkValues() {
        require(place().isEmpty() || position().isEmpty(), "Give a place or a position, but not both.");
        require(
                position().stream().allMatch(at -> Math.abs(at.lat()) <= 90 && Math.abs(at.lon()) <= 180),
                "A position has a latitude from -90 to 90, and a longitude from -180 to 180.");
        require(
                duration().stream().allMatch(span -> !span.isNegative() && span.toDays() <= Limits.DAYS),
                "The minutes must be from 0 to those of " + Limits.DAYS + " days.");
        require(
                heads().stream().allMatch(count -> count >= 0 && count <= Limits.HEADS),
                "The count must be from 0 to " + Limits.HEADS + ".");
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }

    /** Builds an {@link Event}. It throws an {@link IllegalArgumentException} if the fields do not suit the kind. */
    public static final class Builder extends ImmutableEvent.Builder {
        Builder() {}
    }
}
