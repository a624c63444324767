package io.github.lcpsolver.io.spreadsheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A table to be written. A value is a text, a number, a boolean, a date, a time or a moment; an empty {@code Optional}
 * is an empty cell.
 */
public record OutputSheet(String name, List<String> headings, List<List<Object>> rows) {
    public static final Object BLANK = Optional.empty();

    public OutputSheet(String name, String... headings) {
        this(name, List.of(headings), new ArrayList<>());
    }

    public void addRow(Object... values) {
        rows.add(List.of(values));
    }
}
