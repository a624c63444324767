package io.github.lcpsolver.io.table;

import io.github.lcpsolver.api.internal.Spelling;
import io.github.lcpsolver.io.file.TextFile;
import io.github.lcpsolver.io.sheet.Book;
import io.github.lcpsolver.io.sheet.Grid;
import io.github.lcpsolver.io.sheet.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The grids of a workbook, a file or a folder, handed out by name. It warns of those that nobody takes. */
final class Shelf {
    final Notes notes = new Notes();
    private final List<Grid> grids;

    Shelf(Path path) throws IOException {
        grids = new ArrayList<>(Book.read(path, Layout::isHeading));
        if (grids.isEmpty()) {
            throw Files.isDirectory(path)
                    ? TextFile.refusal("the folder", "has no CSV file.")
                    : TextFile.refusal("the file", "is empty.");
        }
    }

    boolean has(String name) {
        return grids.stream().anyMatch(grid -> Words.key(grid.name()).equals(name));
    }

    Optional<Grid> take(String name) {
        List<Grid> named = grids.stream()
                .filter(grid -> Words.key(grid.name()).equals(name))
                .toList();
        if (named.size() > 1) {
            throw TextFile.refusal(
                    named.get(0).label(), "has the same name as " + named.get(1).label() + ". Remove one.");
        }
        grids.removeIf(grid -> Words.key(grid.name()).equals(name));
        return named.stream().findFirst();
    }

    /** Returns the rows of a layout's sheet; none if there is no such sheet. */
    List<Table.Entry> rows(Layout layout, Set<LocalDate> days) {
        return take(layout.name())
                .map(grid -> new Table(grid, layout, days, notes).entries)
                .orElse(List.of());
    }

    /**
     * Returns the rows of the one grid that has a layout's columns, whatever its name; of several, the one with the
     * given name.
     */
    List<Table.Entry> rowsOfAny(Layout layout, String name, Set<LocalDate> days) {
        List<Grid> fitting =
                grids.stream().filter(grid -> Table.fits(grid, layout)).toList();
        Grid grid = fitting.size() == 1
                ? fitting.get(0)
                : take(name).orElseGet(() -> {
                    if (fitting.size() > 1) {
                        throw TextFile.refusal(
                                fitting.get(0).label(),
                                "has " + layout.name() + ", and so has "
                                        + fitting.get(1).label() + ". Name the right one \"" + name + "\".");
                    }
                    return grids.get(0);
                });
        grids.remove(grid);
        return new Table(grid, layout, days, notes).entries;
    }

    /** Throws the errors so far, or else returns the warnings. */
    List<String> close() {
        notes.throwIfAny();
        List<String> names = Layout.OF_A_PROBLEM.stream().map(Layout::name).toList();
        grids.forEach(grid -> notes.warnings.add("The " + grid.label() + " is not read."
                + Spelling.hint(grid.name(), names)
                        .filter(hint -> !names.contains(grid.name()))
                        .map(hint -> " " + hint)
                        .orElse("")));
        return List.copyOf(notes.warnings);
    }
}
