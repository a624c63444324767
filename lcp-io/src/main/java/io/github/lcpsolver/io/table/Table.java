package io.github.lcpsolver.io.table;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.internal.Spelling;
import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.io.sheet.Cell;
import io.github.lcpsolver.io.sheet.Dates;
import io.github.lcpsolver.io.sheet.Grid;
import io.github.lcpsolver.io.sheet.Numerals;
import io.github.lcpsolver.io.sheet.Unreadable;
import io.github.lcpsolver.io.sheet.Words;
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

/** A grid read by a layout: it finds the header, and turns each row below it into typed values. */
final class Table {
    private static final int ROWS_SEARCHED = 50;

    final List<Entry> entries = new ArrayList<>();

    private final Grid grid;
    private final Layout layout;
    private final Notes notes;
    private final Map<String, Integer> positions = new HashMap<>();

    /** A row. It lacks the values of empty cells. */
    record Entry(Grid grid, int row, Map<String, Object> values) {
        String place() {
            return grid.place("row " + row);
        }

        String place(String heading) {
            return place() + ", column \"" + heading + "\"";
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

    Table(Grid grid, Layout layout, Set<LocalDate> days, Notes notes) {
        this.grid = grid;
        this.layout = layout;
        this.notes = notes;
        int at = header(grid, layout);
        Grid.Line header = grid.lines().get(at);
        List<Grid.Line> body = grid.lines().stream()
                .skip(at + 1L)
                .filter(line -> !repeats(line, header))
                .toList();
        if (locate(header)) {
            checkUnheaded(header, body);
            Numerals numerals = new Numerals(grid.decimalMark(), cells(body, Column::isNumeric));
            Dates dates = new Dates(cells(body, Column::hasDates).flatMap(cell -> Words.list(cell).stream()), days);
            body.forEach(line -> read(line, numerals, dates));
        }
    }

    /** Returns whether a grid has a row with every heading that a layout needs. */
    static boolean fits(Grid grid, Layout layout) {
        return keys(grid.lines().get(header(grid, layout)))
                .containsAll(layout.columns().stream()
                        .filter(Column::required)
                        .map(column -> Words.key(column.heading()))
                        .toList());
    }

    private static int header(Grid grid, Layout layout) {
        List<String> wanted = layout.headings().stream().map(Words::key).toList();
        long[] scores = grid.lines().stream()
                .limit(ROWS_SEARCHED)
                .mapToLong(line -> wanted.stream().filter(keys(line)::contains).count())
                .toArray();
        return IntStream.range(0, scores.length)
                .reduce((best, other) -> scores[other] > scores[best] ? other : best)
                .orElseThrow();
    }

    private static Set<String> keys(Grid.Line line) {
        return line.cells().stream().map(cell -> Words.key(cell.text())).collect(Collectors.toSet());
    }

    private static boolean repeats(Grid.Line line, Grid.Line header) {
        return line.cells().equals(header.cells());
    }

    /** Finds the columns, and returns whether all that are needed are there. */
    private boolean locate(Grid.Line header) {
        String place = grid.place("row " + header.number());
        List<String> extra = new ArrayList<>();
        for (int i = 0; i < header.cells().size(); i++) {
            String text = header.cell(i).text();
            Optional<String> known = layout.headings().stream()
                    .filter(heading -> Words.key(heading).equals(Words.key(text)))
                    .findFirst();
            if (known.isPresent() && positions.put(known.get(), i) != null) {
                notes.error(place, "two columns are named \"" + known.get() + "\". Remove or rename one.");
            } else if (known.isEmpty() && !text.isEmpty()) {
                extra.add(text);
            }
        }
        List<String> absent = layout.headings().stream()
                .filter(heading -> !positions.containsKey(heading))
                .toList();
        extra.forEach(text -> notes.warnings.add("The column \"" + text + "\" (" + place + ") is not read."
                + Spelling.hint(text, absent).map(hint -> " " + hint).orElse("")));
        List<String> missing = layout.columns().stream()
                .filter(Column::required)
                .map(Column::heading)
                .filter(absent::contains)
                .toList();
        if (!missing.isEmpty()) {
            notes.error(
                    place,
                    "the header lacks "
                            + missing.stream()
                                    .map(heading -> '"' + heading + '"')
                                    .collect(Collectors.joining(", ")) + ". A table of " + layout.name()
                            + " has the columns " + String.join(", ", layout.headings()) + ".");
        }
        return missing.isEmpty();
    }

    /** Cells past the last heading are most often the ends of rows that a stray delimiter has shifted. */
    private void checkUnheaded(Grid.Line header, List<Grid.Line> body) {
        int width = IntStream.range(0, header.cells().size())
                        .filter(i -> !header.cell(i).isEmpty())
                        .max()
                        .orElse(0)
                + 1;
        Set<Integer> unnamed = new TreeSet<>();
        for (Grid.Line line : body) {
            int[] loose = IntStream.range(0, line.cells().size())
                    .filter(i -> header.cell(i).isEmpty() && !line.cell(i).isEmpty())
                    .toArray();
            if (!grid.label().startsWith("sheet")
                    && Arrays.stream(loose)
                            .anyMatch(i -> i >= Math.max(width, header.cells().size()))) {
                notes.error(
                        grid.place("row " + line.number()),
                        "it has more cells than the header. Put quotes around a value"
                                + " with a delimiter in it, such as a decimal comma.");
            }
            Arrays.stream(loose).forEach(unnamed::add);
        }
        unnamed.forEach(i ->
                notes.warnings.add("The " + grid.place("column " + (i + 1)) + " has no heading, and is not read."));
    }

    private Stream<Cell> cells(List<Grid.Line> body, Predicate<Column> wanted) {
        return layout.columns().stream()
                .filter(wanted)
                .flatMap(column -> body.stream().map(line -> line.cell(positions.getOrDefault(column.heading(), -1))));
    }

    private void read(Grid.Line line, Numerals numerals, Dates dates) {
        Entry entry = new Entry(grid, line.number(), new HashMap<>());
        List<Cell> filled =
                line.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        if (positions.values().stream().allMatch(i -> line.cell(i).isEmpty())
                || (filled.size() == 1
                        && filled.get(0).text().startsWith(Words.COMMENT)
                        && filled.get(0).kind() == Cell.Kind.TEXT)) {
            return;
        }
        boolean whole = true;
        for (Column column : layout.columns()) {
            Cell cell = line.cell(positions.getOrDefault(column.heading(), -1));
            String fault = "";
            try {
                if (cell.kind() == Cell.Kind.ERROR) {
                    fault = "the cell holds " + cell.text() + ". Mend it, and save the workbook again.";
                } else if (!cell.isEmpty()) {
                    entry.values().put(column.heading(), value(column.type(), cell, numerals, dates));
                } else if (column.required()) {
                    fault = "is empty. Fill it in, or remove the row.";
                }
            } catch (Unreadable e) {
                fault = String.valueOf(e.getMessage());
            }
            if (!fault.isEmpty()) {
                notes.error(entry.place(column.heading()), fault);
                whole = false;
            }
        }
        if (whole) {
            entries.add(entry);
        }
    }

    private static Object value(Column.Type type, Cell cell, Numerals numerals, Dates dates) throws Unreadable {
        return switch (type) {
            case TEXT -> Words.text(cell);
            case WORD -> Words.text(cell).toLowerCase(Locale.ROOT);
            case SMALL -> numerals.small(cell).stripTrailingZeros();
            case NUMBER -> numerals.number(cell).stripTrailingZeros();
            case WHOLE -> numerals.whole(cell).stripTrailingZeros();
            case MINUTES -> numerals.minutes(cell).stripTrailingZeros();
            case YES -> Words.yes(cell);
            case HORNED -> Words.yesOrUnknown(cell);
            case DATE -> dates.date(cell).toString();
            case CLOCK -> Units.clock(dates.clock(cell));
            case MOMENT -> dates.moment(cell).toString();
            case TEXTS, DATES -> {
                List<Object> list = new ArrayList<>();
                for (Cell part : Words.list(cell)) {
                    list.add(value(
                            type == Column.Type.DATES ? Column.Type.DATE : Column.Type.TEXT, part, numerals, dates));
                }
                yield list;
            }
        };
    }
}
