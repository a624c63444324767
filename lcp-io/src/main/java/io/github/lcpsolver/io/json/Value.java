package io.github.lcpsolver.io.json;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value and the line on which it starts.
 *
 * @param content a {@code String}, {@code BigDecimal}, {@code Boolean}, {@link Fields}, {@link Items} or {@link Row};
 *     null for JSON's null
 * @param place where it came from, if not from a line of JSON
 */
record Value(@Nullable Object content, int line, String place) {
    Value(@Nullable Object content, int line) {
        this(content, line, "");
    }

    /** An object, and the names that it has more than once. */
    record Fields(Map<String, Value> byName, List<String> repeated) {}

    /** An array. */
    record Items(List<Value> list) {}

    /** A row of a travel matrix, kept small. Its first bad cell, if any, is at {@code badIndex}. */
    static final class Row {
        int[] cells = {};
        int badIndex = -1;
        String badText = "";
    }
}
