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
import java.util.Map;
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
        if (!hasNested(value) || remainingWidth(value, MAX_LINE_WIDTH) >= 0) {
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
            for (String name : object.fields.keySet()) {
                remaining -= name.length() + 4;
            }
        }
        for (Iterator<?> children = children(value).iterator(); children.hasNext() && remaining >= 0; ) {
            remaining = remainingWidth(children.next(), remaining - 2);
        }
        return remaining;
    }

    private static boolean hasNested(Object value) {
        for (Object child : children(value)) {
            if (isNested(child)) {
                return true;
            }
        }
        return false;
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
        StringBuilder line = new StringBuilder();
        appendInline(value, line);
        return line.toString();
    }

    private static void appendInline(Object value, StringBuilder line) {
        if (value instanceof JsonObject object) {
            String separator = "";
            line.append('{');
            for (Map.Entry<String, Object> field : object.fields.entrySet()) {
                appendInline(
                        field.getValue(),
                        line.append(separator).append(quoted(field.getKey())).append(": "));
                separator = ", ";
            }
            line.append('}');
        } else if (value instanceof List<?> list) {
            line.append('[');
            for (int i = 0; i < list.size(); i++) {
                appendInline(list.get(i), line.append(i == 0 ? "" : ", "));
            }
            line.append(']');
        } else if (value instanceof int[] row) {
            line.append(Arrays.stream(row)
                    .mapToObj(cell -> cell == TravelMatrix.NO_ROAD ? "null" : Integer.toString(cell))
                    .collect(Collectors.joining(",", "[", "]")));
        } else if (value instanceof Double number) {
            line.append(formatShortest(number));
        } else {
            line.append(value instanceof String text ? quoted(text) : value);
        }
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
            if (Character.isSurrogate(c)) {
                quoted.append("\\u").append(Integer.toHexString(c));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
