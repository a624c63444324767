package io.github.lcpsolver.api.simulation;

import java.time.LocalDateTime;

/**
 * What a farmer is told: an interval, in round quarters of an hour, in which loading is to start nine times in ten.
 *
 * @param order the id of the order
 * @param from the start of the interval, which is never after the planned time
 * @param to its end
 */
public record PickUp(String order, LocalDateTime from, LocalDateTime to) {}
