package io.github.lcpsolver.io.table;

import io.github.lcpsolver.io.spreadsheet.InputCell;
import io.github.lcpsolver.io.spreadsheet.InputCell.Mark;
import io.github.lcpsolver.io.spreadsheet.InputSheet.InputRow;
import io.github.lcpsolver.io.spreadsheet.TextCellParser;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells a table's data from the totals, subheadings and comments among them, during one pass down a sheet. A row that
 * has every needed value is data, even if its id is "Sum", unless its formulas or numbers add up its columns too.
 */
final class DataRowFilter {
    private static final String TOTALS_WORD =
            "(sub|grand |del)?(total[ets]?|totaal|totalsum|sum(me|ma|a)?|i ?alt|gesamt)";
    private static final Pattern LABEL = Pattern.compile("(?is)(.*[^\\p{L}])?" + TOTALS_WORD + "([^\\p{L}].*)?");
    private static final Pattern BARE_LABEL = Pattern.compile("(?i)" + TOTALS_WORD + ":?");
    private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d\\h]{0,20}([.,]\\d{1,20})?");

    /** A sum may be shown with two decimals. */
    private static final double SUM_TOLERANCE = 0.006;

    /** What a row is. A {@code COMMENT} needs no warning. */
    enum RowKind {
        DATA,
        TOTALS,
        SUBHEADING,
        COMMENT
    }

    private final TableHeader header;
    private final List<Integer> readPositions;
    private final List<Integer> requiredPositions;

    private final List<Integer> numericPositions;
    private final Map<Integer, Double> sumsByPosition = new HashMap<>();
    private int dataRows;

    DataRowFilter(TableHeader header) {
        this.header = header;
        readPositions = header.readPositions();
        requiredPositions = header.plainColumns().stream()
                .filter(ColumnSchema::required)
                .map(column -> header.position(column.heading()))
                .toList();

        numericPositions = Stream.concat(
                        header.plainColumns().stream()
                                .filter(column -> column.isNumeric() && header.has(column.heading()))
                                .map(column -> header.position(column.heading())),
                        header.countedIds.keySet().stream())
                .toList();
    }

    RowKind classify(InputRow row) {
        List<InputCell> typed = row.typedCells();
        boolean oneText = typed.size() == 1 && typed.get(0).kind() == InputCell.ValueKind.TEXT;
        if (readPositions.stream().noneMatch(i -> row.cell(i).isTyped())
                || typed.stream()
                        .allMatch(cell -> cell.kind() == InputCell.ValueKind.TEXT
                                && cell.text().startsWith(TextCellParser.COMMENT_PREFIX))
                || header.isRepeatedBy(row)) {
            return RowKind.COMMENT;
        }
        if (oneText && isOneMergedCell(row)) {
            return RowKind.SUBHEADING;
        }
        if (isTotals(row, typed)) {
            return RowKind.TOTALS;
        }
        dataRows++;
        numericPositions.forEach(i -> sumsByPosition.merge(i, numberIn(row.cell(i)), Double::sum));
        return RowKind.DATA;
    }

    private boolean isOneMergedCell(InputRow row) {
        return row.cells().stream().allMatch(cell -> cell.isTyped() || cell.isEmptyOrWidening())
                && requiredPositions.stream().anyMatch(i -> row.cell(i).has(Mark.MERGED_FROM_LEFT));
    }

    private boolean isTotals(InputRow row, List<InputCell> typed) {
        boolean complete =
                requiredPositions.stream().map(row::cell).noneMatch(cell -> cell.isEmptyOrWidening() || cell.isDash());
        boolean sumsColumn = typed.stream().anyMatch(cell -> cell.has(Mark.SUMS_COLUMN));
        if (complete) {
            return sumsColumn
                    ? hasLabel(typed)
                    : BARE_LABEL.matcher(typed.get(0).text()).matches() && addsUpTheRowsAbove(row);
        }
        return sumsColumn
                || hasLabel(typed)
                || (dataRows > 1
                        && header.countPositions().stream()
                                .anyMatch(i -> row.cell(i).isTyped())
                        && addsUpTheRowsAbove(row));
    }

    private static boolean hasLabel(List<InputCell> typed) {
        return LABEL.matcher(typed.get(0).text()).matches()
                || typed.stream().map(InputCell::text).anyMatch(BARE_LABEL.asMatchPredicate());
    }

    /** Returns whether a row has one text at most, and otherwise only the sums of its columns. */
    private boolean addsUpTheRowsAbove(InputRow row) {
        List<Integer> numbers =
                numericPositions.stream().filter(i -> row.cell(i).isTyped()).toList();
        return dataRows > 0
                && !numbers.isEmpty()
                && numbers.stream()
                        .allMatch(i ->
                                Math.abs(numberIn(row.cell(i)) - sumsByPosition.getOrDefault(i, 0.0)) < SUM_TOLERANCE)
                && readPositions.stream().filter(i -> row.cell(i).isTyped()).count() <= numbers.size() + 1;
    }

    private static double numberIn(InputCell cell) {
        String text = cell.text();
        return NUMBER.matcher(text).matches()
                ? Double.parseDouble(text.replaceAll("\\h", "").replace(',', '.'))
                : 0;
    }
}
