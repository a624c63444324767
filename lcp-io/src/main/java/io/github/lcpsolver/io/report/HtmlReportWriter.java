package io.github.lcpsolver.io.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.Review;
import io.github.lcpsolver.io.json.JsonPrinter;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes the report as one self-contained HTML file. To prevent script injection, user text is embedded only as JSON,
 * and the scripts insert it only as text nodes.
 */
public final class HtmlReportWriter {
    private static final List<String> SCRIPTS = List.of(
            "leaflet/leaflet.js",
            "base.js",
            "summary.js",
            "map.js",
            "timeline.js",
            "stock.js",
            "slaughter.js",
            "pens.js",
            "sheets.js",
            "main.js");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");

    private HtmlReportWriter() {}

    public static void write(Review review, Writer out) throws IOException {
        StringBuilder script = new StringBuilder("/*\n" + readResource("leaflet/LICENSE") + "*/\n");
        for (String name : SCRIPTS) {
            script.append(readResource(name).replaceAll("//# sourceMappingURL=.*", ""))
                    .append('\n');
        }
        Map<String, String> parts = Map.of(
                "style",
                readResource("leaflet/leaflet.css").replaceAll("url\\([^)]*\\)", "none") + readResource("report.css"),
                "data",
                JsonPrinter.formatInline(new HtmlReportData(review).toJson()).replace("<", "\\u003c"),
                "script",
                script.toString(),
                "hash",
                sha256Base64(script.toString()));
        out.write(PLACEHOLDER
                .matcher(readResource("report.html"))
                .replaceAll(placeholder -> Matcher.quoteReplacement(parts.getOrDefault(placeholder.group(1), ""))));
    }

    /** Hashes the script for the Content-Security-Policy, which blocks every other script. */
    private static String sha256Base64(String script) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256.", e);
        }
    }

    /** Removes carriage returns, because a browser does so before it hashes a script. */
    private static String readResource(String name) throws IOException {
        try (InputStream in = requireNonNull(HtmlReportWriter.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8).replace("\r", "");
        }
    }
}
