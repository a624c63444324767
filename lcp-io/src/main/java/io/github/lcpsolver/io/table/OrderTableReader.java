package io.github.lcpsolver.io.table;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.io.json.SourcedJsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Reads the orders table, which has a row for each lot, into farms and orders. Rows of the same order or farm must not
 * give conflicting values for it.
 */
final class OrderTableReader {
    private final ErrorsAndWarnings messages;
    private final Map<String, ParsedRow> firstRowByFarm = new LinkedHashMap<>();
    private final Map<String, ParsedRow> firstRowByOrder = new LinkedHashMap<>();
    private final Map<String, SourcedJsonObject> ordersById = new LinkedHashMap<>();
    private final List<SourcedJsonObject> farmObjects = new ArrayList<>();
    private final Map<String, SourcedJsonObject> farmsById = new HashMap<>();
    private final Map<String, String> firstSpellings = new HashMap<>();
    private final Map<List<Object>, ParsedRow> firstRowByLot = new HashMap<>();
    private final Set<List<Object>> windowsSeen = new HashSet<>();

    OrderTableReader(ErrorsAndWarnings messages) {
        this.messages = messages;
    }

    /** Adds the farms and orders to the problem's JSON object. */
    void read(InputSheetsByName sheets, List<ParsedRow> lots, SourcedJsonObject root, KnownIdsAndDates known) {
        for (ParsedRow farm : sheets.takeRows(TableSchema.FARMS, known.days())) {
            known.vehicles().matchList(farm, "vehicles");
            farmObjects.add(RowToJsonConverter.convert(farm, TableSchema.FARMS));
            Optional.ofNullable(farm.values().get("vehicles"))
                    .ifPresent(ids -> farm.values().put("farmVehicles", ids));
            farmsById.putIfAbsent(farm.text("farm"), farmObjects.get(farmObjects.size() - 1));
            firstRowByFarm.putIfAbsent(farm.text("farm"), farm);
        }
        boolean hasFarmTable = !firstRowByFarm.isEmpty();
        IdMatcher farmIds = hasFarmTable ? new IdMatcher("farm", firstRowByFarm.keySet()) : known.places();
        for (ParsedRow lot : lots) {
            String farm = farmIds.match(lot.text("farm"));
            lot.values().put("farm", hasFarmTable ? farm : firstSpelling("farm", farm));
            lot.values().put("order", hasFarmTable ? lot.text("order") : firstSpelling("order", lot.text("order")));
            lot.values().put("category", known.categories().match(lot.text("category")));
            known.abattoirs().matchList(lot, "abattoirs");
            known.vehicles().matchList(lot, "vehicles");
            known.vehicles().matchList(lot, "farmVehicles");
            if (!hasFarmTable || firstRowByFarm.containsKey(farm)) {
                addFarm(lot);
            }
            addLot(lot);
        }
        IdMatcher orderIds = new IdMatcher("order", firstRowByOrder.keySet());
        for (ParsedRow window : sheets.takeRows(TableSchema.WINDOWS, known.days())) {
            orderIds.matchOrReport(window, "order", messages)
                    .map(ordersById::get)
                    .ifPresent(order -> addWindow(order, window, TableSchema.WINDOWS));
        }
        root.setList("farms", farmObjects);
        root.setList("orders", List.copyOf(ordersById.values()));
    }

    /**
     * Returns the first spelling seen of an id. Without a farms table, ids that differ only in case are the same id.
     */
    private String firstSpelling(String kind, String id) {
        return firstSpellings.computeIfAbsent(kind + id.toLowerCase(Locale.ROOT), key -> id);
    }

    private void addFarm(ParsedRow row) {
        if (firstRowByFarm.putIfAbsent(row.text("farm"), row) == null) {
            farmObjects.add(RowToJsonConverter.convert(row, TableSchema.FARM_COLUMNS));
            farmsById.put(row.text("farm"), farmObjects.get(farmObjects.size() - 1));
        }
        mergeRow(
                row,
                "farm",
                TableSchema.FARM_COLUMNS,
                requireNonNull(firstRowByFarm.get(row.text("farm"))),
                requireNonNull(farmsById.get(row.text("farm"))));
    }

    private void addLot(ParsedRow row) {
        ParsedRow first = firstRowByOrder.computeIfAbsent(row.text("order"), id -> row);
        SourcedJsonObject order = ordersById.computeIfAbsent(
                row.text("order"), id -> RowToJsonConverter.convert(row, TableSchema.ORDER_COLUMNS));
        mergeRow(row, "order", TableSchema.ORDER_COLUMNS, first, order);
        order.append("animals", RowToJsonConverter.convert(row, TableSchema.LOT_COLUMNS));
        List<Object> window = windowOf(row);
        checkRepeatedLot(row, window);
        if ((row.has("from") || row.has("to")) && windowsSeen.add(window)) {
            addWindow(order, row, TableSchema.WINDOW_COLUMNS);
        }
    }

    private static List<Object> windowOf(ParsedRow row) {
        return List.of(
                row.text("order"),
                row.values().getOrDefault("from", ""),
                row.values().getOrDefault("to", ""));
    }

    /** An order may have two equal lots, but a row that was pasted twice is more likely. */
    private void checkRepeatedLot(ParsedRow row, List<Object> window) {
        List<Object> animals =
                List.of(row.text("order"), row.get("category"), row.values().getOrDefault("horned", false));
        ParsedRow equal = firstRowByLot.putIfAbsent(List.of(animals, row.get("count")), row);
        ParsedRow alike = firstRowByLot.putIfAbsent(animals, row);
        if (equal != null && !windowOf(equal).equals(window)) {
            messages.addError(
                    row.location(),
                    "it repeats a lot with another window, which would double its animals."
                            + " List several windows in a sheet \"windows\".");
        } else if (alike != null) {
            messages.warnOfRow(
                    "repeated lot",
                    row.location(),
                    (equal == null
                                    ? "gives order " + row.text("order") + " more of " + row.text("category")
                                            + ", after row " + alike.number()
                                    : "repeats row " + equal.number() + ", a lot of order " + row.text("order"))
                            + ". Both are collected: remove one if it is there twice by mistake.");
        }
    }

    private void addWindow(SourcedJsonObject order, ParsedRow row, TableSchema schema) {
        order.append("windows", RowToJsonConverter.convert(row, schema));
        if (row.has("from")
                && row.get("from").equals(row.values().get("to"))
                && row.text("from").endsWith("T00:00")) {
            messages.warnOfRow(
                    "window at midnight",
                    row.location(),
                    "has a window that opens and closes at 00:00. For the whole day, give the dates without a time.");
        }
    }

    private void mergeRow(ParsedRow row, String kind, TableSchema schema, ParsedRow first, SourcedJsonObject target) {
        for (ColumnSchema column : schema.columns()) {
            Object value = row.values().get(column.heading());
            Object earlier = value == null ? null : first.values().putIfAbsent(column.heading(), value);
            if (value != null && earlier == null) {
                target.set(column.jsonPath(), value, row.location(column.heading()));
            } else if (value != null && !value.equals(earlier)) {
                messages.addError(
                        row.location(column.heading()),
                        "this differs from what an earlier row says of " + kind + " " + row.text(kind)
                                + ", which starts in " + first.location() + ". Make them agree, or use another id.");
            }
        }
    }
}
