package io.github.lcpsolver.io.table;

import io.github.lcpsolver.io.spreadsheet.CellParseException;
import io.github.lcpsolver.io.spreadsheet.InputCell;
import io.github.lcpsolver.io.spreadsheet.InputSheet;
import io.github.lcpsolver.io.spreadsheet.InputSheet.InputRow;
import io.github.lcpsolver.io.spreadsheet.InputSheet.RowMark;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Parses each row below a header into values of the schema's column types. A first pass keeps no row: it checks the
 * table's size, and learns how it writes numbers and dates.
 */
final class TableRowParser {
    private final TableHeader header;
    private final InputSheet sheet;
    private final ErrorsAndWarnings messages;
    private final ColumnValueParser values;
    private final List<ColumnSchema> columns;
    private final boolean hasRowForEachCount;
    private final List<Integer> countPositions;
    private final Map<String, String> ownHeadings;
    private final Set<Integer> positionsWithoutHeading = new HashSet<>();
    private final List<ParsedRow> rows = new ArrayList<>();

    private TableRowParser(
            TableHeader header,
            List<ColumnSchema> columns,
            boolean hasRowForEachCount,
            Set<LocalDate> days,
            ErrorsAndWarnings messages) {
        this.header = header;
        this.messages = messages;
        sheet = header.sheet;
        values = new ColumnValueParser(sheet.decimalMark(), days);
        this.columns = columns;
        this.hasRowForEachCount = hasRowForEachCount;
        countPositions = header.countPositions();
        ownHeadings = header.ownHeadings();
    }

    /** Returns the rows that have no error. With a column for each category or type, each count is a row. */
    static List<ParsedRow> parse(TableHeader header, Set<LocalDate> days, ErrorsAndWarnings messages) {
        return new TableRowParser(header, header.plainColumns(), !header.countedIds.isEmpty(), days, messages)
                .parseRows();
    }

    /** Returns the rows with the values of only some columns, which hold no dates and no counts of animals. */
    static List<ParsedRow> parseColumns(TableHeader header, List<ColumnSchema> columns, ErrorsAndWarnings messages) {
        return new TableRowParser(header, columns, false, Set.of(), messages).parseRows();
    }

    private List<ParsedRow> parseRows() {
        survey();
        DataRowFilter filter = new DataRowFilter(header);
        sheet.forEachRowBelow(header.row, row -> readRow(row, filter.classify(row)));
        return rows;
    }

    private void survey() {
        DataRowFilter filter = new DataRowFilter(header);
        TableSizeChecker size = new TableSizeChecker(header);
        sheet.forEachRowBelow(header.row, row -> {
            if (filter.classify(row) == DataRowFilter.RowKind.DATA) {
                size.count(row);
                columns.forEach(column -> values.observe(column, row.cell(header.position(column.heading()))));
            }
        });
    }

    private void readRow(InputRow row, DataRowFilter.RowKind kind) {
        switch (kind) {
            case TOTALS -> warn(row, "is a row of totals, and is skipped.");
            case SUBHEADING -> warn(row, "is one merged cell, and is skipped as a heading.");
            case COMMENT -> checkCellsWithoutHeading(row);
            case DATA -> {
                checkCellsWithoutHeading(row);
                warnOfLooks(row);
                parseRow(row);
            }
        }
    }

    /** Warns where a row counts for more than it seems to. */
    private void warnOfLooks(InputRow row) {
        if (row.marks().contains(RowMark.HIDDEN)) {
            warn(row, "is hidden, and is read all the same. Delete it if it does not count.");
        }
        if (row.marks().contains(RowMark.STRUCK_THROUGH)) {
            warn(row, "has text that is struck through, and is read all the same. Delete it if it does not count.");
        }
        if (countPositions.stream().map(row::cell).anyMatch(cell -> !cell.isEmpty() && !cell.isTyped())) {
            warn(row, "has a count in a merged cell. It counts in full for each row and column that it covers.");
        }
    }

    private void warn(InputRow row, String finding) {
        messages.warnOfRow(finding, sheet.location("row " + row.number()), finding);
    }

    /**
     * Warns of filled cells without a heading. In CSV, cells past the header's end are an error, since they usually
     * come from an unquoted delimiter.
     */
    private void checkCellsWithoutHeading(InputRow row) {
        for (int i = 0; i < row.cells().size(); i++) {
            if (row.cell(i).isTyped() && header.row.cell(i).isEmptyOrWidening()) {
                if (sheet.isCsv() && i >= header.row.cells().size()) {
                    messages.addError(
                            sheet.location("row " + row.number()),
                            "it has more cells than the header. Put quotes around a value"
                                    + " with a delimiter in it, such as a decimal comma.");
                } else if (positionsWithoutHeading.add(i)) {
                    messages.warn("The " + sheet.location("column " + (i + 1)) + " has no heading, and is not read.");
                }
            }
        }
    }

    private void parseRow(InputRow row) {
        ParsedRow parsed = new ParsedRow(sheet, row.number(), new HashMap<>(), ownHeadings);
        boolean valid = true;
        for (ColumnSchema column : columns) {
            valid &= parseCell(row.cell(header.position(column.heading())), column, parsed);
        }
        if (valid && !hasRowForEachCount) {
            rows.add(parsed);
        } else if (valid) {
            addRowForEachCount(row, parsed, header.schema.countColumns().orElseThrow());
        }
    }

    /** An empty cell or a dash is no count, and nor is a zero where the table has no place for one. */
    private void addRowForEachCount(InputRow row, ParsedRow shared, TableSchema.CountColumns pair) {
        int before = rows.size();
        boolean valid = true;
        for (Map.Entry<Integer, String> counted : header.countedIds.entrySet()) {
            InputCell cell = row.cell(counted.getKey());
            if (!cell.isEmpty() && !cell.isDash()) {
                ParsedRow one =
                        new ParsedRow(sheet, row.number(), new HashMap<>(shared.values()), new HashMap<>(ownHeadings));
                one.ownHeadings().put(pair.id(), header.text(counted.getKey()));
                one.ownHeadings().put(pair.count(), header.text(counted.getKey()));
                one.values().put(pair.id(), counted.getValue());
                valid &= parseCell(
                        cell, ColumnSchema.requiredColumn(pair.count(), ColumnSchema.ColumnType.INTEGER), one);
                if (one.has(pair.count()) && (pair.optional() || ((BigDecimal) one.get(pair.count())).signum() != 0)) {
                    rows.add(one);
                }
            }
        }
        if (valid && rows.size() == before && pair.optional()) {
            rows.add(shared);
        } else if (valid && rows.size() == before) {
            warn(row, "has no animals in the columns that are read, and is skipped.");
        }
    }

    /** Puts a cell's value into a row, and returns false if it reports an error instead. */
    private boolean parseCell(InputCell cell, ColumnSchema column, ParsedRow target) {
        String error = "";
        try {
            if (cell.kind() == InputCell.ValueKind.ERROR) {
                error = "the cell holds " + cell.text() + ". Mend it, and save the workbook again.";
            } else if (!cell.isEmpty()) {
                target.values().put(column.heading(), values.parse(column.type(), cell));
            } else if (column.required()) {
                error = "is empty. Fill it in, or remove the row.";
            }
        } catch (CellParseException e) {
            error = String.valueOf(e.getMessage());
        }
        if (!error.isEmpty()) {
            messages.addError(target.location(column.heading()), error);
        }
        return error.isEmpty();
    }
}
