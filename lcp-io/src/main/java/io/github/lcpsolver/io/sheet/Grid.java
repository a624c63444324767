package io.github.lcpsolver.io.sheet;

import java.util.List;

/**
 * The rows of a CSV file or of one sheet, without the empty ones.
 *
 * @param name the name of the sheet, or of the file without its ending
 * @param label how messages name it; empty for a file that the user has named
 * @param decimalMark the mark that its delimiter suggests
 */
public record Grid(String name, String label, char decimalMark, List<Line> lines) {
    /** A row, with the number that a spreadsheet shows beside it. */
    public record Line(int number, List<Cell> cells) {
        public Cell cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
        }

        boolean isEmpty() {
            return cells.stream().allMatch(Cell::isEmpty);
        }
    }

    /** Returns a place in it, for a message. */
    public String place(String within) {
        return label.isEmpty() ? within : label + ", " + within;
    }
}
