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
            "activities.js",
            "labels.js",
            "rules.js",
            "verdict.js",
            "changes.js",
            "figures.js",
            "tours.js",
            "tiles.js",
            "map.js",
            "timeline.js",
            "stock.js",
            "slaughter.js",
            "costs.js",
            "pens.js",
            "sheets.js",
            "arrivals.js",
            "lookup.js",
            "address.js",
            "main.js");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");

    private HtmlReportWriter() {}

    public static void write(Review review, Advice advice, TileServer tiles, Writer out) throws IOException {
        StringBuilder script = new StringBuilder("/*\n" + readResource("leaflet/LICENSE") + "*/\n");
        for (String name : SCRIPTS) {
            script.append(readResource(name).replaceAll("//# sourceMappingURL=.*", ""))
                    .append('\n');
        }
        Map<String, String> parts = Map.of(
                "style",
                readResource("leaflet/leaflet.css").replaceAll("url\\([^)]*\\)", "none") + readResource("report.css"),
                "script",
                script.toString(),
                "hash",
                sha256Base64(script.toString()),
                "tileOrigin",
                tiles.origin());
        String[] aroundData = readResource("report.html").split(Pattern.quote("{{data}}"), 2);
        out.write(fill(aroundData[0], parts));
        // The data is printed piece by piece, because that of a long horizon takes tens of megabytes.
        JsonPrinter.print(new HtmlReportData(review).toJson(advice, tiles), new ScriptDataWriter(out));
        out.write(fill(aroundData[1], parts));
    }

    private static String fill(String template, Map<String, String> parts) {
        return PLACEHOLDER
                .matcher(template)
                .replaceAll(placeholder -> Matcher.quoteReplacement(requireNonNull(parts.get(placeholder.group(1)))));
    }

    /** Escapes each less-than sign of JSON, so that no text can end the script element that holds it. */
    private static final class ScriptDataWriter extends Writer {
        private final Writer out;

        ScriptDataWriter(Writer out) {
            this.out = out;
        }

        @Override
        public void write(char[] text, int offset, int length) throws IOException {
            out.write(new String(text, offset, length).replace("<", "\\u003c"));
        }

        @Override
        public void flush() throws IOException {
            out.flush();
        }

        @Override
        public void close() throws IOException {
            out.close();
        }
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
