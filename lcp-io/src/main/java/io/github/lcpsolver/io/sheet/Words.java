package io.github.lcpsolver.io.sheet;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads texts, and the words for yes and no in English and Norwegian. */
public final class Words {
    /** A row whose only cell starts so is a comment. */
    public static final String COMMENT = "# ";

    private static final Set<String> YES = Set.of("yes", "y", "true", "t", "ja", "j", "sann", "1", "x");
    private static final Set<String> NO = Set.of("no", "n", "false", "f", "nei", "usann", "0");
    private static final Set<String> UNKNOWN = Set.of("unknown", "ukjent", "?");
    private static final Pattern ENTRY =
            Pattern.compile("\\s*+(?:\"((?:[^\"]++|\"\")*+)\"\\s*+|([^,;\\n]*+))(?:[,;\\n]|$)");
    private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");

    private Words() {}

    /** Returns a heading without case, spaces or punctuation. */
    public static String key(String heading) {
        return NOT_A_LETTER.matcher(heading).replaceAll("").toLowerCase(Locale.ROOT);
    }

    public static String text(Cell cell) throws Unreadable {
        if (cell.isTemporal()) {
            throw new Unreadable(
                    cell,
                    "should be a text. The spreadsheet may have changed what was typed: format the column as text.");
        }
        return Literals.unwrap(cell.text());
    }

    public static boolean yes(Cell cell) throws Unreadable {
        String word = cell.text().toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw new Unreadable(cell, "is neither yes nor no.");
        }
        return YES.contains(word);
    }

    /** Returns a boolean, or the text {@code unknown}. */
    public static Object yesOrUnknown(Cell cell) throws Unreadable {
        String word = cell.text().toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word) && !UNKNOWN.contains(word)) {
            throw new Unreadable(cell, "is not yes, no or unknown.");
        }
        return UNKNOWN.contains(word) ? "unknown" : (Object) YES.contains(word);
    }

    /** Splits a cell at commas, semicolons and line breaks that are not in double quotes. */
    public static List<Cell> list(Cell cell) {
        if (cell.kind() != Cell.Kind.TEXT) {
            return List.of(cell);
        }
        return ENTRY.matcher(cell.text())
                .results()
                .map(entry -> Cell.of(
                        entry.group(1) == null ? entry.group(2) : entry.group(1).replace("\"\"", "\"")))
                .filter(entry -> !entry.isEmpty())
                .toList();
    }

    public static String join(List<?> entries) {
        return entries.stream()
                .map(entry -> Literals.wrap(entry.toString()))
                .map(entry -> entry.matches("(?s).*[,;\\n\"'].*") ? '"' + entry.replace("\"", "\"\"") + '"' : entry)
                .collect(Collectors.joining(", "));
    }
}
