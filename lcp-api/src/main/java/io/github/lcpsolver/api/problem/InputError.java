package io.github.lcpsolver.api.problem;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One error in a problem or a file. */
public final class InputError {
    private final String path;
    private final String place;
    private final String message;

    private InputError(String path, String place, String message) {
        this.path = requireNonNull(path, "path");
        this.place = requireNonNull(place, "place");
        this.message = requireNonNull(message, "message");
    }

    /** Returns an error with the given {@link #path()}, {@link #place()} and {@link #message()}. */
    public static InputError of(String path, String place, String message) {
        return new InputError(path, place, message);
    }

    /** Returns the field as the JSON format names it, such as {@code orders[0].farm}; empty for the whole input. */
    public String path() {
        return path;
    }

    /**
     * Returns the location for a person to read: the file and line if there are any, the field, and the item that it
     * belongs to.
     */
    public String place() {
        return place;
    }

    /** Returns the cause and, where one is known, the likely fix. */
    public String message() {
        return message;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof InputError that
                && path.equals(that.path)
                && place.equals(that.place)
                && message.equals(that.message);
    }

    @Override
    public int hashCode() {
        return Objects.hash(path, place, message);
    }

    @Override
    public String toString() {
        return place.isEmpty() ? message : place + ": " + message;
    }
}
