package io.github.lcpsolver.io.table;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.internal.SpellingSuggester;
import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.io.spreadsheet.CellParseException;
import io.github.lcpsolver.io.spreadsheet.DateCellParser;
import io.github.lcpsolver.io.spreadsheet.InputCell;
import io.github.lcpsolver.io.spreadsheet.InputSheet;
import io.github.lcpsolver.io.spreadsheet.NumberCellParser;
import io.github.lcpsolver.io.spreadsheet.TextCellParser;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a sheet's header row, and parses each row below it into values of the schema's column types. */
final class TableRowParser {
    private static final int MAX_HEADER_SEARCH_ROWS = 50;

    final List<ParsedRow> rows = new ArrayList<>();

    private final InputSheet sheet;
    private final TableSchema schema;
    private final ErrorsAndWarnings messages;
    private final Map<String, Integer> columnIndices = new HashMap<>();

    /** A row's number in the sheet, and its values by heading. Empty cells have no entry. */
    record ParsedRow(InputSheet sheet, int number, Map<String, Object> values) {
        String location() {
            return sheet.location("row " + number);
        }

        String location(String heading) {
            return location() + ", column \"" + heading + "\"";
        }

        Object get(String heading) {
            return requireNonNull(values.get(heading));
        }

        String text(String heading) {
            return get(heading).toString();
        }

        boolean has(String heading) {
            return values.containsKey(heading);
        }
    }

    TableRowParser(InputSheet sheet, TableSchema schema, Set<LocalDate> days, ErrorsAndWarnings messages) {
        this.sheet = sheet;
        this.schema = schema;
        this.messages = messages;
        int headerIndex = findHeaderIndex(sheet, schema);
        InputSheet.InputRow header = sheet.rows().get(headerIndex);
        List<InputSheet.InputRow> body = sheet.rows().stream()
                .skip(headerIndex + 1L)
                .filter(row -> !repeatsHeader(row, header))
                .toList();
        if (locateColumns(header)) {
            checkCellsWithoutHeading(header, body);
            NumberCellParser numberParser =
                    new NumberCellParser(sheet.decimalMark(), cellsOfColumns(body, ColumnSchema::isNumeric));
            DateCellParser dateParser = new DateCellParser(
                    cellsOfColumns(body, ColumnSchema::hasDates)
                            .flatMap(cell -> TextCellParser.splitList(cell).stream()),
                    days);
            body.forEach(row -> parseRow(row, numberParser, dateParser));
        }
    }

    /** Returns whether the sheet's header row has all the schema's required columns. */
    static boolean hasRequiredColumns(InputSheet sheet, TableSchema schema) {
        return normalizedHeadings(sheet.rows().get(findHeaderIndex(sheet, schema)))
                .containsAll(schema.columns().stream()
                        .filter(ColumnSchema::required)
                        .map(column -> TextCellParser.normalizeHeading(column.heading()))
                        .toList());
    }

    private static int findHeaderIndex(InputSheet sheet, TableSchema schema) {
        List<String> wanted =
                schema.headings().stream().map(TextCellParser::normalizeHeading).toList();
        long[] scores = sheet.rows().stream()
                .limit(MAX_HEADER_SEARCH_ROWS)
                .mapToLong(row -> wanted.stream()
                        .filter(normalizedHeadings(row)::contains)
                        .count())
                .toArray();
        return IntStream.range(0, scores.length)
                .reduce((best, other) -> scores[other] > scores[best] ? other : best)
                .orElseThrow();
    }

    private static Set<String> normalizedHeadings(InputSheet.InputRow row) {
        return row.cells().stream()
                .map(cell -> TextCellParser.normalizeHeading(cell.text()))
                .collect(Collectors.toSet());
    }

    private static boolean repeatsHeader(InputSheet.InputRow row, InputSheet.InputRow header) {
        return row.cells().equals(header.cells());
    }

    /** Finds the columns, and returns whether all that are needed are there. */
    private boolean locateColumns(InputSheet.InputRow header) {
        String place = sheet.location("row " + header.number());
        List<String> extra = new ArrayList<>();
        for (int i = 0; i < header.cells().size(); i++) {
            String text = header.cell(i).text();
            Optional<String> known = schema.headings().stream()
                    .filter(heading ->
                            TextCellParser.normalizeHeading(heading).equals(TextCellParser.normalizeHeading(text)))
                    .findFirst();
            if (known.isPresent() && columnIndices.put(known.get(), i) != null) {
                messages.addError(place, "two columns are named \"" + known.get() + "\". Remove or rename one.");
            } else if (known.isEmpty() && !text.isEmpty()) {
                extra.add(text);
            }
        }
        List<String> absentHeadings = schema.headings().stream()
                .filter(heading -> !columnIndices.containsKey(heading))
                .toList();
        extra.forEach(text -> messages.warnings.add("The column \"" + text + "\" (" + place + ") is not read."
                + SpellingSuggester.didYouMean(text, absentHeadings)
                        .map(hint -> " " + hint)
                        .orElse("")));
        List<String> missing = schema.columns().stream()
                .filter(ColumnSchema::required)
                .map(ColumnSchema::heading)
                .filter(absentHeadings::contains)
                .toList();
        if (!missing.isEmpty()) {
            messages.addError(
                    place,
                    "the header lacks "
                            + missing.stream()
                                    .map(heading -> '"' + heading + '"')
                                    .collect(Collectors.joining(", ")) + ". A table of " + schema.name()
                            + " has the columns " + String.join(", ", schema.headings()) + ".");
        }
        return missing.isEmpty();
    }

