package io.github.lcpsolver.io.table;

import io.github.lcpsolver.io.spreadsheet.TextCellParser;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The longer English headings that can mean only one column. Any other needs a {@link ColumnMapping}. */
final class HeadingSynonyms {
    private static final String DEGREES = "(decimal)?(deg|degrees|dd)?(wgs84)?";
    private static final String ID = "(id|no|nr|number)";

    /** The patterns match normalized headings. */
    private static final Map<String, Pattern> PATTERNS_BY_COLUMN = Map.ofEntries(
            entry("lat", "(gps)?lat(itude)?" + DEGREES + "n?"),
            entry("lon", "(gps)?(lon|long|lng|longitude)" + DEGREES + "e?"),
            entry("homeLat", "homelatitude"),
            entry("homeLon", "home(long|lng|longitude)"),
            entry("order", "order" + ID),
            entry("farm", "farm" + ID),
            entry("vehicle", "vehicle" + ID),
            entry("tour", "tour" + ID),
            entry("stop", "stop" + ID),
            entry("abattoir", "abattoir" + ID),
            entry("name", "farmname"),
            entry("health", "healthstatus|herdhealth"),
            entry("category", "animalcategory"),
            entry("count", "quantity|qty|heads?|headcount|n(umber|o)ofanimals"));

    private HeadingSynonyms() {}

    static Optional<String> columnOf(String heading) {
        String normalized = TextCellParser.normalizeHeading(heading);
        return PATTERNS_BY_COLUMN.entrySet().stream()
                .filter(synonyms -> synonyms.getValue().matcher(normalized).matches())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static Map.Entry<String, Pattern> entry(String column, String pattern) {
        return Map.entry(column, Pattern.compile(pattern));
    }
}
