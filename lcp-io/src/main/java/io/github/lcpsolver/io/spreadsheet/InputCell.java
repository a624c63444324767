package io.github.lcpsolver.io.spreadsheet;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A cell as it was read.
 *
 * @param text what it shows, without the spaces around it
 * @param number its value, if a workbook holds it as a number, a date or a time
 * @param kind what a workbook holds it as
 * @param origin whether it only repeats the first cell of a merged range
 */
public record InputCell(String text, @Nullable BigDecimal number, ValueKind kind, Origin origin) {
    public static final InputCell EMPTY = new InputCell("", null, ValueKind.TEXT);

    /** The cell's type. A date is stored as days since 30 December 1899, and a time as a fraction of a day. */
    public enum ValueKind {
        TEXT,
        NUMBER,
        DATE,
        DATE_TIME,
        TIME,
        ERROR
    }

    /** Where a cell's value is from. Of a merged range, all but the first column is {@code MERGED_FROM_LEFT}. */
    public enum Origin {
        OWN,
        MERGED_FROM_ABOVE,
        MERGED_FROM_LEFT
    }

    InputCell(String text, @Nullable BigDecimal number, ValueKind kind) {
        this(text, number, kind, Origin.OWN);
    }

    InputCell copy(Origin copyOrigin) {
        return new InputCell(text, number, kind, copyOrigin);
    }

    /** Returns whether it has a value of its own. */
    public boolean isTyped() {
        return !isEmpty() && origin == Origin.OWN;
    }

    /** Returns whether it is empty, or only widens the cell to its left. */
    public boolean isEmptyOrWidening() {
        return isEmpty() || origin == Origin.MERGED_FROM_LEFT;
    }

    /** Returns whether it is a dash, which people type for "none". */
    public boolean isDash() {
        return text.equals("-") || text.equals("–") || text.equals("—");
    }

    static InputCell of(String typed) {
        int from = 0;
        int to = typed.length();
        while (from < to && isBlank(typed.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(typed.charAt(to - 1))) {
            to--;
        }
        return from == to ? EMPTY : new InputCell(typed.substring(from, to), null, ValueKind.TEXT);
    }

    static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }

    boolean isTemporal() {
        return kind == ValueKind.DATE || kind == ValueKind.DATE_TIME || kind == ValueKind.TIME;
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }
}
