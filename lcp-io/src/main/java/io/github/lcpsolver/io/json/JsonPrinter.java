package io.github.lcpsolver.io.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.github.lcpsolver.api.problem.TravelMatrix;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Pretty-prints JSON. A value that is short or has no nested values goes on one line. The output is the same on every
 * platform.
 */
public final class JsonPrinter {
    private static final int MAX_LINE_WIDTH = 150;

    private JsonPrinter() {}

    public static void print(JsonObject root, Writer out) throws IOException {
        print(root, "\n", out);
        out.write('\n');
        out.flush();
    }

    private static void print(Object value, String newLine, Writer out) throws IOException {
        if (children(value).stream().noneMatch(JsonPrinter::isNested) || remainingWidth(value, MAX_LINE_WIDTH) >= 0) {
            out.write(formatInline(value));
            return;
        }
        Iterator<String> names =
                value instanceof JsonObject object ? object.fields.keySet().iterator() : Collections.emptyIterator();
        String separator = value instanceof JsonObject ? "{" : "[";
        for (Object child : children(value)) {
            out.write(separator + newLine + " " + (names.hasNext() ? quoted(names.next()) + ": " : ""));
            print(child, newLine + " ", out);
            separator = ",";
        }
        out.write(newLine + (value instanceof JsonObject ? "}" : "]"));
    }

    /** Estimates the width left after printing the value on one line. It stops early once the result is negative. */
    private static int remainingWidth(Object value, int width) {
        if (value instanceof int[] row) {
            return width - 8 * row.length;
        }
        if (!isNested(value)) {
            return width - formatInline(value).length();
        }
        int remaining = width;
        if (value instanceof JsonObject object) {
            remaining -= object.fields.keySet().stream()
                    .mapToInt(name -> name.length() + 4)
                    .sum();
        }
        for (Iterator<?> children = children(value).iterator(); children.hasNext() && remaining >= 0; ) {
            remaining = remainingWidth(children.next(), remaining - 2);
        }
        return remaining;
    }

    private static boolean isNested(Object value) {
        return value instanceof JsonObject || value instanceof List || value instanceof int[];
    }

    private static Collection<?> children(Object value) {
        if (value instanceof JsonObject object) {
            return object.fields.values();
        }
        return value instanceof List<?> list ? list : List.of();
    }

    public static String formatInline(Object value) {
        if (value instanceof JsonObject object) {
            return object.fields.entrySet().stream()
                    .map(field -> quoted(field.getKey()) + ": " + formatInline(field.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(JsonPrinter::formatInline).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof int[] row) {
            return Arrays.stream(row)
                    .mapToObj(cell -> cell == TravelMatrix.NO_ROAD ? "null" : Integer.toString(cell))
                    .collect(Collectors.joining(",", "[", "]"));
        }
        if (value instanceof Double number) {
            return formatShortest(number);
        }
        return value instanceof String text ? quoted(text) : value.toString();
    }

    /**
     * Formats a number with the fewest digits that parse back to it. {@code Double.toString} is avoided because its
     * digits changed in Java 19.
     */
    public static String formatShortest(double number) {
        BigDecimal exact = new BigDecimal(number);
        for (int digits = 1; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits));
            if (rounded.doubleValue() == number) {
                return rounded.stripTrailingZeros().toPlainString();
            }
        }
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (char c : JsonStringEncoder.getInstance().quoteAsString(text)) {
            // Surrogates are escaped, because an unpaired one cannot be encoded in UTF-8.
            quoted.append(Character.isSurrogate(c) ? "\\u" + Integer.toHexString(c) : String.valueOf(c));
        }
        return quoted.append('"').toString();
    }
}
