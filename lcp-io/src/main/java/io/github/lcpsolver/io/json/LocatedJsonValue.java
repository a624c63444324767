package io.github.lcpsolver.io.json;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value and the line on which it starts.
 *
 * @param content a {@code String}, {@code BigDecimal}, {@code Boolean}, {@link ObjectContent}, {@link ArrayContent} or
 *     {@link MatrixRow}; null for JSON's null
 * @param source its location in another format, such as a cell; empty if it was parsed from JSON
 */
record LocatedJsonValue(@Nullable Object content, int line, String source) {
    LocatedJsonValue(@Nullable Object content, int line) {
        this(content, line, "");
    }

    /** An object, and the names that it has more than once. */
    record ObjectContent(Map<String, LocatedJsonValue> byName, List<String> duplicateNames) {}

    /** An array. */
    record ArrayContent(List<LocatedJsonValue> elements) {}

    /** A row of a travel matrix, as primitives to save memory. {@code badIndex} is its first invalid cell, or -1. */
    static final class MatrixRow {
        int[] cells = {};
        int badIndex = -1;
        String badText = "";
    }
}
