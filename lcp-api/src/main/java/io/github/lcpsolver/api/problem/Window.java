package io.github.lcpsolver.api.problem;

import static java.util.Objects.requireNonNull;

import java.time.LocalDateTime;

/**
 * A time in which loading may start. Both ends are included.
 *
 * @param from the first moment
 * @param to the last
 */
public record Window(LocalDateTime from, LocalDateTime to) {
    /** Creates a window. That it does not end before it starts is checked when the problem is built. */
    public Window {
        requireNonNull(from, "from");
        requireNonNull(to, "to");
    }
}
