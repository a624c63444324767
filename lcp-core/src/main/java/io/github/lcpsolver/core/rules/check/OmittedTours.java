package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Place;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What must be known of the other tours of a plan, to check only some.
 *
 * @param origins the start place of each tour whose predecessor may be omitted
 * @param followed the tours that are not the last of their day, so that no drive home comes after them
 */
public record OmittedTours(Map<Tour, Place> origins, Set<Tour> followed) {
    public static final OmittedTours NONE = new OmittedTours(Map.of(), Set.of());

    Optional<Place> originOf(Tour tour) {
        return Optional.ofNullable(origins.isEmpty() ? null : origins.get(tour));
    }

    boolean follow(Tour tour) {
        return !followed.isEmpty() && followed.contains(tour);
    }
}
