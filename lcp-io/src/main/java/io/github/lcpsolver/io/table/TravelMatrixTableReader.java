package io.github.lcpsolver.io.table;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.problem.TravelMatrix;
import io.github.lcpsolver.io.file.TextFileReader;
import io.github.lcpsolver.io.json.SourcedJsonObject;
import io.github.lcpsolver.io.spreadsheet.CellParseException;
import io.github.lcpsolver.io.spreadsheet.InputCell;
import io.github.lcpsolver.io.spreadsheet.InputSheet;
import io.github.lcpsolver.io.spreadsheet.NumberCellParser;
import io.github.lcpsolver.io.spreadsheet.TextCellParser;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the sheets {@code metres} and {@code seconds}: a row and a column for each place, in any order. */
final class TravelMatrixTableReader {
    static final String NO_ROAD = "none";

    private final ErrorsAndWarnings messages;

    TravelMatrixTableReader(ErrorsAndWarnings messages) {
        this.messages = messages;
    }

    /** Adds the matrix to the problem's JSON object and returns its places; empty if there are no matrix sheets. */
    List<String> read(InputSheetsByName sheets, SourcedJsonObject root) {
        List<String> places = List.of();
        for (String name : List.of("metres", "seconds")) {
            Optional<InputSheet> sheet = sheets.take(name);
            if (sheet.isPresent()) {
                SourcedJsonObject travel = root.child("travel", sheet.get().label());
                InputSheet.InputRow header = sheet.get().firstRows().stream()
                        .filter(row -> TextCellParser.normalizeHeading(
                                        row.cell(0).text())
                                .equals(TableSchema.MATRIX_CORNER_HEADING))
                        .findFirst()
                        .orElseThrow(() -> TextFileReader.invalidInput(
                                sheet.get().label(),
                                "has no header. It starts with \"from\", followed by the ids of the places."));
                List<String> columns = header.cells().stream()
                        .skip(1)
                        .takeWhile(cell -> !cell.isEmpty())
                        .map(cell -> readPlaceId(cell, sheet.get(), header))
                        .toList();
                places = places.isEmpty() ? columns : places;
                travel.set("places", places, sheet.get().location("row " + header.number()));
                travel.setList(name, readMatrix(sheet.get(), header, columns, places));
            }
        }
        return places;
    }

    private List<int[]> readMatrix(
            InputSheet sheet, InputSheet.InputRow header, List<String> columns, List<String> places) {
        IdMatcher ids = new IdMatcher("place", places);
        List<String> headings = columns.stream().map(ids::match).toList();
        Set<String> wanted = Set.copyOf(places);
        requireSamePlaces(
                sheet,
                columns.size() == places.size()
                        && Set.copyOf(headings).equals(wanted)
                        && wanted.size() == places.size());
        int[] positions =
                places.stream().mapToInt(place -> headings.indexOf(place) + 1).toArray();
        NumberCellParser numerals = new NumberCellParser(sheet.decimalMark());
        Map<String, int[]> rowsByPlace = new HashMap<>();
        sheet.forEachRowBelow(header, row -> {
            String place = ids.match(readPlaceId(row.cell(0), sheet, row));
            requireSamePlaces(sheet, wanted.contains(place) && !rowsByPlace.containsKey(place));
            rowsByPlace.put(
                    place,
                    Arrays.stream(positions)
                            .map(column -> readCell(sheet, row, column, headings.get(column - 1), numerals))
                            .toArray());
        });
        requireSamePlaces(sheet, rowsByPlace.size() == places.size());
        return places.stream()
                .map(place -> requireNonNull(rowsByPlace.get(place)))
                .toList();
    }

    private static void requireSamePlaces(InputSheet sheet, boolean holds) {
        if (!holds) {
            throw TextFileReader.invalidInput(
                    sheet.label(),
                    "must have one row and one column for each place, and metres and seconds the same places.");
        }
    }

    private int readCell(
            InputSheet sheet, InputSheet.InputRow row, int column, String heading, NumberCellParser numerals) {
        InputCell cell = row.cell(column);
        String error = "must be from 0 to 2147483647, or \"" + NO_ROAD + "\" for no road.";
        try {
            if (cell.text().equalsIgnoreCase(NO_ROAD)) {
                return TravelMatrix.NO_ROAD;
            }
            double number = cell.isEmpty() ? -1 : numerals.parseInteger(cell).doubleValue();
            if (number >= 0 && number <= Integer.MAX_VALUE) {
                return (int) number;
            }
        } catch (CellParseException e) {
            error = String.valueOf(e.getMessage());
        }
        if (messages.hasFewErrors()) {
            messages.addError(sheet.location("row " + row.number() + ", column \"" + heading + "\""), error);
        }
        return 0;
    }

    private static String readPlaceId(InputCell cell, InputSheet sheet, InputSheet.InputRow row) {
        try {
            return TextCellParser.parseText(cell);
        } catch (CellParseException e) {
            throw TextFileReader.invalidInput(sheet.location("row " + row.number()), String.valueOf(e.getMessage()));
        }
    }
}
