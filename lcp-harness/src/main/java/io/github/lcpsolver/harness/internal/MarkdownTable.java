package io.github.lcpsolver.harness.internal;

import java.util.Locale;

/** A table in Markdown. */
public final class MarkdownTable {
    private final StringBuilder text = new StringBuilder();

    public MarkdownTable(String... headings) {
        addRow(headings);
        text.append("|---".repeat(headings.length)).append("|\n");
    }

    public void addRow(String... cells) {
        text.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }

    /** Formats a number, or a dash if it is NaN or infinite. */
    public static String formatNumber(double value, int decimals) {
        return Double.isFinite(value)
                ? String.format(Locale.ROOT, "%." + decimals + "f", value).replaceAll("^-(0[.0]*)$", "$1")
                : "–";
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
