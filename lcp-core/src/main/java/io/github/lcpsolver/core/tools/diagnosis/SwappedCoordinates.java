package io.github.lcpsolver.core.tools.diagnosis;

import io.github.lcpsolver.api.problem.Coordinates;
import io.github.lcpsolver.api.problem.EstimatedTravel;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;

/** Detects coordinates that were given as lon, lat. */
final class SwappedCoordinates {
    private static final double NEAR_METRES = 400_000;

    private SwappedCoordinates() {}

    static boolean isLikely(Problem problem, String farm) {
        return problem.farms().stream().anyMatch(other -> other.id().equals(farm) && isLikely(problem, other.place()));
    }

    /** Returns whether the place is far from every abattoir, and would be near one if swapped. */
    static boolean isLikely(Problem problem, Place place) {
        if (!(problem.travel() instanceof EstimatedTravel)) {
            return false;
        }
        Coordinates given = place.coordinates().orElseThrow();
        double swapped = metresToAbattoir(problem, new Coordinates(given.lon(), given.lat()));
        return Math.abs(given.lon()) <= 90
                && swapped < NEAR_METRES
                && 3 * swapped < metresToAbattoir(problem, given)
                && metresToAbattoir(problem, given) > NEAR_METRES / 2;
    }

    private static double metresToAbattoir(Problem problem, Coordinates position) {
        return problem.abattoirs().stream()
                .mapToDouble(abattoir ->
                        position.metresTo(abattoir.place().coordinates().orElseThrow()))
                .min()
                .orElseThrow();
    }
}
