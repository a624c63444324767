package io.github.lcpsolver.io.sheet;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the numbers of one table. Whether 1,234 has decimals or thousands follows from the table's other numbers. */
public final class Numerals {
    private static final Pattern PLAIN =
            Pattern.compile("[-+]?(\\d{1,40}[.,]?\\d{0,400}|[.,]\\d{1,400})([eE][-+]?\\d{1,2})?");
    private static final Pattern DOUBTFUL = Pattern.compile("[-+]?[1-9]\\d{0,2}([.,])\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([.,'’\\h])\\d{3}(?:\\1\\d{3}){0,10}(?!\\1)([.,]\\d{1,40})?");
    private static final Pattern HOURS = Pattern.compile("(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d))?");
    private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);

    /** The decimal marks that the table shows beyond doubt. */
    private final Set<Character> seen = new HashSet<>();

    private final char usual;

    /** Takes the mark that the file's delimiter suggests, and the cells of all numeric columns. */
    public Numerals(char usual, Stream<Cell> cells) {
        this.usual = usual;
        cells.filter(cell -> cell.kind() == Cell.Kind.TEXT)
                .map(Cell::text)
                .filter(text ->
                        PLAIN.matcher(text).matches() && !DOUBTFUL.matcher(text).matches())
                .forEach(text -> text.chars().filter(c -> c == '.' || c == ',').forEach(c -> seen.add((char) c)));
    }

    /** Reads a number that is too small to have thousands, such as a latitude. */
    public BigDecimal small(Cell cell) throws Unreadable {
        if (cell.kind() == Cell.Kind.NUMBER) {
            return requireNonNull(cell.number());
        }
        String text = cell.text().replace('−', '-');
        if (cell.kind() == Cell.Kind.TEXT && PLAIN.matcher(text).matches()) {
            return new BigDecimal(text.replace(',', '.'));
        }
        Matcher grouped = GROUPED.matcher(text);
        if (cell.kind() == Cell.Kind.TEXT && grouped.matches()) {
            return new BigDecimal(text.replace(grouped.group(1), "").replace(',', '.'));
        }
        throw new Unreadable(
                cell,
                cell.kind() == Cell.Kind.TEXT
                        ? "is not a number."
                        : "should be a number. The spreadsheet may have changed what"
                                + " was typed: format the column as a number.");
    }

    public BigDecimal number(Cell cell) throws Unreadable {
        return number(cell, false);
    }

    /** Reads a number that should have no decimals. A formula's last digit is forgiven. */
    public BigDecimal whole(Cell cell) throws Unreadable {
        BigDecimal number = number(cell, true).round(SPREADSHEET_DIGITS);
        if (number.stripTrailingZeros().scale() > 0) {
            throw new Unreadable(cell, "is not a whole number.");
        }
        return number;
    }

    /** Reads minutes, or hours and minutes such as 1:30. */
    public BigDecimal minutes(Cell cell) throws Unreadable {
        Matcher hours = HOURS.matcher(cell.text());
        if (cell.kind() == Cell.Kind.TIME) {
            return requireNonNull(cell.number()).multiply(BigDecimal.valueOf(24 * 60));
        }
        if (!hours.matches()) {
            return number(cell);
        }
        return BigDecimal.valueOf(60 * Double.parseDouble(hours.group(1))
                + Double.parseDouble(hours.group(2))
                + (hours.group(3) == null ? 0 : Double.parseDouble(hours.group(3)) / 60));
    }

    private BigDecimal number(Cell cell, boolean whole) throws Unreadable {
        Matcher doubtful = DOUBTFUL.matcher(cell.text());
        if (cell.kind() != Cell.Kind.TEXT || !doubtful.matches()) {
            return small(cell);
        }
        char mark = doubtful.group(1).charAt(0);
        if (seen.equals(Set.of(mark)) || (seen.isEmpty() && mark == usual && !whole)) {
            return small(cell);
        }
        String digits = cell.text().replace(doubtful.group(1), "");
        if (seen.size() == 1) {
            return new BigDecimal(digits);
        }
        throw new Unreadable(
                cell, "can have decimals or thousands. Write " + digits + ", or " + cell.text() + "0 for decimals.");
    }
}
