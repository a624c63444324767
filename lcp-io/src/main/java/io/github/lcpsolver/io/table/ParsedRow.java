package io.github.lcpsolver.io.table;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.io.spreadsheet.InputSheet;
import java.util.HashMap;
import java.util.Map;

/**
 * A row's number in the sheet, and its values by column. Empty cells have no entry.
 *
 * @param ownHeadings the sheet's headings, by column, where they differ from the column's name
 */
record ParsedRow(InputSheet sheet, int number, Map<String, Object> values, Map<String, String> ownHeadings) {
    String location() {
        return sheet.location("row " + number);
    }

    String location(String column) {
        return location() + ", column \"" + ownHeadings.getOrDefault(column, column) + "\"";
    }

    /** Returns a copy that has a column's value under another name. Its location still has the sheet's heading. */
    ParsedRow withColumnRenamed(String column, String name) {
        ParsedRow copy = new ParsedRow(sheet, number, new HashMap<>(values), new HashMap<>(ownHeadings));
        copy.values.compute(name, (key, unused) -> values.get(column));
        copy.values.remove(column);
        copy.ownHeadings.put(name, ownHeadings.getOrDefault(column, column));
        return copy;
    }

    Object get(String column) {
        return requireNonNull(values.get(column));
    }

    String text(String column) {
        return get(column).toString();
    }

    boolean has(String column) {
        return values.containsKey(column);
    }
}
