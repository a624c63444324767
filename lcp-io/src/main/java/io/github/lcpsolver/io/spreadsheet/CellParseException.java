package io.github.lcpsolver.io.spreadsheet;

/** A cell that cannot be parsed as its column's type. The message gives the cause and the fix. */
public final class CellParseException extends Exception {
    private static final long serialVersionUID = 1;
    private static final int MAX_QUOTED_LENGTH = 60;

    CellParseException(InputCell cell, String message) {
        super(quote(cell) + " " + message, null, false, false);
    }

    private static String quote(InputCell cell) {
        if (cell.isTemporal()) {
            return "this date or time";
        }
        return '"'
                + (cell.text().length() > MAX_QUOTED_LENGTH
                        ? cell.text().substring(0, MAX_QUOTED_LENGTH) + "..."
                        : cell.text())
                + '"';
    }
}
