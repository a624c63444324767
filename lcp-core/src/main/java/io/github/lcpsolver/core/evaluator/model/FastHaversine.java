package io.github.lcpsolver.core.evaluator.model;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.Coordinates;
import io.github.lcpsolver.api.problem.EstimatedTravel;
import io.github.lcpsolver.api.problem.Place;
import java.util.List;

/**
 * Gives the same metres as {@link EstimatedTravel}, faster: the trigonometry is done once for each place, and the
 * arcsine by its series. Where that could round differently, it falls back on the plain formula.
 */
final class FastHaversine {
    private static final double MAX_SINE_FOR_SERIES = 0.1;
    private static final double ROUNDING_MARGIN = 1e-4;

    private final List<Place> places;
    private final EstimatedTravel travel;
    private final Angles[] angles;

    private record Angles(double sinHalfLat, double cosHalfLat, double sinHalfLon, double cosHalfLon, double cosLat) {
        static Angles of(Place place) {
            Coordinates position = place.coordinates().orElseThrow();
            double lat = StrictMath.toRadians(position.lat());
            double lon = StrictMath.toRadians(position.lon());
            return new Angles(
                    StrictMath.sin(lat / 2),
                    StrictMath.cos(lat / 2),
                    StrictMath.sin(lon / 2),
                    StrictMath.cos(lon / 2),
                    StrictMath.cos(lat));
        }
    }

    FastHaversine(List<Place> places, EstimatedTravel travel) {
        this.places = places;
        this.travel = travel;
        this.angles = places.stream().map(Angles::of).toArray(Angles[]::new);
    }

    int metres(int from, int to) {
        Angles a = angles[from];
        Angles b = angles[to];
        double north = b.sinHalfLat() * a.cosHalfLat() - b.cosHalfLat() * a.sinHalfLat();
        double east = b.sinHalfLon() * a.cosHalfLon() - b.cosHalfLon() * a.sinHalfLon();
        double h = north * north + a.cosLat() * b.cosLat() * (east * east);
        double sine = Math.sqrt(h);
        double tail = 35.0 / 1152 + h * (63.0 / 2816 + h * (231.0 / 13_312));
        double arcsine = sine * (1 + h * (1.0 / 6 + h * (3.0 / 40 + h * (5.0 / 112 + h * tail))));
        double metres = 2 * Units.EARTH_RADIUS_METRES * arcsine * travel.detourFactor() + 0.5;
        int whole = (int) metres;
        if (sine < MAX_SINE_FOR_SERIES && metres - whole > ROUNDING_MARGIN && metres - whole < 1 - ROUNDING_MARGIN) {
            return whole;
        }
        return travel.leg(places.get(from), places.get(to)).orElseThrow().metres();
    }

    int secondsFor(int metres) {
        return Seconds.capped(travel.secondsFor(metres));
    }
}
