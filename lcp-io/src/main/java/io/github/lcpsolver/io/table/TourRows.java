package io.github.lcpsolver.io.table;

import io.github.lcpsolver.api.plan.TourOutline;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Reads a row for each stop into tours. Stops are in the order of the column {@code stop}, or else of the rows. */
public final class TourRows {
    private final Problem problem;
    private final Shelf shelf;

    private record Key(LocalDate date, String vehicle, BigDecimal number) {}

    public TourRows(Path file, Problem problem) throws IOException {
        this.problem = problem;
        shelf = new Shelf(file);
    }

    /**
     * Returns the tours. With {@code earlier}, orders and vehicles that the problem lacks are left out, with a warning.
     */
    public List<TourOutline> read(boolean earlier, Consumer<String> warnings) {
        Names names = Names.of(problem);
        Ids vehicles =
                new Ids("vehicle", problem.vehicles().stream().map(Vehicle::id).toList());
        Ids orders = new Ids("order", problem.orders().stream().map(Order::id).toList());
        Notes unknown = earlier ? new Notes() : shelf.notes;
        Map<Key, List<Table.Entry>> tours = new TreeMap<>(
                Comparator.comparing(Key::date).thenComparing(Key::vehicle).thenComparing(Key::number));
        List<Table.Entry> rows = shelf.rowsOfAny(Layout.TOURS, "stops", names.days());
        for (Table.Entry row : rows) {
            LocalDate date = LocalDate.parse(row.text("date"));
            Optional<String> vehicle = vehicles.find(row, "vehicle", unknown);
            Optional<String> order = orders.find(row, "order", unknown);
            if (!names.days().contains(date)) {
                shelf.notes.error(
                        row.place("date"), date + " is not one of the problem's days. Is the list for another week?");
            }
            if (row.has("abattoir")) {
                names.abattoirs()
                        .find(row, "abattoir", shelf.notes)
                        .ifPresent(id -> row.values().put("abattoir", id));
            }
            if (vehicle.isPresent() && order.isPresent()) {
                row.values().put("order", order.get());
                tours.computeIfAbsent(
                                new Key(date, vehicle.get(), (BigDecimal) row.get("tour")), key -> new ArrayList<>())
                        .add(row);
            }
        }
        List<TourOutline> outlines = tours.entrySet().stream()
                .map(tour -> outline(tour.getKey(), tour.getValue()))
                .toList();
        if (outlines.isEmpty()) {
            unknown.throwIfAny();
        }
        shelf.close().forEach(warnings);
        if (earlier) {
            unknown.errors().forEach(error -> warnings.accept("Left out of the earlier plan: " + error));
        }
        return outlines;
    }

    private TourOutline outline(Key key, List<Table.Entry> rows) {
        Set<Object> numbers = new HashSet<>();
        List<Table.Entry> named =
                rows.stream().filter(row -> row.has("abattoir")).toList();
        boolean numbered = rows.stream().anyMatch(row -> row.has("stop"));
        for (Table.Entry row : rows) {
            if (numbered && (!row.has("stop") || !numbers.add(row.get("stop")))) {
                shelf.notes.error(row.place("stop"), "each stop of this tour needs a number of its own.");
            }
            if (row.has("abattoir") && !row.get("abattoir").equals(named.get(0).get("abattoir"))) {
                shelf.notes.error(
                        row.place("abattoir"),
                        "this differs from " + named.get(0).place() + ". A tour ends at one abattoir.");
            }
        }
        TourOutline.Builder tour = TourOutline.builder(
                key.vehicle(),
                key.date(),
                rows.stream()
                        .sorted(Comparator.comparing(
                                row -> (BigDecimal) row.values().getOrDefault("stop", BigDecimal.ZERO)))
                        .map(row -> row.text("order"))
                        .toList());
        return (named.isEmpty() ? tour : tour.abattoir(named.get(0).text("abattoir"))).build();
    }
}
