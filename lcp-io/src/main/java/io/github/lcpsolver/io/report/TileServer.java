package io.github.lcpsolver.io.report;

import io.github.lcpsolver.io.json.JsonObject;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The source of the map's tiles, and its attribution. No message repeats a URL, which may hold a key. */
public final class TileServer {
    public static final TileServer OPEN_STREET_MAP =
            new TileServer("https://tile.openstreetmap.org/{z}/{x}/{y}.png", Optional.empty(), Optional.empty());

    private static final String DEFAULT_CREDIT = "© OpenStreetMap contributors";
    private static final String DEFAULT_LINK = "https://www.openstreetmap.org/copyright";
    private static final List<String> PLACEHOLDERS = List.of("{z}", "{x}", "{y}");
    private static final String EXAMPLE = " Write it as https://HOST/{z}/{x}/{y}.png.";

    private final String url;
    private final Optional<String> credit;
    private final Optional<String> link;

    private TileServer(String url, Optional<String> credit, Optional<String> link) {
        this.url = url;
        this.credit = credit;
        this.link = link;
    }

    public TileServer withUrl(String template) {
        for (String placeholder : PLACEHOLDERS) {
            require(template.contains(placeholder), "The tile URL lacks " + placeholder + "." + EXAMPLE);
        }
        require(
                !withoutPlaceholders(template).contains("{"),
                "The tile URL may hold no placeholder but {z}, {x} and {y}. For {s}, name one of the servers.");
        URI uri = parse(withoutPlaceholders(template), "The tile URL", EXAMPLE);
        require(uri.getUserInfo() == null, "The tile URL holds a user name, which a browser does not send for images.");
        // A Content-Security-Policy cannot allow an IPv6 address.
        require(!uri.getHost().startsWith("["), "The tile URL needs a host name or an IPv4 address.");
        return new TileServer(template, credit, link);
    }

    public TileServer withCredit(String text) {
        require(!text.isBlank(), "The attribution is blank.");
        return new TileServer(url, Optional.of(text), link);
    }

    public TileServer withLink(String target) {
        parse(target, "The link", "");
        return new TileServer(url, credit, Optional.of(target));
    }

    /** Returns the scheme, host and port, in which no character is special in HTML or a Content-Security-Policy. */
    String origin() {
        URI uri = URI.create(withoutPlaceholders(url));
        return (uri.getScheme() + "://" + uri.getHost() + (uri.getPort() < 0 ? "" : ":" + uri.getPort()))
                .toLowerCase(Locale.ROOT);
    }

    JsonObject toJson() {
        return new JsonObject()
                .put("url", url)
                .put("origin", origin())
                .put("credit", credit.orElse(DEFAULT_CREDIT))
                .putIfPresent("link", credit.isEmpty() ? link.or(() -> Optional.of(DEFAULT_LINK)) : link);
    }

    /** The stand-in is legal in a path and a query, and not in a host or a port. */
    private static String withoutPlaceholders(String template) {
        return template.replaceAll("\\{[zxy]}", "_");
    }

    private static URI parse(String text, String name, String hint) {
        String message = name + " must begin with http:// or https:// and a host, and hold no space or quote." + hint;
        try {
            URI uri = new URI(text);
            boolean web = "http".equalsIgnoreCase(uri.getScheme()) || "https".equalsIgnoreCase(uri.getScheme());
            require(web && uri.getHost() != null && uri.getPort() <= 65_535, message);
            return uri;
        } catch (URISyntaxException quotesTheUrl) {
            throw new IllegalArgumentException(message);
        }
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
