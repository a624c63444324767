package io.github.lcpsolver.io.sheet;

/** A cell that does not hold what its column needs. The message gives the cause and the cure. */
public final class Unreadable extends Exception {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 60;

    Unreadable(Cell cell, String complaint) {
        super(quote(cell) + " " + complaint, null, false, false);
    }

    private static String quote(Cell cell) {
        if (cell.isTemporal()) {
            return "this date or time";
        }
        return '"'
                + (cell.text().length() > LONGEST_QUOTE ? cell.text().substring(0, LONGEST_QUOTE) + "..." : cell.text())
                + '"';
    }
}
