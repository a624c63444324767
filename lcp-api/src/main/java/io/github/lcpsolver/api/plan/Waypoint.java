package io.github.lcpsolver.api.plan;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.problem.Place;
import java.time.Duration;
import java.time.LocalDateTime;

/**
 * A place that a tour has passed without a stop of its own: a call for nothing, or where it was reported.
 *
 * @param beforeStop the index of the stop that follows, from 0; the number of stops if the abattoir does
 * @param place the place
 * @param leaves when the vehicle leaves it
 * @param delay the time that it has lost since the place before, or gained if negative. That is neither driving,
 *     waiting nor a break.
 */
public record Waypoint(int beforeStop, Place place, LocalDateTime leaves, Duration delay) {
    /** Rejects null. */
    public Waypoint {
        requireNonNull(place, "place");
        requireNonNull(leaves, "leaves");
        requireNonNull(delay, "delay");
    }

    /** Returns the same before another stop. */
    public Waypoint before(int stop) {
        return new Waypoint(stop, place, leaves, delay);
    }
}
