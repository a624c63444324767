package io.github.lcpsolver.io.table;

import static java.util.Objects.requireNonNull;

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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Converts a problem to sheets by way of its JSON, so a field that has its default value is an empty cell. */
public final class ProblemTableWriter {
    private final Map<String, OutputSheet> sheets = new LinkedHashMap<>();

    private ProblemTableWriter() {}

    public static List<OutputSheet> toSheets(Problem problem) {
        ProblemTableWriter writer = new ProblemTableWriter();
        TableSchema lots = TableSchema.join(
                "orders",
                new TableSchema("", TableSchema.ORDER_COLUMNS.columns().subList(0, 2)),
                TableSchema.LOT_COLUMNS,
                TableSchema.ORDER_COLUMNS);
        TableSchema.PROBLEM_TABLES.forEach(schema -> writer.sheets.put(
                schema.name(),
                new OutputSheet(
                        schema.name(),
                        (schema.equals(TableSchema.ORDERS) ? lots : schema).headings(),
                        new ArrayList<>())));
        JsonObject root = ProblemJsonWriter.toJson(problem);
        writer.addRow(TableSchema.SETTINGS, Map.of(), root);
        Stream.of(
                        TableSchema.DAYS,
                        TableSchema.CATEGORIES,
                        TableSchema.ABATTOIRS,
                        TableSchema.VEHICLES,
                        TableSchema.FARMS)
                .forEach(schema -> root.objects(schema.name()).forEach(item -> writer.addRow(schema, Map.of(), item)));
        root.objects("abattoirs").forEach(writer::addAbattoirTables);
        for (JsonObject vehicle : root.objects("vehicles")) {
            vehicle.objects("sections")
                    .forEach(section -> writer.addRow(
                            TableSchema.SECTIONS, Map.of("vehicle", id(vehicle), "trailer", false), section));
            vehicle.objects("trailer.sections")
                    .forEach(section -> writer.addRow(
                            TableSchema.SECTIONS, Map.of("vehicle", id(vehicle), "trailer", true), section));
            vehicle.objects("hours")
                    .forEach(hours -> writer.addRow(TableSchema.HOURS, Map.of("vehicle", id(vehicle)), hours));
        }
        for (JsonObject order : root.objects("orders")) {
            order.objects("animals").forEach(lot -> writer.addRow(lots, Map.of(), lot, order));
            order.objects("windows")
                    .forEach(window -> writer.addRow(TableSchema.WINDOWS, Map.of("order", id(order)), window));
        }
        if (problem.travel() instanceof TravelMatrix matrix) {
            writer.addMatrixSheet("metres", matrix, matrix::metres);
            writer.addMatrixSheet("seconds", matrix, matrix::seconds);
        }
        return writer.sheets.values().stream()
                .filter(sheet -> !sheet.name().equals(TableSchema.HOURS.name())
                        || !sheet.rows().isEmpty())
                .map(sheet -> sheet.withoutUnused(
                        heading -> TableSchema.LATER_COLUMNS.contains(sheet.name() + "." + heading)))
                .toList();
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

    private void addMatrixSheet(String name, TravelMatrix matrix, IntBinaryOperator cell) {
        List<String> places = matrix.places();
        sheets.put(
                name,
                new OutputSheet(
                        name,
                        Stream.concat(Stream.of(TableSchema.MATRIX_CORNER_HEADING), places.stream())
                                .toList(),
                        IntStream.range(0, places.size())
                                .mapToObj(from -> Stream.<Object>concat(
                                                Stream.of(places.get(from)),
                                                IntStream.range(0, places.size())
                                                        .map(to -> cell.applyAsInt(from, to))
                                                        .mapToObj(value -> value == TravelMatrix.NO_ROAD
                                                                ? TravelMatrixTableReader.NO_ROAD
                                                                : (Object) value))
                                        .toList())
                                .toList()));
    }

    private static Object id(JsonObject item) {
        return item.find("id").orElseThrow();
    }

    private void addRow(TableSchema schema, Map<String, Object> references, JsonObject... sources) {
        requireNonNull(sheets.get(schema.name()))
                .rows()
                .add(schema.columns().stream()
                        .map(column -> Optional.ofNullable(references.get(column.heading()))
                                .or(() -> Stream.of(sources)
                                        .flatMap(source -> source.find(column.jsonPath()).stream())
                                        .findFirst())
                                .map(value -> toCellValue(column.type(), value))
                                .orElse(OutputSheet.BLANK))
                        .toList());
    }

    private static Object toCellValue(ColumnSchema.ColumnType type, Object value) {
        return switch (type) {
            case DATE -> LocalDate.parse(value.toString());
            case WINDOW_START, WINDOW_END -> LocalDateTime.parse(value.toString());
            case TIME_OF_DAY -> value.equals("24:00") ? LocalTime.MAX : LocalTime.parse(value.toString());
            case TEXT_LIST, DATE_LIST -> TextCellParser.joinList((List<?>) value);
            default -> value;
        };
    }
}
