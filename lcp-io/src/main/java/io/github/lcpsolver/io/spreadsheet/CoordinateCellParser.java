package io.github.lcpsolver.io.spreadsheet;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses a latitude or a longitude in decimal degrees, and names the other notations when it refuses them. */
public final class CoordinateCellParser {
    /** The message for a position in a grid, which follows the value. */
    public static final String GRID_METRES =
            "looks like metres in a grid such as UTM. Convert it to decimal degrees (WGS 84), such as 60.9 and 10.8.";

    private static final Pattern MARKED_DEGREES =
            Pattern.compile("(?i)([NSEW]?)\\h*([-−]?\\d{1,3}(?:[.,]\\d{1,40})?)\\h*[°º]?\\h*([NSEW]?)");
    private static final Pattern DEGREES_AND_MINUTES =
            Pattern.compile("(?i)[-−NSEWØV]?\\h*\\d{1,3}(?:\\h*[°º:d]\\h*|\\h+)[0-5]?\\d(?!\\d).*");
    private static final Pattern GRID_REFERENCE =
            Pattern.compile("(?i)(?:UTM|\\d\\d?\\h?[C-X]|[NEØ]).*\\d{5}.*|\\d{5}.*[mNEØ]");

    private CoordinateCellParser() {}

    /** The hemispheres are the letters of the positive and the negative one: "NS" or "EW". */
    public static BigDecimal parse(InputCell cell, String hemispheres, NumberCellParser numbers)
            throws CellParseException {
        Matcher marked = MARKED_DEGREES.matcher(cell.text());
        if (cell.kind() == InputCell.ValueKind.TEXT && marked.matches()) {
            String letter = (marked.group(1) + marked.group(3)).toUpperCase(Locale.ROOT);
            BigDecimal degrees = numbers.parseSmallNumber(InputCell.of(marked.group(2)));
            if (letter.length() > 1 || !hemispheres.contains(letter)) {
                throw new CellParseException(cell, "has the wrong point of the compass. Are lat and lon swapped?");
            }
            return letter.equals(hemispheres.substring(1)) ? degrees.abs().negate() : degrees;
        }
        if (cell.kind() == InputCell.ValueKind.TIME
                || DEGREES_AND_MINUTES.matcher(cell.text()).matches()) {
            throw new CellParseException(
                    cell,
                    "is in degrees and minutes. Give decimal degrees: degrees + minutes / 60 + seconds / 3600."
                            + " So 60°54' is 60.9.");
        }
        if (GRID_REFERENCE.matcher(cell.text()).matches()) {
            throw new CellParseException(cell, GRID_METRES);
        }
        return numbers.parseSmallNumber(cell);
    }
}
