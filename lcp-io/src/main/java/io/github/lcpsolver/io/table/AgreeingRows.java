package io.github.lcpsolver.io.table;

import io.github.lcpsolver.io.json.LocatedJsonValue;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The rows that describe one order or one farm. Any of them may give a value, but no two different ones, unless they
 * are free text.
 */
final class AgreeingRows {
    private static final Set<String> FREE_TEXT = Set.of("phone", "address", "note", "farmNote");

    /** What the rows say together, each value with the first cell that gives it. */
    final LocatedJsonValue json;

    private final TableSchema schema;
    private final ParsedRow first;
    private final Map<String, ParsedRow> rowsByHeading = new HashMap<>();
    private final Map<String, Set<String>> texts = new HashMap<>();

    /** The schema's first column is the id. */
    AgreeingRows(TableSchema schema, ParsedRow first) {
        this.schema = schema;
        this.first = first;
        json = first.toJson(schema);
    }

    /** Returns the first row that has a value in a column, or else the first of all. */
    ParsedRow rowWith(String heading) {
        return rowsByHeading.getOrDefault(heading, first);
    }

    /** Adds a row, and records an error for each value that contradicts an earlier one. */
    void add(ParsedRow row, ErrorsAndWarnings messages) {
        String kind = schema.columns().get(0).heading();
        for (ColumnSchema column : schema.columns()) {
            String heading = column.heading();
            ParsedRow earlier = rowWith(heading);
            if (row.has(heading) && !earlier.has(heading)) {
                rowsByHeading.put(heading, row);
                row.copy(column, json);
            } else if (row.has(heading) && FREE_TEXT.contains(heading)) {
                Set<String> parts =
                        texts.computeIfAbsent(heading, unused -> new LinkedHashSet<>(List.of(earlier.text(heading))));
                parts.add(row.text(heading));
                copy(column, json);
            } else if (row.has(heading) && !row.get(heading).equals(earlier.get(heading))) {
                messages.addError(
                        row.location(heading),
                        "this differs from what an earlier row says of " + kind + " " + row.text(kind)
                                + ", which starts in " + first.location() + ". Make them agree, or use another id.");
            }
        }
    }

    /** Sets what the rows say in a column in another object. */
    void copy(ColumnSchema column, LocatedJsonValue object) {
        ParsedRow row = rowWith(column.heading());
        Set<String> parts = texts.get(column.heading());
        object.set(
                column.jsonPath(),
                parts == null ? row.values().get(column.heading()) : String.join("; ", parts),
                row.location(column.heading()));
    }
}
