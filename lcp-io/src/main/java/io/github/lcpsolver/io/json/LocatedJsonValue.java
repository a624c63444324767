package io.github.lcpsolver.io.json;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value and the line on which it starts.
 *
 * @param content a {@code String}, {@code BigDecimal}, {@code Boolean}, {@link Fields}, {@link Items} or {@link Row};
 *     null for JSON's null
 * @param source where it came from, if not from a line of JSON
 */
record LocatedJsonValue(@Nullable Object content, int line, String source) {
    LocatedJsonValue(@Nullable Object content, int line) {
        this(content, line, "");
    }

    /** An object, and the names that it has more than once. */
    record ObjectContent(Map<String, LocatedJsonValue> byName, List<String> duplicateNames) {}

    /** An array. */
    record ArrayContent(List<LocatedJsonValue> elements) {}

    /** A row of a travel matrix, kept small. Its first bad cell, if any, is at {@code badIndex}. */
    static final class MatrixRow {
        int[] cells = {};
        int badIndex = -1;
        String badText = "";
    }
}
