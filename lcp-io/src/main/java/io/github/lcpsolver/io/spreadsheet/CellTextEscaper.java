package io.github.lcpsolver.io.spreadsheet;

import java.util.regex.Pattern;

/**
 * Escapes strings so that they are read back unchanged, although the reader trims cells and a spreadsheet program
 * evaluates formulas.
 */
final class CellTextEscaper {
    private static final Pattern LOOKS_LIKE_A_FORMULA = Pattern.compile("'*[=+\\-@].*", Pattern.DOTALL);

    private CellTextEscaper() {}

    /** Puts apostrophes around a text that trimming would change, or that looks like a comment. */
    static String wrap(String text) {
        return needsWrapping(text) ? "'" + text + "'" : text;
    }

    static String unwrap(String cell) {
        return isWrapped(cell) ? cell.substring(1, cell.length() - 1) : cell;
    }

    /** For CSV: puts an apostrophe, a spreadsheet's mark for text, before a text that starts like a formula. */
    static String escapeFormula(String text) {
        return LOOKS_LIKE_A_FORMULA.matcher(text).matches() ? "'" + text : text;
    }

    static String unescapeFormula(String cell) {
        return cell.startsWith("'") && LOOKS_LIKE_A_FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
    }

    private static boolean needsWrapping(String text) {
        return text.isEmpty()
                || text.startsWith(TextCellParser.COMMENT_PREFIX)
                || InputCell.isBlank(text.charAt(0))
                || InputCell.isBlank(text.charAt(text.length() - 1))
                || isWrapped(text);
    }

    private static boolean isWrapped(String cell) {
        int depth = 0;
        while (2 * depth + 1 < cell.length()
                && cell.charAt(depth) == '\''
                && cell.charAt(cell.length() - 1 - depth) == '\'') {
            depth++;
        }
        return depth > 0
                && (2 * depth == cell.length()
                        || cell.startsWith(TextCellParser.COMMENT_PREFIX, depth)
                        || InputCell.isBlank(cell.charAt(depth))
                        || InputCell.isBlank(cell.charAt(cell.length() - 1 - depth)));
    }
}
