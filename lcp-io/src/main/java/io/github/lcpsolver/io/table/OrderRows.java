package io.github.lcpsolver.io.table;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.io.json.Twig;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Turns a row for each lot into farms and orders. What rows of one order or farm say about it must agree. */
final class OrderRows {
    private final Notes notes;
    private final Map<String, Table.Entry> farms = new LinkedHashMap<>();
    private final Map<String, Table.Entry> orders = new LinkedHashMap<>();
    private final Map<String, Twig> orderTwigs = new LinkedHashMap<>();
    private final List<Twig> farmTwigs = new ArrayList<>();
    private final Map<String, Twig> farmsById = new HashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private final Map<List<Object>, List<Object>> windowOfLot = new HashMap<>();
    private final Set<List<Object>> windows = new HashSet<>();

    OrderRows(Notes notes) {
        this.notes = notes;
    }

    /** Puts the farms and orders of a shelf into a problem's tree. */
    void read(Shelf shelf, List<Table.Entry> lots, Twig root, Names names) {
        for (Table.Entry farm : shelf.rows(Layout.FARMS, names.days())) {
            farmTwigs.add(Twigs.of(farm, Layout.FARMS));
            farmsById.putIfAbsent(farm.text("farm"), farmTwigs.get(farmTwigs.size() - 1));
            farms.putIfAbsent(farm.text("farm"), farm);
        }
        boolean listed = !farms.isEmpty();
        Ids farmIds = listed ? new Ids("farm", farms.keySet()) : names.places();
        for (Table.Entry lot : lots) {
            String farm = farmIds.match(lot.text("farm"));
            lot.values().put("farm", listed ? farm : spelling("farm", farm));
            lot.values().put("order", listed ? lot.text("order") : spelling("order", lot.text("order")));
            lot.values().put("category", names.categories().match(lot.text("category")));
            lot.values()
                    .computeIfPresent(
                            "abattoirs",
                            (heading, ids) -> ((List<?>) ids)
                                    .stream()
                                            .map(id -> names.abattoirs().match(id.toString()))
                                            .toList());
            if (!listed || farms.containsKey(farm)) {
                addFarm(lot);
            }
            addLot(lot);
        }
        Ids orderIds = new Ids("order", orders.keySet());
        for (Table.Entry window : shelf.rows(Layout.WINDOWS, names.days())) {
            orderIds.find(window, "order", notes)
                    .map(orderTwigs::get)
                    .ifPresent(order -> order.add("windows", Twigs.of(window, Layout.WINDOWS)));
        }
        root.setList("farms", farmTwigs);
        root.setList("orders", List.copyOf(orderTwigs.values()));
    }

    /** In a list that defines its ids as it goes, two that differ in case alone are one. */
    private String spelling(String kind, String id) {
        return spellings.computeIfAbsent(kind + id.toLowerCase(Locale.ROOT), key -> id);
    }

    private void addFarm(Table.Entry row) {
        if (farms.putIfAbsent(row.text("farm"), row) == null) {
            farmTwigs.add(Twigs.of(row, Layout.FARMS));
            farmsById.put(row.text("farm"), farmTwigs.get(farmTwigs.size() - 1));
        }
        merge(
                row,
                "farm",
                Layout.FARMS,
                requireNonNull(farms.get(row.text("farm"))),
                requireNonNull(farmsById.get(row.text("farm"))));
    }

    private void addLot(Table.Entry row) {
        Table.Entry first = orders.computeIfAbsent(row.text("order"), id -> row);
        Twig order = orderTwigs.computeIfAbsent(row.text("order"), id -> Twigs.of(row, Layout.ORDER));
        merge(row, "order", Layout.ORDER, first, order);
        order.add("animals", Twigs.of(row, Layout.LOT));
        List<Object> window = List.of(
                row.text("order"),
                row.values().getOrDefault("from", ""),
                row.values().getOrDefault("to", ""));
        List<Object> lot = List.of(
                row.text("order"),
                row.get("category"),
                row.get("count"),
                row.values().getOrDefault("horned", false));
        if (!windowOfLot.computeIfAbsent(lot, key -> window).equals(window)) {
            notes.error(
                    row.place(),
                    "it repeats a lot with another window, which would double its animals."
                            + " List several windows in a sheet \"windows\".");
        }
        if ((row.has("from") || row.has("to")) && windows.add(window)) {
            order.add("windows", Twigs.of(row, Layout.WINDOW));
        }
    }

    private void merge(Table.Entry row, String kind, Layout layout, Table.Entry first, Twig twig) {
        for (Column column : layout.columns()) {
            Object value = row.values().get(column.heading());
            Object earlier = value == null ? null : first.values().putIfAbsent(column.heading(), value);
            if (value != null && earlier == null) {
                twig.set(column.field(), value, row.place(column.heading()));
            } else if (value != null && !value.equals(earlier)) {
                notes.error(
                        row.place(column.heading()),
                        "this differs from what an earlier row says of " + kind + " " + row.text(kind)
                                + ", which starts in " + first.place() + ". Make them agree, or use another id.");
            }
        }
    }
}
