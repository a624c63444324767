package io.github.lcpsolver.io.table;

import static io.github.lcpsolver.io.spreadsheet.TextCellParser.normalizeHeading;

import io.github.lcpsolver.api.internal.SpellingSuggester;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The user's own headings, each with the column that it stands for. An empty column means that it is not read. */
final class ColumnMapping {
    private final Map<String, String> given;
    private final Map<String, String> columnsByHeading = new HashMap<>();

    ColumnMapping(Map<String, String> columns) {
        given = new TreeMap<>(columns);
        given.forEach((heading, column) -> columnsByHeading.putIfAbsent(key(heading), normalizeHeading(column)));
    }

    /** Returns the normalized name of the column that a heading stands for. */
    Optional<String> columnOf(String heading) {
        return Optional.ofNullable(columnsByHeading.get(key(heading)));
    }

    /** Reports a heading with two meanings, and a column that no table has and that is none of the given ids. */
    void check(Collection<String> ids, ErrorsAndWarnings messages) {
        List<String> known = new ArrayList<>(TableSchema.ALL_HEADINGS);
        known.addAll(ids);
        given.forEach((heading, column) -> {
            String place = "--column " + heading + "=" + column;
            if (!columnOf(heading).equals(Optional.of(normalizeHeading(column)))) {
                messages.addError(place, "this heading is given another column too. Remove one.");
            } else if (!column.isBlank()
                    && known.stream().noneMatch(name -> normalizeHeading(name).equals(normalizeHeading(column)))) {
                messages.addError(
                        place,
                        "no table has a column \"" + column + "\". "
                                + SpellingSuggester.didYouMean(column, known)
                                        .orElse("Your heading comes first, as in Antall=count."));
            }
        });
    }

    /** A heading such as "#" is all punctuation, and so matches only as it is. */
    private static String key(String heading) {
        String normalized = normalizeHeading(heading);
        return normalized.isEmpty() ? heading.strip() : normalized;
    }
}
