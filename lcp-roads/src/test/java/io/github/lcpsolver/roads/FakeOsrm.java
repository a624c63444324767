package io.github.lcpsolver.roads;

import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Answers as OSRM's table service does with its default limits, behind a gateway that takes out {@code key}. A distance
 * is 1000 × start longitude + end longitude, each from 0 to 360.
 */
final class FakeOsrm {
    private static final String POINT = "-?\\d+(\\.\\d+)?,-?\\d+(\\.\\d+)?";
    private static final Map<String, String> PARAMETER_FORMS = Map.of(
            "annotations", "(duration|distance)(,(duration|distance))?",
            "sources", "all|\\d++(;\\d++)*+",
            "destinations", "all|\\d++(;\\d++)*+",
            "exclude", "ferry|toll|motorway",
            "key", ".+");

    private FakeOsrm() {}

    /** Returns the HTTP status and the body. */
    static Map.Entry<Integer, String> answer(URI request) {
        if (!request.getPath().matches(".*/table/v1/[a-zA-Z0-9]+/[^/]+")) {
            return error("InvalidUrl", "URL string malformed");
        }
        List<String> points = List.of(request.getPath().replaceFirst(".*/", "").split(";", -1));
        Map<String, String> parameters = new HashMap<>(Map.of("annotations", "duration"));
        for (String parameter : request.getQuery().split("&", -1)) {
            String[] parts = parameter.split("=", 2);
            if (parts.length < 2 || !parts[1].matches(PARAMETER_FORMS.getOrDefault(parts[0], "(?!)"))) {
                return error("InvalidQuery", "Query string malformed");
            }
            parameters.put(parts[0], parts[1]);
        }
        if (!points.stream().allMatch(point -> point.matches(POINT))) {
            return error("InvalidQuery", "Query string malformed");
        }
        if (points.size() < 2) {
            return error("InvalidOptions", "Number of coordinates needs to be at least two.");
        }
        if (points.stream().anyMatch(point -> Math.abs(part(point, 0)) > 180 || Math.abs(part(point, 1)) > 90)) {
            return error("InvalidOptions", "Coordinates are invalid");
        }
        try {
            return table(
                    select(points, parameters.getOrDefault("sources", "all")),
                    select(points, parameters.getOrDefault("destinations", "all")),
                    parameters.get("annotations"));
        } catch (IndexOutOfBoundsException e) {
            return error("InvalidOptions", "An index names no coordinate");
        }
    }

    private static Map.Entry<Integer, String> table(List<String> sources, List<String> destinations, String wanted) {
        if (sources.size() * destinations.size() > 100 * 100) {
            return error("TooBig", "Too many table coordinates");
        }
        List<List<Double>> cells = sources.stream()
                .map(from -> destinations.stream()
                        .map(to -> 1000 * ((part(from, 0) + 360) % 360) + (part(to, 0) + 360) % 360)
                        .toList())
                .toList();
        return Map.entry(
                200,
                "{\"code\": \"Ok\"" + (wanted.contains("duration") ? ", \"durations\": " + cells : "")
                        + (wanted.contains("distance") ? ", \"distances\": " + cells : "") + ", \"sources\": "
                        + sources.stream()
                                .map(point -> "{\"location\": [" + point + "]}")
                                .toList() + "}");
    }

    private static List<String> select(List<String> points, String indices) {
        return indices.equals("all")
                ? points
                : Stream.of(indices.split(";", -1))
                        .map(index -> points.get(Integer.parseInt(index)))
                        .toList();
    }

    private static double part(String point, int index) {
        return Double.parseDouble(point.split(",", -1)[index]);
    }

    private static Map.Entry<Integer, String> error(String code, String message) {
        return Map.entry(400, "{\"message\": \"" + message + "\", \"code\": \"" + code + "\"}");
    }
}
