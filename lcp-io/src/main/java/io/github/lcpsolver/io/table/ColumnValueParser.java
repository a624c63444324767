package io.github.lcpsolver.io.table;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.io.spreadsheet.CellParseException;
import io.github.lcpsolver.io.spreadsheet.CoordinateCellParser;
import io.github.lcpsolver.io.spreadsheet.DateCellParser;
import io.github.lcpsolver.io.spreadsheet.InputCell;
import io.github.lcpsolver.io.spreadsheet.NumberCellParser;
import io.github.lcpsolver.io.spreadsheet.TextCellParser;
import io.github.lcpsolver.io.table.ColumnSchema.ColumnType;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Parses the cells of one table into the values of its column types. */
final class ColumnValueParser {
    private final NumberCellParser numbers;
    private final DateCellParser dates;

    ColumnValueParser(char decimalMark, Set<LocalDate> days) {
        numbers = new NumberCellParser(decimalMark);
        dates = new DateCellParser(days);
    }

    /** Notes how a cell writes its number or date, which settles ambiguous ones. All cells come here first. */
    void observe(ColumnSchema column, InputCell cell) {
        if (column.isNumeric()) {
            numbers.observe(cell);
        } else if (column.hasDates() && !cell.isEmpty()) {
            TextCellParser.splitList(cell).forEach(dates::observe);
        }
    }

    Object parse(ColumnType type, InputCell cell) throws CellParseException {
        if (cell.kind() == InputCell.ValueKind.ERROR) {
            throw new CellParseException("the cell holds " + cell.text());
        }
        return switch (type) {
            case TEXT -> TextCellParser.parseText(cell);
            case LOWER_CASE_TEXT -> TextCellParser.parseText(cell).toLowerCase(Locale.ROOT);
            case SMALL_NUMBER -> numbers.parseSmallNumber(cell).stripTrailingZeros();
            case LATITUDE -> CoordinateCellParser.parse(cell, "NS", numbers).stripTrailingZeros();
            case LONGITUDE -> CoordinateCellParser.parse(cell, "EW", numbers).stripTrailingZeros();
            case NUMBER -> numbers.parseNumber(cell, false).stripTrailingZeros();
            case INTEGER -> numbers.parseInteger(cell).stripTrailingZeros();
            case SECONDS -> numbers.parseSeconds(cell).stripTrailingZeros();
            case MINUTES -> numbers.parseMinutes(cell).stripTrailingZeros();
            case BOOLEAN, BOOLEAN_OR_UNKNOWN -> TextCellParser.parseBoolean(cell, type != ColumnType.BOOLEAN);
            case DATE -> dates.parseDate(cell).toString();
            case TIME_OF_DAY -> Units.formatTimeOfDay(dates.parseTimeOfDay(cell));
            case MOMENT -> dates.parseMoment(cell).toString();
            case WINDOW_START, WINDOW_END ->
                dates.parseWindowLimit(cell, type == ColumnType.WINDOW_END).toString();
            case TEXT_LIST, DATE_LIST -> {
                List<Object> list = new ArrayList<>();
                for (InputCell part : TextCellParser.splitList(cell)) {
                    list.add(parse(type == ColumnType.DATE_LIST ? ColumnType.DATE : ColumnType.TEXT, part));
                }
                yield list;
            }
        };
    }
}
