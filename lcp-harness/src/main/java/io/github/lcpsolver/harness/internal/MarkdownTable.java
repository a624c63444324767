package io.github.lcpsolver.harness.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A table in Markdown, which can also be had in LaTeX. */
public final class MarkdownTable {
    private final List<List<String>> rows = new ArrayList<>();

    public MarkdownTable(String... headings) {
        addRow(headings);
    }

    public void addRow(String... cells) {
        rows.add(List.of(cells));
    }

    /** Formats a number, or a dash if it is NaN or infinite. */
    public static String formatNumber(double value, int decimals) {
        return Double.isFinite(value)
                ? String.format(Locale.ROOT, "%." + decimals + "f", value).replaceAll("^-(0[.0]*)$", "$1")
                : "–";
    }

    /** Returns a {@code tabular} that needs no package. Its first columns are aligned left. */
    public String toLatex(int textColumns) {
        List<String> lines = rows.stream()
                .map(row -> row.stream()
                        .map(MarkdownTable::escapeForLatex)
                        .collect(Collectors.joining(" & ", "", " \\\\\n")))
                .toList();
        return "\\begin{tabular}{" + "l".repeat(textColumns)
                + "r".repeat(rows.get(0).size() - textColumns) + "}\n\\hline\n" + lines.get(0) + "\\hline\n"
                + String.join("", lines.subList(1, lines.size())) + "\\hline\n\\end{tabular}\n";
    }

    private static String escapeForLatex(String text) {
        return text.codePoints()
                .mapToObj(Character::toString)
                .map(sign -> switch (sign) {
                    case "&", "%", "$", "#", "_", "{", "}" -> "\\" + sign;
                    case "\\" -> "\\textbackslash{}";
                    case "~", "^" -> "\\" + sign + "{}";
                    case "<", ">", "|" -> "$" + sign + "$";
                    case "[" -> "{[}";
                    case "–" -> "--";
                    default -> sign;
                })
                .collect(Collectors.joining());
    }

    @Override
    public String toString() {
        List<String> lines = rows.stream()
                .map(row -> "| " + String.join(" | ", row) + " |\n")
                .toList();
        return lines.get(0) + "|---".repeat(rows.get(0).size()) + "|\n"
                + String.join("", lines.subList(1, lines.size()));
    }
}
