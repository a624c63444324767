package io.github.lcpsolver.roads.osrm;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.lcpsolver.api.problem.Coordinates;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The address of an OSRM server. Its query may hold a key, and so goes into requests and into no message. */
final class OsrmAddress {
    private static final Set<String> RESERVED_PARAMETERS =
            Set.of("annotations", "sources", "destinations", "skip_waypoints");

    private final String name;
    private final String serviceUrl;
    private final List<String> parameters;

    OsrmAddress(URI server) {
        if (!String.valueOf(server.getScheme()).matches("(?i)https?")
                || server.getRawAuthority() == null
                || server.getRawAuthority().contains("@")
                || server.getRawFragment() != null
                || server.getPort() > 0xFFFF) {
            throw new IllegalArgumentException("The address must be like http://localhost:5000 or"
                    + " https://HOST/osrm?key=KEY, without a user or a #.");
        }
        URI ascii = URI.create(server.toASCIIString());
        name = ascii.getRawAuthority();
        String path = ascii.getRawPath().replaceAll("/+$", "");
        serviceUrl = ascii.getScheme() + "://" + name
                + (path.matches(".*/table/v1/[^/]+")
                        ? path
                        : path.replaceFirst("/table(/v1)?$", "") + "/table/v1/driving");
        parameters = Stream.of(Objects.toString(ascii.getRawQuery(), "").split("&", -1))
                .filter(parameter -> !parameter.isEmpty())
                .toList();
        for (String parameter : parameters) {
            String key = parameter.replaceFirst("=.*", "");
            if (RESERVED_PARAMETERS.contains(key)) {
                throw new IllegalArgumentException("The address must not set " + key + ", which LCP chooses itself.");
            }
        }
    }

    /** Returns the host and port. */
    String name() {
        return name;
    }

    /** OSRM demands two coordinates, so a single place is named once as the source and once as the destination. */
    String tableUrl(List<Coordinates> sources, List<Coordinates> destinations) {
        boolean square = sources.equals(destinations) && sources.size() > 1;
        return serviceUrl + "/"
                + (square ? sources.stream() : Stream.concat(sources.stream(), destinations.stream()))
                        .map(at -> String.format(Locale.ROOT, "%.6f,%.6f", at.lon(), at.lat()))
                        .collect(Collectors.joining(";"))
                + "?annotations=duration,distance"
                + (square
                        ? ""
                        : "&sources=" + indices(0, sources.size()) + "&destinations="
                                + indices(sources.size(), destinations.size()))
                + parameters.stream().map(parameter -> "&" + parameter).collect(Collectors.joining());
    }

    private static String indices(int first, int count) {
        return IntStream.range(first, first + count).mapToObj(Integer::toString).collect(Collectors.joining(";"));
    }

    /** Replaces the query's values, encoded or not, in a text from the server or the network. */
    String hideQuery(String text) {
        return parameters.stream()
                .map(parameter -> parameter.replaceFirst("^[^=]*=(?=[^=])", ""))
                .flatMap(value -> {
                    String decoded = URLDecoder.decode(value.replace("+", "%2B"), UTF_8);
                    return Stream.of(
                            value, decoded, URLDecoder.decode(value, UTF_8), URLEncoder.encode(decoded, UTF_8));
                })
                .sorted(Comparator.comparingInt(String::length).reversed())
                .reduce(text, (hidden, value) -> hidden.replace(value, "***"));
    }
}