    /**
     * Warns of filled cells without a heading. In CSV, cells past the header's end are an error, since they usually
     * come from an unquoted delimiter.
     */
    private void checkCellsWithoutHeading(InputSheet.InputRow header, List<InputSheet.InputRow> body) {
        int width = IntStream.range(0, header.cells().size())
                        .filter(i -> !header.cell(i).isEmpty())
                        .max()
                        .orElse(0)
                + 1;
        Set<Integer> unnamed = new TreeSet<>();
        for (InputSheet.InputRow row : body) {
            int[] withoutHeading = IntStream.range(0, row.cells().size())
                    .filter(i -> header.cell(i).isEmpty() && !row.cell(i).isEmpty())
                    .toArray();
            if (!sheet.label().startsWith("sheet")
                    && Arrays.stream(withoutHeading)
                            .anyMatch(i -> i >= Math.max(width, header.cells().size()))) {
                messages.addError(
                        sheet.location("row " + row.number()),
                        "it has more cells than the header. Put quotes around a value"
                                + " with a delimiter in it, such as a decimal comma.");
            }
            Arrays.stream(withoutHeading).forEach(unnamed::add);
        }
        unnamed.forEach(i -> messages.warnings.add(
                "The " + sheet.location("column " + (i + 1)) + " has no heading, and is not read."));
    }

    private Stream<InputCell> cellsOfColumns(List<InputSheet.InputRow> body, Predicate<ColumnSchema> wanted) {
        return schema.columns().stream()
                .filter(wanted)
                .flatMap(column ->
                        body.stream().map(row -> row.cell(columnIndices.getOrDefault(column.heading(), -1))));
    }

    private void parseRow(InputSheet.InputRow row, NumberCellParser numberParser, DateCellParser dateParser) {
        ParsedRow parsed = new ParsedRow(sheet, row.number(), new HashMap<>());
        List<InputCell> filled =
                row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        if (columnIndices.values().stream().allMatch(i -> row.cell(i).isEmpty())
                || (filled.size() == 1
                        && filled.get(0).text().startsWith(TextCellParser.COMMENT_PREFIX)
                        && filled.get(0).kind() == InputCell.ValueKind.TEXT)) {
            return;
        }
        boolean valid = true;
        for (ColumnSchema column : schema.columns()) {
            InputCell cell = row.cell(columnIndices.getOrDefault(column.heading(), -1));
            String error = "";
            try {
                if (cell.kind() == InputCell.ValueKind.ERROR) {
                    error = "the cell holds " + cell.text() + ". Mend it, and save the workbook again.";
                } else if (!cell.isEmpty()) {
                    parsed.values().put(column.heading(), parseCell(column.type(), cell, numberParser, dateParser));
                } else if (column.required()) {
                    error = "is empty. Fill it in, or remove the row.";
                }
            } catch (CellParseException e) {
                error = String.valueOf(e.getMessage());
            }
            if (!error.isEmpty()) {
                messages.addError(parsed.location(column.heading()), error);
                valid = false;
            }
        }
        if (valid) {
            rows.add(parsed);
        }
    }

    private static Object parseCell(
            ColumnSchema.ColumnType type, InputCell cell, NumberCellParser numberParser, DateCellParser dateParser)
            throws CellParseException {
        return switch (type) {
            case TEXT -> TextCellParser.parseText(cell);
            case LOWER_CASE_TEXT -> TextCellParser.parseText(cell).toLowerCase(Locale.ROOT);
            case SMALL_NUMBER -> numberParser.parseSmallNumber(cell).stripTrailingZeros();
            case NUMBER -> numberParser.parseNumber(cell).stripTrailingZeros();
            case INTEGER -> numberParser.parseInteger(cell).stripTrailingZeros();
            case MINUTES -> numberParser.parseMinutes(cell).stripTrailingZeros();
            case BOOLEAN -> TextCellParser.parseBoolean(cell);
            case BOOLEAN_OR_UNKNOWN -> TextCellParser.parseBooleanOrUnknown(cell);
            case DATE -> dateParser.parseDate(cell).toString();
            case TIME_OF_DAY -> Units.formatTimeOfDay(dateParser.parseTimeOfDay(cell));
            case DATE_TIME -> dateParser.parseDateTime(cell).toString();
            case TEXT_LIST, DATE_LIST -> {
                List<Object> list = new ArrayList<>();
                for (InputCell part : TextCellParser.splitList(cell)) {
                    list.add(parseCell(
                            type == ColumnSchema.ColumnType.DATE_LIST
                                    ? ColumnSchema.ColumnType.DATE
                                    : ColumnSchema.ColumnType.TEXT,
                            part,
                            numberParser,
                            dateParser));
                }
                yield list;
            }
        };
    }
}
