package io.github.lcpsolver.io.spreadsheet;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Parses cells as text, lists and booleans. The words for yes and no may be English, German or Nordic. */
public final class TextCellParser {
    /** A row is a comment if each of its filled cells starts with this. */
    public static final String COMMENT_PREFIX = "# ";

    private static final Pattern YES = Pattern.compile("y|yes|t|true|j|ja|sann|sant|sandt?|wahr|kyllä|tosi|1|x");
    private static final Pattern NO = Pattern.compile("n|no|f|false|ne[ij]|nein|usan[nt]|falskt?|falsch|ei|epätosi|0");
    private static final Pattern UNKNOWN = Pattern.compile("unknown|ukjent|ukendt|okän[dt]|unbekannt|\\?");
    private static final Pattern LIST_ENTRY =
            Pattern.compile("\\s*+(?:\"((?:[^\"]++|\"\")*+)\"\\s*+|([^,;\\n]*+))(?:[,;\\n]|$)");
    private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]");

    private TextCellParser() {}

    /** Returns a heading without case, spaces or punctuation. */
    public static String normalizeHeading(String heading) {
        String composed = Normalizer.normalize(heading, Normalizer.Form.NFC);
        return NOT_ALPHANUMERIC.matcher(composed).replaceAll("").toLowerCase(Locale.ROOT);
    }

    public static String parseText(InputCell cell) throws CellParseException {
        if (cell.isTemporal()) {
            throw new CellParseException(
                    cell,
                    "should be a text. The spreadsheet may have changed what was typed: format the column as text.");
        }
        return CellTextEscaper.unwrap(cell.text());
    }

    /** Returns a boolean or, where that is allowed, the text {@code unknown}. */
    public static Object parseBoolean(InputCell cell, boolean mayBeUnknown) throws CellParseException {
        String word = Normalizer.normalize(cell.text(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
        if (mayBeUnknown && UNKNOWN.matcher(word).matches()) {
            return "unknown";
        }
        if (!YES.matcher(word).matches() && !NO.matcher(word).matches()) {
            throw new CellParseException(cell, mayBeUnknown ? "is not yes, no or unknown." : "is neither yes nor no.");
        }
        return YES.matcher(word).matches();
    }

    /** Splits a cell at commas, semicolons and line breaks that are not in double quotes. */
    public static List<InputCell> splitList(InputCell cell) {
        if (cell.kind() != InputCell.ValueKind.TEXT) {
            return List.of(cell);
        }
        return LIST_ENTRY
                .matcher(cell.text())
                .results()
                .map(entry -> InputCell.of(
                        entry.group(1) == null ? entry.group(2) : entry.group(1).replace("\"\"", "\"")))
                .filter(entry -> !entry.isEmpty())
                .toList();
    }

    public static String joinList(List<?> entries) {
        return entries.stream()
                .map(entry -> CellTextEscaper.wrap(entry.toString()))
                .map(entry -> entry.matches("(?s).*[,;\\n\"'].*") ? '"' + entry.replace("\"", "\"\"") + '"' : entry)
                .collect(Collectors.joining(", "));
    }
}
