package io.github.lcpsolver.io.sheet;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A cell as it was read.
 *
 * @param text what it shows, without the spaces around it
 * @param number its value, if a workbook holds it as a number, a date or a time
 * @param kind what a workbook holds it as
 */
public record Cell(String text, @Nullable BigDecimal number, Kind kind) {
    public static final Cell EMPTY = new Cell("", null, Kind.TEXT);

    /** The number of a date is its days since 30 December 1899, and that of a time its share of a day. */
    public enum Kind {
        TEXT,
        NUMBER,
        DATE,
        MOMENT,
        TIME,
        ERROR
    }

    static Cell of(String typed) {
        int from = 0;
        int to = typed.length();
        while (from < to && isBlank(typed.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(typed.charAt(to - 1))) {
            to--;
        }
        return from == to ? EMPTY : new Cell(typed.substring(from, to), null, Kind.TEXT);
    }

    static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }

    boolean isTemporal() {
        return kind == Kind.DATE || kind == Kind.MOMENT || kind == Kind.TIME;
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }
}
