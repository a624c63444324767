package io.github.lcpsolver.io.table;

import io.github.lcpsolver.api.internal.SpellingSuggester;
import io.github.lcpsolver.io.spreadsheet.TextCellParser;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reports the columns that a header lacks, repeats, or has in vain. */
final class HeaderChecker {
    private static final int MAX_HEADINGS_LISTED = 20;
    private static final Pattern GRID_HEADING = Pattern.compile(".*(utm|northing|easting).*|[xy](coord.*)?");

    private HeaderChecker() {}

    /** Returns whether the rows can be read. The ids are those that may head a column of counts. */
    static boolean check(TableHeader header, Collection<String> ids, ErrorsAndWarnings messages) {
        String place = header.sheet.location("row " + header.row.number());
        header.duplicates.forEach(
                column -> messages.addError(place, "two columns are named \"" + column + "\". Remove or rename one."));
        header.unreadHeadings().forEach(heading -> reportUnread(header, heading, ids, messages));
        if (!header.isComplete()) {
            messages.addError(place, describeMissing(header));
        }
        return header.isComplete();
    }

    private static void reportUnread(
            TableHeader header, String heading, Collection<String> ids, ErrorsAndWarnings messages) {
        String place = header.sheet.location("row " + header.row.number());
        Optional<String> misspeltId =
                header.countedIds.isEmpty() ? Optional.empty() : SpellingSuggester.didYouMean(heading, ids);
        if (misspeltId.isPresent()) {
            messages.addError(
                    place,
                    "the animals under \"" + heading + "\" would be left out. " + misspeltId.get()
                            + " If it is no count, give --column \"" + heading + "=\".");
        } else {
            messages.warn("The column \"" + heading + "\" (" + place + ") is not read." + hintFor(header, heading));
        }
    }

    private static String hintFor(TableHeader header, String heading) {
        List<String> absent = header.plainColumns().stream()
                .map(ColumnSchema::heading)
                .filter(column -> !header.has(column))
                .toList();
        if (absent.contains("lat")
                && GRID_HEADING
                        .matcher(TextCellParser.normalizeHeading(heading))
                        .matches()) {
            return " Positions go in \"lat\" and \"lon\", in decimal degrees. Convert a grid such as UTM first.";
        }
        return SpellingSuggester.didYouMean(heading, absent)
                .map(hint -> " " + hint)
                .orElse(absent.isEmpty() ? "" : " To read it, give --column \"" + heading + "=COLUMN\".");
    }

    private static String describeMissing(TableHeader header) {
        List<String> unread = header.unreadHeadings();
        return "the header lacks " + quote(header.missingColumns()) + ". "
                + (unread.isEmpty()
                        ? ""
                        : "It has " + quote(unread) + ": say what each one is, as with --column HEADING="
                                + header.missingColumns().get(0) + ". ")
                + "A table of " + header.schema.name() + " has the columns "
                + String.join(", ", header.schema.headings()) + ".";
    }

    private static String quote(List<String> headings) {
        return headings.stream()
                        .limit(MAX_HEADINGS_LISTED)
                        .map(heading -> '"' + heading + '"')
                        .collect(Collectors.joining(", "))
                + (headings.size() > MAX_HEADINGS_LISTED ? " and more" : "");
    }
}
