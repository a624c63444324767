package io.github.lcpsolver.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Prints control characters as escapes, so that a text from a user's file cannot move the cursor, recolour the terminal
 * or pass for a line of LCP's own. The argument of {@code println(String)} and each argument of {@code printf} stay on
 * one line. Other methods let line breaks and tabs through.
 */
final class EscapingPrintWriter extends PrintWriter {
    /** The controls of ASCII and Latin-1, Unicode's line breaks, and the marks that reverse the direction of text. */
    private static final String CONTROL = "[\\p{Cc}\\u2028-\\u202E\\u2066-\\u2069]";

    private static final Pattern ANY_CONTROL = Pattern.compile(CONTROL);
    private static final Pattern CONTROL_EXCEPT_LAYOUT = Pattern.compile("(?!\\r?\\n|\\t)" + CONTROL);

    EscapingPrintWriter(Writer out) {
        super(out, true);
    }

    /** Returns a text as one line without control characters. */
    static String escape(String text) {
        return escape(text, ANY_CONTROL);
    }

    private static String escape(String text, Pattern controls) {
        return controls.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        switch (found.group()) {
                            case "\n" -> "\\n";
                            case "\r" -> "\\r";
                            case "\t" -> "\\t";
                            default ->
                                String.format(Locale.ROOT, "\\u%04x", (int)
                                        found.group().charAt(0));
                        }));
    }

    @Override
    public void println(@Nullable String line) {
        super.println(escape(String.valueOf(line)));
    }

    @Override
    public PrintWriter format(String format, @Nullable Object... arguments) {
        return format(Locale.ROOT, format, arguments);
    }

    @Override
    public PrintWriter format(Locale locale, String format, @Nullable Object... arguments) {
        write(String.format(
                locale,
                format,
                Arrays.stream(arguments)
                        .map(value ->
                                value instanceof String || value instanceof Path ? escape(value.toString()) : value)
                        .toArray()));
        flush();
        return this;
    }

    @Override
    public void write(String text, int offset, int length) {
        String escaped = escape(text.substring(offset, offset + length), CONTROL_EXCEPT_LAYOUT);
        super.write(escaped, 0, escaped.length());
    }

    @Override
    public void write(char[] text, int offset, int length) {
        write(new String(text, offset, length));
    }

    @Override
    public void write(int character) {
        write(String.valueOf((char) character));
    }
}
