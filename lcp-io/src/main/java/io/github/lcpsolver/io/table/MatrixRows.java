package io.github.lcpsolver.io.table;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.problem.TravelMatrix;
import io.github.lcpsolver.io.file.TextFile;
import io.github.lcpsolver.io.json.Twig;
import io.github.lcpsolver.io.sheet.Cell;
import io.github.lcpsolver.io.sheet.Grid;
import io.github.lcpsolver.io.sheet.Numerals;
import io.github.lcpsolver.io.sheet.Unreadable;
import io.github.lcpsolver.io.sheet.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the sheets {@code metres} and {@code seconds}: a row and a column for each place, in any order. */
final class MatrixRows {
    static final String NO_ROAD = "none";

    private final Notes notes;

    MatrixRows(Notes notes) {
        this.notes = notes;
    }

    /** Puts the matrix into a problem's tree, if there is one, and returns its places. */
    List<String> read(Shelf shelf, Twig root) {
        List<String> places = List.of();
        for (String name : List.of("metres", "seconds")) {
            Optional<Grid> grid = shelf.take(name);
            if (grid.isPresent()) {
                Twig travel = root.child("travel", grid.get().label());
                List<Grid.Line> lines = grid.get().lines().stream()
                        .dropWhile(line -> !Words.key(line.cell(0).text()).equals(Layout.CORNER))
                        .toList();
                if (lines.isEmpty()) {
                    throw TextFile.refusal(
                            grid.get().label(),
                            "has no header. It starts with \"from\", followed by the ids of the places.");
                }
                List<String> columns = lines.get(0).cells().stream()
                        .skip(1)
                        .takeWhile(cell -> !cell.isEmpty())
                        .map(cell -> id(cell, grid.get(), lines.get(0)))
                        .toList();
                places = places.isEmpty() ? columns : places;
                travel.set(
                        "places", places, grid.get().place("row " + lines.get(0).number()));
                travel.setList(name, cells(grid.get(), lines.subList(1, lines.size()), columns, places));
            }
        }
        return places;
    }

    private List<int[]> cells(Grid grid, List<Grid.Line> lines, List<String> columns, List<String> places) {
        Ids ids = new Ids("place", places);
        Map<String, Grid.Line> rows = new HashMap<>();
        lines.forEach(line -> rows.put(ids.match(id(line.cell(0), grid, line)), line));
        List<String> headings = columns.stream().map(ids::match).toList();
        Set<String> wanted = Set.copyOf(places);
        if (lines.size() != places.size()
                || columns.size() != places.size()
                || !rows.keySet().equals(wanted)
                || !Set.copyOf(headings).equals(wanted)
                || wanted.size() < places.size()) {
            throw TextFile.refusal(
                    grid.label(),
                    "must have one row and one column for each place, and metres and seconds the same places.");
        }
        int[] positions =
                places.stream().mapToInt(place -> headings.indexOf(place) + 1).toArray();
        Numerals numerals = new Numerals(grid.decimalMark(), Stream.empty());
        return places.stream()
                .map(place -> requireNonNull(rows.get(place)))
                .map(line -> Arrays.stream(positions)
                        .map(at -> cell(grid, line, at, headings.get(at - 1), numerals))
                        .toArray())
                .toList();
    }

    private int cell(Grid grid, Grid.Line line, int at, String heading, Numerals numerals) {
        Cell cell = line.cell(at);
        String fault = "must be from 0 to 2147483647, or \"" + NO_ROAD + "\" for no road.";
        try {
            if (cell.text().equalsIgnoreCase(NO_ROAD)) {
                return TravelMatrix.NO_ROAD;
            }
            double number = cell.isEmpty() ? -1 : numerals.whole(cell).doubleValue();
            if (number >= 0 && number <= Integer.MAX_VALUE) {
                return (int) number;
            }
        } catch (Unreadable e) {
            fault = String.valueOf(e.getMessage());
        }
        if (notes.wantsHints()) {
            notes.error(grid.place("row " + line.number() + ", column \"" + heading + "\""), fault);
        }
        return 0;
    }

    private static String id(Cell cell, Grid grid, Grid.Line line) {
        try {
            return Words.text(cell);
        } catch (Unreadable e) {
            throw TextFile.refusal(grid.place("row " + line.number()), String.valueOf(e.getMessage()));
        }
    }
}
