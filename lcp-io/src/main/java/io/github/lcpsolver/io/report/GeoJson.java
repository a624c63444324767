package io.github.lcpsolver.io.report;

import io.github.lcpsolver.api.Review;
import io.github.lcpsolver.api.plan.Drive;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.TourTimes;
import io.github.lcpsolver.api.problem.Coordinates;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.io.file.TextFile;
import io.github.lcpsolver.io.json.JsonObject;
import io.github.lcpsolver.io.mapping.Spellings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A plan as a FeatureCollection of RFC 7946: a line for each tour, straight from place to place, and a point for each
 * stop.
 */
public final class GeoJson {
    private GeoJson() {}

    public static JsonObject of(Review review) {
        Roster roster = new Roster(review);
        List<JsonObject> features = new ArrayList<>();
        for (Roster.Numbered row : roster.tours) {
            TourTimes times = row.times();
            features.add(feature(
                    "LineString",
                    Stream.concat(
                                    Stream.of(times.origin()),
                                    times.drives().stream().map(Drive::to))
                            .map(GeoJson::position)
                            .toList(),
                    properties("tour", row)
                            .put("depart", Spellings.moment(row.tour().depart()))
                            .put("km", Roster.km(times.metres()))
                            .put("head", roster.heads(row.tour()))
                            .put(
                                    "orders",
                                    row.tour().stops().stream()
                                            .map(FarmStop::order)
                                            .toList())));
        }
        for (Roster.Numbered row : roster.tours) {
            for (FarmStop stop : row.tour().stops()) {
                Order order = roster.order(stop);
                features.add(feature(
                        "Point",
                        position(roster.farm(order).place()),
                        properties("stop", row)
                                .put("order", order.id())
                                .put("farm", order.farm())
                                .putIfPresent("name", roster.farm(order).name())
                                .put("start", Spellings.moment(stop.start()))
                                .put("animals", Roster.animals(order))));
            }
        }
        return new JsonObject().put("type", "FeatureCollection").put("features", features);
    }

    private static JsonObject properties(String kind, Roster.Numbered row) {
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
                .orElseThrow(
                        () -> TextFile.refusal("the place " + place.id(), "has no lat and lon, which GeoJSON needs."));
        return List.of(at.lon(), at.lat());
    }
}
