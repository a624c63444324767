package io.github.lcpsolver.io.table;

import java.util.EnumSet;

/**
 * The definition of one column of a table.
 *
 * @param heading its name
 * @param jsonPath the dotted path of its value in the row's JSON object; empty if the value is not copied there
 * @param required whether every row must have a value
 * @param rare whether few problems need it, so that it is written only if it is used
 */
record ColumnSchema(String heading, String jsonPath, ColumnType type, boolean required, boolean rare) {
    /** How a column's cells are parsed. In a {@code SMALL_NUMBER}, a single comma or point is always a decimal mark. */
    enum ColumnType {
        TEXT,
        LOWER_CASE_TEXT,
        TEXT_LIST,
        SMALL_NUMBER,
        LATITUDE,
        LONGITUDE,
        NUMBER,
        INTEGER,
        SECONDS,
        MINUTES,
        BOOLEAN,
        BOOLEAN_OR_UNKNOWN,
        DATE,
        DATE_LIST,
        MOMENT,
        WINDOW_START,
        WINDOW_END,
        TIME_OF_DAY
    }

    /** Returns a column whose cells may be empty. */
    static ColumnSchema optionalColumn(String heading, ColumnType type) {
        return new ColumnSchema(heading, heading, type, false, false);
    }

    static ColumnSchema rareColumn(String heading, ColumnType type) {
        return new ColumnSchema(heading, heading, type, false, true);
    }

    static ColumnSchema requiredColumn(String heading, ColumnType type) {
        return new ColumnSchema(heading, heading, type, true, false);
    }

    /** Returns the column that holds the id of the row's item. */
    static ColumnSchema idColumn(String heading) {
        return requiredColumn(heading, ColumnType.TEXT).withJsonPath("id");
    }

    /** Returns a column that refers to the item that the row belongs to. It has no JSON path. */
    static ColumnSchema referenceColumn(String heading, ColumnType type) {
        return requiredColumn(heading, type).withJsonPath("");
    }

    ColumnSchema withJsonPath(String path) {
        return new ColumnSchema(heading, path, type, required, rare);
    }

    boolean isNumeric() {
        return EnumSet.range(ColumnType.SMALL_NUMBER, ColumnType.MINUTES).contains(type);
    }

    boolean hasDates() {
        return EnumSet.range(ColumnType.DATE, ColumnType.WINDOW_END).contains(type);
    }
}
