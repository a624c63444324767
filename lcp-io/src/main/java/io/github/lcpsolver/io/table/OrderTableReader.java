package io.github.lcpsolver.io.table;

import io.github.lcpsolver.io.json.SourcedJsonObject;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads the orders table, which has a row for each lot, with the tables of farms and windows. What the rows say of the
 * farms goes to a {@link FarmRowCollector}.
 */
final class OrderTableReader {
    private final InputSheetsByName sheets;
    private final KnownIdsAndDates known;
    private final FarmRowCollector farms;
    private final ErrorsAndWarnings messages;
    private final Map<String, AgreeingRows> rowsByOrder = new LinkedHashMap<>();
    private final Map<List<Object>, ParsedRow> firstRowByLot = new HashMap<>();
    private final Set<List<Object>> windowsSeen = new HashSet<>();

    OrderTableReader(InputSheetsByName sheets, KnownIdsAndDates known, FarmRowCollector farms) {
        this.sheets = sheets;
        this.known = known;
        this.farms = farms;
        messages = sheets.messages;
    }

    /** Adds the farms and orders to the problem's JSON object. */
    void read(List<ParsedRow> lots, SourcedJsonObject root) {
        boolean hasFarmsTable = readFarmsTable();
        FirstSpellings spellings = new FirstSpellings();
        for (ParsedRow lot : lots) {
            readFarmColumns(lot);
            lot.values().put("order", hasFarmsTable ? lot.text("order") : spellings.of(lot.text("order")));
            lot.values().put("category", known.categories().match(lot.text("category")));
            known.abattoirs().matchList(lot, "abattoirs");
            known.vehicles().matchList(lot, "vehicles");
            addLot(lot);
        }
        IdMatcher orderIds = new IdMatcher("order", rowsByOrder.keySet());
        for (ParsedRow window : sheets.takeRows(TableSchema.WINDOWS, known.days())) {
            orderIds.matchOrReport(window, "order", messages)
                    .map(rowsByOrder::get)
                    .ifPresent(order -> addWindow(order.json, window, TableSchema.WINDOWS));
        }
        root.setList("farms", farms.finish());
        root.setList(
                "orders", rowsByOrder.values().stream().map(order -> order.json).toList());
    }

    /** Adds the farms, with what the rows of the orders say of them, and no orders. */
    void readFarmsOnly(List<ParsedRow> lots, SourcedJsonObject root) {
        readFarmsTable();
        lots.forEach(this::readFarmColumns);
        root.setList("farms", farms.finish());
        root.setList("orders", List.of());
    }

    /** Returns whether there is a farms table with rows. */
    private boolean readFarmsTable() {
        List<ParsedRow> rows = sheets.takeRows(TableSchema.FARMS, known.days()).stream()
                .map(row -> row.withColumnRenamed("vehicles", "farmVehicles"))
                .toList();
        rows.forEach(row -> known.vehicles().matchList(row, "farmVehicles"));
        farms.addFarmsTable(rows);
        return !rows.isEmpty();
    }

    private void readFarmColumns(ParsedRow lot) {
        known.vehicles().matchList(lot, "farmVehicles");
        farms.addOrderRow(lot);
    }

    private void addLot(ParsedRow row) {
        AgreeingRows rows = rowsByOrder.computeIfAbsent(
                row.text("order"), id -> new AgreeingRows("order", TableSchema.ORDER_COLUMNS, row));
        rows.add(row, messages);
        SourcedJsonObject order = rows.json;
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
}
