package io.github.lcpsolver.io.table;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.io.spreadsheet.InputSheet;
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
