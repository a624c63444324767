package io.github.lcpsolver.io.table;

import static io.github.lcpsolver.io.spreadsheet.TextCellParser.normalizeHeading;
import static java.util.stream.Collectors.toSet;

import io.github.lcpsolver.api.internal.SpellingSuggester;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The headings that stand for a column of another name: usual English ones, and the user's own. The user may give an
 * empty column, which means that it is not read.
 */
final class ColumnMapping {
    /** The normalized English headings that can mean only one column. A group is named for it, or is its name. */
    private static final Pattern SYNONYMS = Pattern.compile("""
            (?<lat>(gps)?lat(itude)?(decimal)?(deg|degrees|dd)?(wgs84)?n?)
            | (?<lon>(gps)?(lon|long|lng|longitude)(decimal)?(deg|degrees|dd)?(wgs84)?e?)
            | (?<homeLat>homelatitude)
            | (?<homeLon>home(long|lng|longitude))
            | (?<id>order|farm|vehicle|tour|stop|abattoir)(id|no|nr|number)
            | (?<name>farmname)
            | (?<health>healthstatus|herdhealth)
            | (?<category>animalcategory)
            | (?<count>quantity|qty|heads?|headcount|n(umber|o)ofanimals)""", Pattern.COMMENTS);

    private static final List<String> COLUMNS = Stream.concat(
                    TableSchema.PROBLEM_TABLES.stream(), Stream.of(TableSchema.TOURS, TableSchema.EVENTS))
            .flatMap(schema -> schema.headings().stream())
            .distinct()
            .toList();
    private static final Set<String> KEYS_OF_COLUMNS =
            COLUMNS.stream().map(ColumnMapping::key).collect(toSet());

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

    static Optional<String> columnOfSynonym(String heading) {
        Matcher synonym = SYNONYMS.matcher(normalizeHeading(heading));
        if (!synonym.matches()) {
            return Optional.empty();
        }
        return Stream.of("lat", "lon", "homeLat", "homeLon", "name", "health", "category", "count")
                .filter(column -> synonym.group(column) != null)
                .findFirst()
                .or(() -> Optional.of(synonym.group("id")));
    }

    /** Returns whether a text can head a column of any table. */
    boolean isHeading(String text) {
        return KEYS_OF_COLUMNS.contains(key(text))
                || columnOfSynonym(text).isPresent()
                || columnOf(text).isPresent();
    }

    /** Reports a heading with two meanings, and a column that no table has and that is none of the given ids. */
    void check(Collection<String> ids, ErrorsAndWarnings messages) {
        List<String> known = Stream.concat(COLUMNS.stream(), ids.stream()).toList();
        given.forEach((heading, column) -> {
            String place = "--column " + heading + "=" + column;
            if (!columnOf(heading).equals(Optional.of(normalizeHeading(column)))) {
                messages.addError(place, "this heading is given another column too. Remove one.");
            } else if (!column.isBlank()
                    && known.stream().noneMatch(name -> normalizeHeading(name).equals(normalizeHeading(column)))) {
                String hint = SpellingSuggester.didYouMean(column, known)
                        .orElse("Your heading comes first, as in Antall=count.");
                messages.addError(place, "no table has a column \"" + column + "\". " + hint);
            }
        });
    }

    /** A heading such as "#" is all punctuation, and so matches only as it is. */
    private static String key(String heading) {
        String normalized = normalizeHeading(heading);
        return normalized.isEmpty() ? heading.strip() : normalized;
    }
}
