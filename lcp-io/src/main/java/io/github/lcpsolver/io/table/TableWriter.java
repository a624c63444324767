package io.github.lcpsolver.io.table;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.TravelMatrix;
import io.github.lcpsolver.io.json.JsonObject;
import io.github.lcpsolver.io.mapping.ProblemWriter;
import io.github.lcpsolver.io.sheet.Sheet;
import io.github.lcpsolver.io.sheet.Words;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays a problem out as sheets. It goes by the problem's JSON, so a field that has its default is an empty cell. */
public final class TableWriter {
    private final Map<String, Sheet> sheets = new LinkedHashMap<>();

    private TableWriter() {}

    public static List<Sheet> sheets(Problem problem) {
        TableWriter writer = new TableWriter();
        Layout lots =
                Layout.join("orders", new Layout("", Layout.ORDER.columns().subList(0, 2)), Layout.LOT, Layout.ORDER);
        Layout.OF_A_PROBLEM.forEach(layout -> writer.sheets.put(
                layout.name(),
                new Sheet(
                        layout.name(), (layout.equals(Layout.ORDERS) ? lots : layout).headings(), new ArrayList<>())));
        JsonObject root = ProblemWriter.toJson(problem);
        writer.add(Layout.SETTINGS, Map.of(), root);
        Stream.of(Layout.DAYS, Layout.CATEGORIES, Layout.ABATTOIRS, Layout.VEHICLES, Layout.FARMS)
                .forEach(layout -> root.objects(layout.name()).forEach(item -> writer.add(layout, Map.of(), item)));
        root.objects("abattoirs").forEach(writer::calendar);
        for (JsonObject vehicle : root.objects("vehicles")) {
            vehicle.objects("sections")
                    .forEach(section ->
                            writer.add(Layout.SECTIONS, Map.of("vehicle", id(vehicle), "trailer", false), section));
            vehicle.objects("trailer.sections")
                    .forEach(section ->
                            writer.add(Layout.SECTIONS, Map.of("vehicle", id(vehicle), "trailer", true), section));
        }
        for (JsonObject order : root.objects("orders")) {
            order.objects("animals").forEach(lot -> writer.add(lots, Map.of(), lot, order));
            order.objects("windows").forEach(window -> writer.add(Layout.WINDOWS, Map.of("order", id(order)), window));
        }
        if (problem.travel() instanceof TravelMatrix matrix) {
            writer.matrix("metres", matrix, matrix::metres);
            writer.matrix("seconds", matrix, matrix::seconds);
        }
        return List.copyOf(writer.sheets.values());
    }

    private void calendar(JsonObject abattoir) {
        abattoir.fieldsOf("lairage")
                .forEach((type, lairage) ->
                        add(Layout.LAIRAGE, Map.of("abattoir", id(abattoir), "type", type), (JsonObject) lairage));
        for (JsonObject day : abattoir.objects("days")) {
            Object date = day.find("date").orElseThrow();
            add(Layout.OPENING, Map.of("abattoir", id(abattoir)), day);
            for (JsonObject period : day.objects("periods")) {
                period.fieldsOf("slaughter")
                        .forEach((type, heads) -> add(
                                Layout.SLAUGHTER,
                                Map.of("abattoir", id(abattoir), "date", date, "type", type, "head", heads),
                                period));
                if (period.fieldsOf("slaughter").isEmpty()) {
                    add(Layout.SLAUGHTER, Map.of("abattoir", id(abattoir), "date", date), period);
                }
            }
        }
    }

    private void matrix(String name, TravelMatrix matrix, IntBinaryOperator cell) {
        List<String> places = matrix.places();
        sheets.put(
                name,
                new Sheet(
                        name,
                        Stream.concat(Stream.of(Layout.CORNER), places.stream()).toList(),
                        IntStream.range(0, places.size())
                                .mapToObj(from -> Stream.<Object>concat(
                                                Stream.of(places.get(from)),
                                                IntStream.range(0, places.size())
                                                        .map(to -> cell.applyAsInt(from, to))
                                                        .mapToObj(value -> value == TravelMatrix.NO_ROAD
                                                                ? MatrixRows.NO_ROAD
                                                                : (Object) value))
                                        .toList())
                                .toList()));
    }

    private static Object id(JsonObject item) {
        return item.find("id").orElseThrow();
    }

    private void add(Layout layout, Map<String, Object> links, JsonObject... sources) {
        requireNonNull(sheets.get(layout.name()))
                .rows()
                .add(layout.columns().stream()
                        .map(column -> Optional.ofNullable(links.get(column.heading()))
                                .or(() -> Stream.of(sources)
                                        .flatMap(source -> source.find(column.field()).stream())
                                        .findFirst())
                                .map(value -> typed(column.type(), value))
                                .orElse(Sheet.BLANK))
                        .toList());
    }

    private static Object typed(Column.Type type, Object value) {
        return switch (type) {
            case DATE -> LocalDate.parse(value.toString());
            case MOMENT -> LocalDateTime.parse(value.toString());
            case CLOCK -> value.equals("24:00") ? LocalTime.MAX : LocalTime.parse(value.toString());
            case TEXTS, DATES -> Words.join((List<?>) value);
            default -> value;
        };
    }
}
