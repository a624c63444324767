package io.github.lcpsolver.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table for the terminal. The first column is left-aligned, and the others are right-aligned. */
final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();

    TextTable addRow(String first, Stream<String> others) {
        rows.add(Stream.concat(Stream.of(first), others)
                .map(EscapingPrintWriter::escape)
                .toList());
        return this;
    }

    TextTable addRow(String first, String... others) {
        return addRow(first, Arrays.stream(others));
    }

    void print(PrintWriter out) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(
                    "  " + row.get(0) + " ".repeat(widths[0] - row.get(0).length()));
            for (int column = 1; column < widths.length; column++) {
                line.append(" ".repeat(2 + widths[column] - row.get(column).length()))
                        .append(row.get(column));
            }
            out.println(line.toString().stripTrailing());
        }
    }

    static String formatNumber(double value, int decimals) {
        return Double.isNaN(value)
                ? "-"
                : String.format(Locale.ROOT, "%." + decimals + "f", value).replaceAll("^-(0[.0]*)$", "$1");
    }

    static String formatMinutes(Duration time) {
        return formatNumber((double) time.toSeconds() / 60, 1);
    }

    static String formatHours(Duration time) {
        return formatNumber((double) time.toSeconds() / 3600, 1);
    }

    static String formatDateTime(LocalDateTime moment) {
        return moment.truncatedTo(ChronoUnit.MINUTES).toString().replace('T', ' ');
    }
}
