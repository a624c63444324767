package io.github.lcpsolver.api.problem;

import io.github.lcpsolver.api.internal.Units;

/**
 * A position in WGS 84.
 *
 * @param lat degrees north, from -90 to 90
 * @param lon degrees east, from -180 to 180
 */
public record Coordinates(double lat, double lon) {
    /** Returns the great-circle distance to another position, on a sphere with a radius of 6,371,000 m. */
    public double metresTo(Coordinates other) {
        double latA = StrictMath.toRadians(lat);
        double latB = StrictMath.toRadians(other.lat);
        double north = StrictMath.sin((latB - latA) / 2);
        double east = StrictMath.sin((StrictMath.toRadians(other.lon) - StrictMath.toRadians(lon)) / 2);
        double h = north * north + StrictMath.cos(latA) * StrictMath.cos(latB) * (east * east);
        return 2 * Units.EARTH_RADIUS_METRES * StrictMath.asin(StrictMath.sqrt(Math.min(1, h)));
    }
}
