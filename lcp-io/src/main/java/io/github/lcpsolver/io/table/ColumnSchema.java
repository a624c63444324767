package io.github.lcpsolver.io.table;

import java.util.EnumSet;

/**
 * A column of a table.
 *
 * @param heading its name
 * @param jsonPath where its value goes in the JSON object of its row, with dots between the levels
 * @param required whether every row must have a value
 */
record ColumnSchema(String heading, String jsonPath, ColumnType type, boolean required) {
    /** What a column holds. A {@code SMALL} number never has thousands; a {@code WORD} is read in lower case. */
    enum ColumnType {
        TEXT,
        LOWER_CASE_TEXT,
        TEXT_LIST,
        SMALL_NUMBER,
        NUMBER,
        INTEGER,
        MINUTES,
        BOOLEAN,
        BOOLEAN_OR_UNKNOWN,
        DATE,
        DATE_LIST,
        TIME_OF_DAY,
        DATE_TIME
    }

    /** Returns a column whose cells may be empty. */
    static ColumnSchema optionalColumn(String heading, ColumnType type) {
        return new ColumnSchema(heading, heading, type, false);
    }

    static ColumnSchema requiredColumn(String heading, ColumnType type) {
        return new ColumnSchema(heading, heading, type, true);
    }

    /** Returns the column that names the item of a row. */
    static ColumnSchema idColumn(String heading) {
        return requiredColumn(heading, ColumnType.TEXT).withJsonPath("id");
    }

    /** Returns a column that only says which item a row belongs to. */
    static ColumnSchema referenceColumn(String heading, ColumnType type) {
        return requiredColumn(heading, type).withJsonPath("");
    }

    ColumnSchema withJsonPath(String path) {
        return new ColumnSchema(heading, path, type, required);
    }

    ColumnSchema asOptional() {
        return new ColumnSchema(heading, jsonPath, type, false);
    }

    boolean isNumeric() {
        return EnumSet.range(ColumnType.SMALL_NUMBER, ColumnType.MINUTES).contains(type);
    }

    boolean hasDates() {
        return type == ColumnType.DATE || type == ColumnType.DATE_LIST || type == ColumnType.DATE_TIME;
    }
}
