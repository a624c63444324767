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
 * Prints JSON for people and for diffs: what is short or flat goes on one line. The text is the same on every system.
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

    /** Returns about how many characters are left if the value goes on one line; it stops counting below 0. */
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

    /** {@code Double.toString} gives other digits from Java 19 on, so it is not used. */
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
            // Half of a surrogate pair has no UTF-8.
            quoted.append(Character.isSurrogate(c) ? "\\u" + Integer.toHexString(c) : String.valueOf(c));
        }
        return quoted.append('"').toString();
    }
}
