package io.github.lcpsolver.io.spreadsheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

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

    /** Returns the table without those of some columns whose cells are all empty. */
    public OutputSheet withoutUnused(Predicate<String> isOptional) {
        int[] kept = IntStream.range(0, headings.size())
                .filter(column -> !isOptional.test(headings.get(column))
                        || rows.stream().anyMatch(row -> !row.get(column).equals(BLANK)))
                .toArray();
        return kept.length == headings.size()
                ? this
                : new OutputSheet(
                        name,
                        Arrays.stream(kept).mapToObj(headings::get).toList(),
                        rows.stream()
                                .map(row ->
                                        Arrays.stream(kept).mapToObj(row::get).toList())
                                .toList());
    }
}
