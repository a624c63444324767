package io.github.lcpsolver.io.spreadsheet;

import java.util.List;

/**
 * The rows of a CSV file or of one sheet, without the empty ones.
 *
 * @param name the name of the sheet, or of the file without its extension
 * @param label how messages refer to it; empty for a single CSV file, whose path the caller adds
 * @param decimalMark the likely decimal mark: a comma if the delimiter is a semicolon, else a point
 */
public record InputSheet(String name, String label, char decimalMark, List<InputRow> rows) {
    /** A row, with the number that a spreadsheet shows beside it. */
    public record InputRow(int number, List<InputCell> cells) {
        public InputCell cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : InputCell.EMPTY;
        }

        boolean isEmpty() {
            return cells.stream().allMatch(InputCell::isEmpty);
        }
    }

    /** Returns a position such as "row 3" with the sheet's label in front, for a message. */
    public String location(String position) {
        return label.isEmpty() ? position : label + ", " + position;
    }
}
