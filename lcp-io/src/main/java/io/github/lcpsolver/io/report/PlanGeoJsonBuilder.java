package io.github.lcpsolver.io.report;

import io.github.lcpsolver.api.Review;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.TourTimes;
import io.github.lcpsolver.api.plan.Waypoint;
import io.github.lcpsolver.api.problem.Coordinates;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.io.file.TextFileReader;
import io.github.lcpsolver.io.json.JsonObject;
import io.github.lcpsolver.io.mapping.JsonFieldFormats;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Builds a FeatureCollection of RFC 7946: a LineString for each tour, straight from place to place, and a Point for
 * each stop.
 */
public final class PlanGeoJsonBuilder {
    private PlanGeoJsonBuilder() {}

    public static JsonObject build(Review review) {
        TourAndOrderLookup lookup = new TourAndOrderLookup(review);
        List<JsonObject> features = new ArrayList<>();
        for (TourAndOrderLookup.NumberedTour row : lookup.tours) {
            TourTimes times = row.times();
            features.add(feature(
                    "LineString",
                    Stream.concat(
                                    Stream.of(times.origin()),
                                    Stream.concat(times.drives().stream(), times.driveHome().stream())
                                            .flatMap(drive -> Stream.concat(
                                                    drive.via().stream().map(Waypoint::place), Stream.of(drive.to()))))
                            .map(PlanGeoJsonBuilder::position)
                            .toList(),
                    properties("tour", row)
                            .put(
                                    "depart",
                                    JsonFieldFormats.formatDateTime(row.tour().depart()))
                            .put("km", TourAndOrderLookup.toKm(times.metres()))
                            .put("head", lookup.headCount(row.tour()))
                            .put(
                                    "orders",
                                    row.tour().stops().stream()
                                            .map(FarmStop::order)
                                            .toList())));
        }
        for (TourAndOrderLookup.NumberedTour row : lookup.tours) {
            for (FarmStop stop : row.tour().stops()) {
                Order order = lookup.orderOf(stop);
                features.add(feature(
                        "Point",
                        position(stop.transfer()
                                .map(FarmStop.Transfer::place)
                                .orElse(lookup.farmOf(order).place())),
                        properties("stop", row)
                                .put("order", order.id())
                                .put("farm", order.farm())
                                .putIfPresent("name", lookup.farmOf(order).name())
                                .put("start", JsonFieldFormats.formatDateTime(stop.start()))
                                .put("animals", TourAndOrderLookup.formatAnimals(order))));
            }
        }
        return new JsonObject().put("type", "FeatureCollection").put("features", features);
    }

    private static JsonObject properties(String kind, TourAndOrderLookup.NumberedTour row) {
        return new JsonObject()
                .put("kind", kind)
                .put("date", row.tour().date().toString())
                .put("vehicle", row.tour().vehicle())
                .put("tour", row.number())
                .put("abattoir", row.tour().abattoir());
    }

    private static JsonObject feature(String type, List<?> coordinates, JsonObject properties) {
        return new JsonObject()
                .put("type", "Feature")
                .put("geometry", new JsonObject().put("type", type).put("coordinates", coordinates))
                .put("properties", properties);
    }

    private static List<Double> position(Place place) {
        Coordinates at = place.coordinates()
                .orElseThrow(() -> TextFileReader.invalidInput(
                        "the place " + place.id(), "has no lat and lon, which GeoJSON needs."));
        return List.of(at.lon(), at.lat());
    }
}
