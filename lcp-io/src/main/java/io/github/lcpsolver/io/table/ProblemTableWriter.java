package io.github.lcpsolver.io.table;

import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.TravelMatrix;
import io.github.lcpsolver.io.json.JsonObject;
import io.github.lcpsolver.io.mapping.ProblemJsonWriter;
import io.github.lcpsolver.io.spreadsheet.OutputSheet;
import io.github.lcpsolver.io.spreadsheet.TextCellParser;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;

/** Converts a problem to sheets by way of its JSON, so a field that has its default value is an empty cell. */
public final class ProblemTableWriter {
    /** The columns of the orders table, without those of the farm and the window, which have their own tables. */
    private static final TableSchema LOTS = TableSchema.join(
            "orders",
            new TableSchema("", TableSchema.ORDER_COLUMNS.columns().subList(0, 2)),
            TableSchema.LOT_COLUMNS,
            TableSchema.ORDER_COLUMNS);

    private final Map<String, List<List<Object>>> rowsByTable = new HashMap<>();

    private ProblemTableWriter() {}

    /** Returns the sheets, without the rare ones and the rare columns that the problem does not use. */
    public static List<OutputSheet> toSheets(Problem problem) {
        return toSheets(problem, false);
    }

    static List<OutputSheet> toSheetsWithAllColumns(Problem problem) {
        return toSheets(problem, true);
    }

    private static List<OutputSheet> toSheets(Problem problem, boolean withAll) {
        ProblemTableWriter writer = new ProblemTableWriter();
        JsonObject root = ProblemJsonWriter.toJson(problem);
        writer.addRow(TableSchema.SETTINGS, Map.of(), root);
        for (TableSchema schema : List.of(
                TableSchema.DAYS,
                TableSchema.CATEGORIES,
                TableSchema.ABATTOIRS,
                TableSchema.VEHICLES,
                TableSchema.FARMS)) {
            writer.addRows(schema, Map.of(), root.objects(schema.name()));
        }
        root.objects("abattoirs").forEach(writer::addAbattoirTables);
        for (JsonObject vehicle : root.objects("vehicles")) {
            Object id = id(vehicle);
            writer.addRows(TableSchema.SECTIONS, Map.of("vehicle", id, "trailer", false), vehicle.objects("sections"));
            writer.addRows(
                    TableSchema.SECTIONS, Map.of("vehicle", id, "trailer", true), vehicle.objects("trailer.sections"));
            writer.addRows(TableSchema.HOURS, Map.of("vehicle", id), vehicle.objects("hours"));
        }
        for (JsonObject order : root.objects("orders")) {
            order.objects("animals").forEach(lot -> writer.addRow(LOTS, Map.of(), lot, order));
            writer.addRows(TableSchema.WINDOWS, Map.of("order", id(order)), order.objects("windows"));
        }
        List<OutputSheet> sheets = new ArrayList<>();
        TableSchema.PROBLEM_TABLES.forEach(
                table -> sheets.add(writer.toSheet(table.equals(TableSchema.ORDERS) ? LOTS : table, withAll)));
        sheets.removeIf(sheet -> !withAll
                && sheet.name().equals(TableSchema.HOURS.name())
                && sheet.rows().isEmpty());
        if (problem.travel() instanceof TravelMatrix matrix) {
            sheets.add(toMatrixSheet("metres", matrix.places(), matrix::metres));
            sheets.add(toMatrixSheet("seconds", matrix.places(), matrix::seconds));
        }
        return sheets;
    }

    private OutputSheet toSheet(TableSchema table, boolean withAll) {
        List<String> headings = table.headings();
        return new OutputSheet(table.name(), headings, rowsByTable.getOrDefault(table.name(), List.of()))
                .withoutUnused(heading -> !withAll
                        && table.columns().get(headings.indexOf(heading)).rare());
    }

    private void addAbattoirTables(JsonObject abattoir) {
        abattoir.fieldsOf("lairage")
                .forEach((type, lairage) -> addRow(
                        TableSchema.LAIRAGE, Map.of("abattoir", id(abattoir), "type", type), (JsonObject) lairage));
        for (JsonObject day : abattoir.objects("days")) {
            Object date = day.find("date").orElseThrow();
            addRow(TableSchema.OPENING, Map.of("abattoir", id(abattoir)), day);
            day.objects("periods").forEach(period -> addPeriod(Map.of("abattoir", id(abattoir), "date", date), period));
        }
    }

    /** Adds a row for each type that has a count or a range, or else one without a type. */
    private void addPeriod(Map<String, Object> day, JsonObject period) {
        Map<String, Map<String, Object>> rows = new TreeMap<>();
        period.fieldsOf("slaughter")
                .forEach((type, heads) ->
                        rows.computeIfAbsent(type, key -> new HashMap<>(day)).put("head", heads));
        period.fieldsOf("range")
                .forEach((type, range) -> Stream.of("min", "max")
                        .forEach(end -> rows.computeIfAbsent(type, key -> new HashMap<>(day))
                                .put(end, ((JsonObject) range).find(end).orElseThrow())));
        rows.forEach((type, row) -> row.put("type", type));
        (rows.isEmpty() ? List.of(day) : rows.values()).forEach(row -> addRow(TableSchema.SLAUGHTER, row, period));
    }

    private static OutputSheet toMatrixSheet(String name, List<String> places, IntBinaryOperator cell) {
        OutputSheet sheet = new OutputSheet(name, new ArrayList<>(places), new ArrayList<>());
        sheet.headings().add(0, TravelMatrixTableReader.CORNER_HEADING);
        for (int from = 0; from < places.size(); from++) {
            List<Object> row = new ArrayList<>(List.of(places.get(from)));
            for (int to = 0; to < places.size(); to++) {
                int value = cell.applyAsInt(from, to);
                row.add(value == TravelMatrix.NO_ROAD ? TravelMatrixTableReader.NO_ROAD : (Object) value);
            }
            sheet.rows().add(row);
        }
        return sheet;
    }

    private static Object id(JsonObject item) {
        return item.find("id").orElseThrow();
    }

    private void addRows(TableSchema schema, Map<String, Object> references, List<JsonObject> items) {
        items.forEach(item -> addRow(schema, references, item));
    }

    private void addRow(TableSchema schema, Map<String, Object> references, JsonObject... sources) {
        List<Object> row = new ArrayList<>();
        for (ColumnSchema column : schema.columns()) {
            Optional<Object> value = Optional.ofNullable(references.get(column.heading()));
            for (JsonObject source : sources) {
                value = value.or(() -> source.find(column.jsonPath()));
            }
            row.add(value.isPresent() ? toCellValue(column.type(), value.get()) : OutputSheet.BLANK);
        }
        rowsByTable.computeIfAbsent(schema.name(), name -> new ArrayList<>()).add(row);
    }

    private static Object toCellValue(ColumnSchema.ColumnType type, Object value) {
        return switch (type) {
            case DATE -> LocalDate.parse(value.toString());
            case MOMENT, WINDOW_START, WINDOW_END -> LocalDateTime.parse(value.toString());
            case TIME_OF_DAY -> value.equals("24:00") ? LocalTime.MAX : LocalTime.parse(value.toString());
            case TEXT_LIST, DATE_LIST -> TextCellParser.joinList((List<?>) value);
            default -> value;
        };
    }
}
