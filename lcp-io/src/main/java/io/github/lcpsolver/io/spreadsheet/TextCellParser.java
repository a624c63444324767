package io.github.lcpsolver.io.spreadsheet;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Parses cells as text, lists and booleans. The words for yes and no may be English or Norwegian. */
public final class TextCellParser {
    /** A row is a comment if its only filled cell starts with this. */
    public static final String COMMENT_PREFIX = "# ";

    private static final Set<String> YES = Set.of("yes", "y", "true", "t", "ja", "j", "sann", "1", "x");
    private static final Set<String> NO = Set.of("no", "n", "false", "f", "nei", "usann", "0");
    private static final Set<String> UNKNOWN = Set.of("unknown", "ukjent", "?");
    private static final Pattern LIST_ENTRY =
            Pattern.compile("\\s*+(?:\"((?:[^\"]++|\"\")*+)\"\\s*+|([^,;\\n]*+))(?:[,;\\n]|$)");
    private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]");

    private TextCellParser() {}

    /** Returns a heading without case, spaces or punctuation. */
    public static String normalizeHeading(String heading) {
        return NOT_ALPHANUMERIC
                .matcher(Normalizer.normalize(heading, Normalizer.Form.NFC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    public static String parseText(InputCell cell) throws CellParseException {
        if (cell.isTemporal()) {
            throw new CellParseException(
                    cell,
                    "should be a text. The spreadsheet may have changed what was typed: format the column as text.");
        }
        return CellTextEscaper.unwrap(cell.text());
    }

    public static boolean parseBoolean(InputCell cell) throws CellParseException {
        String word = cell.text().toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw new CellParseException(cell, "is neither yes nor no.");
        }
        return YES.contains(word);
    }

    /** Returns a boolean, or the text {@code unknown}. */
    public static Object parseBooleanOrUnknown(InputCell cell) throws CellParseException {
        String word = cell.text().toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word) && !UNKNOWN.contains(word)) {
            throw new CellParseException(cell, "is not yes, no or unknown.");
        }
        return UNKNOWN.contains(word) ? "unknown" : (Object) YES.contains(word);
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
