package io.github.lcpsolver.io.table;

import io.github.lcpsolver.api.internal.SpellingSuggester;
import io.github.lcpsolver.io.file.TextFileReader;
import io.github.lcpsolver.io.spreadsheet.InputSheet;
import io.github.lcpsolver.io.spreadsheet.SpreadsheetFiles;
import io.github.lcpsolver.io.spreadsheet.TextCellParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The sheets of a workbook, a file or a folder. Readers take them by name, and each one left over gives a warning. */
final class InputSheetsByName {
    final ErrorsAndWarnings messages = new ErrorsAndWarnings();
    private final List<InputSheet> unreadSheets;

    InputSheetsByName(Path path) throws IOException {
        unreadSheets = new ArrayList<>(SpreadsheetFiles.read(path, TableSchema::isHeading));
        if (unreadSheets.isEmpty()) {
            throw Files.isDirectory(path)
                    ? TextFileReader.invalidInput("the folder", "has no CSV file.")
                    : TextFileReader.invalidInput("the file", "is empty.");
        }
    }

    boolean has(String name) {
        return unreadSheets.stream()
                .anyMatch(sheet -> TextCellParser.normalizeHeading(sheet.name()).equals(name));
    }

    Optional<InputSheet> take(String name) {
        List<InputSheet> named = unreadSheets.stream()
                .filter(sheet -> TextCellParser.normalizeHeading(sheet.name()).equals(name))
                .toList();
        if (named.size() > 1) {
            throw TextFileReader.invalidInput(
                    named.get(0).label(), "has the same name as " + named.get(1).label() + ". Remove one.");
        }
        unreadSheets.removeIf(
                sheet -> TextCellParser.normalizeHeading(sheet.name()).equals(name));
        return named.stream().findFirst();
    }

    /** Takes and parses the sheet with the schema's name; empty if there is no such sheet. */
    List<TableRowParser.ParsedRow> takeRows(TableSchema schema, Set<LocalDate> days) {
        return take(schema.name())
                .map(sheet -> new TableRowParser(sheet, schema, days, messages).rows)
                .orElse(List.of());
    }

    /**
     * Takes and parses the only sheet that has the schema's required columns, whatever its name. If there are several,
     * it takes the one with the given name.
     */
    List<TableRowParser.ParsedRow> takeRowsByColumns(TableSchema schema, String name, Set<LocalDate> days) {
        List<InputSheet> candidates = unreadSheets.stream()
                .filter(sheet -> TableRowParser.hasRequiredColumns(sheet, schema))
                .toList();
        InputSheet sheet = candidates.size() == 1
                ? candidates.get(0)
                : take(name).orElseGet(() -> {
                    if (candidates.size() > 1) {
                        throw TextFileReader.invalidInput(
                                candidates.get(0).label(),
                                "has " + schema.name() + ", and so has "
                                        + candidates.get(1).label() + ". Name the right one \"" + name + "\".");
                    }
                    return unreadSheets.get(0);
                });
        unreadSheets.remove(sheet);
        return new TableRowParser(sheet, schema, days, messages).rows;
    }

    /** Throws the errors so far, or else returns the warnings. */
    List<String> finish() {
        messages.throwIfErrors();
        List<String> names =
                TableSchema.PROBLEM_TABLES.stream().map(TableSchema::name).toList();
        unreadSheets.forEach(sheet -> messages.warnings.add("The " + sheet.label() + " is not read."
                + SpellingSuggester.didYouMean(sheet.name(), names)
                        .filter(hint -> !names.contains(sheet.name()))
                        .map(hint -> " " + hint)
                        .orElse("")));
        return List.copyOf(messages.warnings);
    }
}
