package io.github.lcpsolver.io.table;

import java.util.EnumSet;

/**
 * A column of a table.
 *
 * @param heading its name
 * @param field where its value goes in the JSON object of its row, with dots between the levels
 * @param required whether every row must have a value
 */
record Column(String heading, String field, Type type, boolean required) {
    /** What a column holds. A {@code SMALL} number never has thousands; a {@code WORD} is read in lower case. */
    enum Type {
        TEXT,
        WORD,
        TEXTS,
        SMALL,
        NUMBER,
        WHOLE,
        MINUTES,
        YES,
        HORNED,
        DATE,
        DATES,
        CLOCK,
        MOMENT
    }

    /** Returns a column whose cells may be empty. */
    static Column maybe(String heading, Type type) {
        return new Column(heading, heading, type, false);
    }

    static Column needed(String heading, Type type) {
        return new Column(heading, heading, type, true);
    }

    /** Returns the column that names the item of a row. */
    static Column id(String heading) {
        return needed(heading, Type.TEXT).as("id");
    }

    /** Returns a column that only says which item a row belongs to. */
    static Column link(String heading, Type type) {
        return needed(heading, type).as("");
    }

    Column as(String path) {
        return new Column(heading, path, type, required);
    }

    Column optional() {
        return new Column(heading, field, type, false);
    }

    boolean isNumeric() {
        return EnumSet.range(Type.SMALL, Type.MINUTES).contains(type);
    }

    boolean hasDates() {
        return type == Type.DATE || type == Type.DATES || type == Type.MOMENT;
    }
}
