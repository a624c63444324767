package io.github.lcpsolver.io.table;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.io.file.TextFile;
import io.github.lcpsolver.io.json.Document;
import io.github.lcpsolver.io.json.Twig;
import io.github.lcpsolver.io.mapping.ProblemReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads a problem from its sheets, or new farms and orders for a problem. */
public final class TableReader {
    private final Shelf shelf;
    private final Notes notes;
    private final Set<LocalDate> days = new HashSet<>();

    public TableReader(Path path) throws IOException {
        shelf = new Shelf(path);
        notes = shelf.notes;
    }

    public Problem orders(Problem problem, Consumer<String> warnings) {
        Names names = Names.of(problem);
        Twig root = new Twig("the table");
        new OrderRows(notes).read(shelf, shelf.rowsOfAny(Layout.ORDERS, "orders", names.days()), root, names);
        shelf.close().forEach(warnings);
        return ProblemReader.withOrders(problem, Document.of(root));
    }

    public Problem problem(boolean withOrders, Consumer<String> warnings) {
        if (!withOrders) {
            Stream.of(Layout.ORDERS, Layout.WINDOWS).forEach(layout -> shelf.take(layout.name()));
        }
        List<Table.Entry> settings = rows(Layout.SETTINGS);
        notes.throwIfAny();
        if (settings.size() != 1) {
            throw TextFile.refusal(
                    settings.isEmpty() ? "the tables" : settings.get(1).place(),
                    "a problem needs a table \"settings\" with one row below its header. An"
                            + " order list alone is no problem: give it as the orders of one.");
        }
        Twig root = Twigs.of(settings.get(0), Layout.SETTINGS);
        List<Table.Entry> horizon = items(root, Layout.DAYS);
        horizon.forEach(day -> days.add(LocalDate.parse(day.text("date"))));
        List<Table.Entry> categories = items(root, Layout.CATEGORIES);
        Map<String, Twig> abattoirs = byId(root, Layout.ABATTOIRS);
        Map<String, Twig> vehicles = byId(root, Layout.VEHICLES);
        notes.throwIfAny();
        Ids abattoirIds = new Ids("abattoir", abattoirs.keySet());
        calendars(abattoirs, abattoirIds, new Ids("type", texts(categories, "type")));
        sections(vehicles);
        List<String> places = new MatrixRows(notes).read(shelf, root);
        new OrderRows(notes)
                .read(
                        shelf,
                        withOrders ? rows(Layout.ORDERS) : List.of(),
                        root,
                        new Names(
                                new Ids("category", texts(categories, "category")),
                                abattoirIds,
                                new Ids("place", places),
                                days));
        shelf.close().forEach(warnings);
        return ProblemReader.read(Document.of(root));
    }

    private List<Table.Entry> rows(Layout layout) {
        boolean optional =
                List.of(Layout.SETTINGS, Layout.LAIRAGE, Layout.SLAUGHTER).contains(layout);
        if (!optional && !shelf.has(layout.name())) {
            notes.error(
                    "the tables",
                    "there is none named \"" + layout.name() + "\". It has the columns "
                            + String.join(", ", layout.headings()) + ".");
        }
        return shelf.rows(layout, days);
    }

    private static List<String> texts(List<Table.Entry> rows, String heading) {
        return rows.stream().map(row -> row.text(heading)).toList();
    }

    private List<Table.Entry> items(Twig root, Layout layout) {
        List<Table.Entry> rows = rows(layout);
        root.setList(
                layout.name(), rows.stream().map(row -> Twigs.of(row, layout)).toList());
        return rows;
    }

    private Map<String, Twig> byId(Twig root, Layout layout) {
        Map<String, Twig> twigs = new HashMap<>();
        root.setList(layout.name(), List.of());
        for (Table.Entry row : rows(layout)) {
            Twig twig = Twigs.of(row, layout);
            twig.setList(layout.equals(Layout.VEHICLES) ? "sections" : "days", List.of());
            root.add(layout.name(), twig);
            twigs.putIfAbsent(row.text(layout.headings().get(0)), twig);
        }
        return twigs;
    }

    private void calendars(Map<String, Twig> abattoirs, Ids ids, Ids types) {
        for (Table.Entry row : rows(Layout.LAIRAGE)) {
            ids.find(row, "abattoir", notes)
                    .map(abattoirs::get)
                    .map(abattoir -> abattoir.child("lairage", row.place()))
                    .ifPresent(lairage -> lairage.put(once(lairage, row, types), Twigs.of(row, Layout.LAIRAGE)));
        }
        Map<List<String>, Twig> openings = new HashMap<>();
        for (Table.Entry row : rows(Layout.OPENING)) {
            Twig day = Twigs.of(row, Layout.OPENING);
            ids.find(row, "abattoir", notes).ifPresent(id -> {
                requireNonNull(abattoirs.get(id)).add("days", day);
                openings.putIfAbsent(List.of(id, row.text("date")), day);
            });
        }
        notes.throwIfAny();
        Map<List<String>, Twig> periods = new HashMap<>();
        for (Table.Entry row : rows(Layout.SLAUGHTER)) {
            String id = ids.match(row.text("abattoir"));
            Twig day = openings.get(List.of(id, row.text("date")));
            if (day == null) {
                notes.error(
                        row.place("date"),
                        "the table \"opening\" has no row for " + id + " on " + row.text("date") + ".");
            } else if (row.has("type") != row.has("head")) {
                notes.error(
                        row.place(row.has("type") ? "head" : "type"),
                        "is empty. Give both the type and the head, or neither.");
            } else {
                Twig slaughter = periods.computeIfAbsent(
                        List.of(id, row.text("date"), row.text("ends")), key -> period(day, row));
                if (row.has("type")) {
                    slaughter.setField(once(slaughter, row, types), row.get("head"), row.place("head"));
                }
            }
        }
    }

    private static Twig period(Twig day, Table.Entry row) {
        Twig period = Twigs.of(row, Layout.SLAUGHTER);
        day.add("periods", period);
        return period.child("slaughter", row.place());
    }

    private String once(Twig byType, Table.Entry row, Ids types) {
        String type = types.match(row.text("type"));
        if (byType.has(type)) {
            notes.error(row.place("type"), "an earlier row has given " + type + " already. Remove one.");
        }
        return type;
    }

    private void sections(Map<String, Twig> vehicles) {
        Ids ids = new Ids("vehicle", vehicles.keySet());
        for (Table.Entry row : rows(Layout.SECTIONS)) {
            ids.find(row, "vehicle", notes)
                    .map(vehicles::get)
                    .map(vehicle -> row.values().getOrDefault("trailer", false).equals(true)
                            ? vehicle.child("trailer", row.place())
                            : vehicle)
                    .ifPresent(body -> body.add("sections", Twigs.of(row, Layout.SECTIONS)));
        }
    }
}
