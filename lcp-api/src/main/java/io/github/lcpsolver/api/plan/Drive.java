package io.github.lcpsolver.api.plan;

import io.github.lcpsolver.api.problem.Place;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;

/**
 * The drive to a farm or to the abattoir, and the work there: loading or unloading.
 *
 * @param to where it goes
 * @param metres its length; 0 where there is no road
 * @param driving the time at the wheel
 * @param arrival when the vehicle can be there, after any breaks at the roadside
 * @param start when the plan starts the work
 * @param end when the work ends
 * @param via the {@linkplain Tour#waypoints() waypoints} that it passes
 */
public record Drive(
        Place to,
        int metres,
        Duration driving,
        LocalDateTime arrival,
        LocalDateTime start,
        LocalDateTime end,
        List<Waypoint> via) {
    /** Copies the list. */
    public Drive {
        via = List.copyOf(via);
    }
}
