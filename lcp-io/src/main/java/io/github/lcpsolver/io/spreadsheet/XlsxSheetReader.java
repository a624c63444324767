package io.github.lcpsolver.io.spreadsheet;

import static io.github.lcpsolver.io.spreadsheet.XlsxArchive.attribute;

import io.github.lcpsolver.io.file.TextFileReader;
import io.github.lcpsolver.io.spreadsheet.InputSheet.InputRow;
import io.github.lcpsolver.io.spreadsheet.InputSheet.RowMark;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the rows of one sheet of a workbook. A formula is read as its saved result, and is not evaluated. */
final class XlsxSheetReader implements InputSheet.RowSource {
    private static final long MAX_CELLS = 30_000_000;
    private static final int MAX_COLUMNS = 16_384;
    private static final Pattern ERROR_CODE = Pattern.compile("#N/A|#[A-Z/0_]+[!?]");
    private static final Pattern RANGE = Pattern.compile("([A-Z]+)(\\d+):([A-Z]+)(\\d+)");

    /** A sum over one column, given by its letters or, in an Excel table, by its heading in brackets. */
    private static final Pattern COLUMN_SUM =
            Pattern.compile("(?:SUM\\(|SUBTOTAL\\(\\d+,)(?:\\$?([A-Z]+)\\$?\\d+:\\$?\\1\\$?\\d+|\\w*\\[[^\\[@]+])\\)");

    private final XlsxArchive archive;
    private final String part;
    private final XlsxTexts texts;
    private final XlsxStyles styles;
    private final List<MergedRanges.Range> ranges = new ArrayList<>();
    private int rowNumber;
    private long cellCount;

    /** Looks up the merged ranges, which the file lists after the rows. */
    XlsxSheetReader(XlsxArchive archive, String part, XlsxTexts texts, XlsxStyles styles) {
        this.archive = archive;
        this.part = part;
        this.texts = texts;
        this.styles = styles;
        archive.parse(part, xml -> {
            if (xml.getLocalName().equals("mergeCell")) {
                Matcher range = RANGE.matcher(attribute(xml, "ref").replace("$", ""));
                if (range.matches()) {
                    ranges.add(new MergedRanges.Range(
                            Integer.parseInt(range.group(2)),
                            Integer.parseInt(range.group(4)),
                            columnOf(range.group(1)),
                            columnOf(range.group(3))));
                }
            }
            return true;
        });
    }

    @Override
    public void read(Predicate<InputRow> consumer) {
        MergedRanges merged = new MergedRanges(ranges);
        rowNumber = 0;
        cellCount = 0;
        archive.parse(part, xml -> {
            if (!xml.getLocalName().equals("row")) {
                return true;
            }
            InputRow row = readRow(xml);
            cellCount += merged.fill(row.number(), row.cells()) + row.cells().size();
            if (cellCount > MAX_CELLS) {
                throw TextFileReader.invalidInput(
                        "the file", "has a sheet of more than " + MAX_CELLS + " cells, which is the limit.");
            }
            return consumer.test(row);
        });
    }

    private InputRow readRow(XMLStreamReader xml) throws XMLStreamException {
        int previous = rowNumber;
        rowNumber = XlsxArchive.intAttribute(xml, "r", previous + 1);
        if (rowNumber <= previous) {
            throw XlsxArchive.damaged();
        }
        Set<RowMark> marks = EnumSet.noneOf(RowMark.class);
        if (XlsxArchive.booleanAttribute(xml, "hidden", false)) {
            marks.add(RowMark.HIDDEN);
        }
        List<InputCell> cells = new ArrayList<>();
        int column = -1;
        while (XlsxArchive.nextInside(xml, "row")) {
            if (xml.getLocalName().equals("c")) {
                String reference = attribute(xml, "r");
                column = reference.isEmpty() ? column + 1 : columnOf(reference);
                int style = XlsxArchive.intAttribute(xml, "s", 0);
                InputCell cell = readCell(xml, column, style, marks);
                MergedRanges.set(cells, column, cell);
                if (!cell.isEmpty() && styles.isStruckThrough(style)) {
                    marks.add(RowMark.STRUCK_THROUGH);
                }
            }
        }
        return new InputRow(rowNumber, cells, marks);
    }

    private InputCell readCell(XMLStreamReader xml, int column, int style, Set<RowMark> marks)
            throws XMLStreamException {
        String type = attribute(xml, "t");
        String value = null;
        boolean hasFormula = false;
        while (XlsxArchive.nextInside(xml, "c")) {
            switch (xml.getLocalName()) {
                case "v" -> value = xml.getElementText();
                case "is" -> value = XlsxTexts.readRuns(xml);
                case "f" -> {
                    hasFormula = true;
                    Matcher sum = COLUMN_SUM.matcher(xml.getElementText());
                    if (sum.matches() && (sum.group(1) == null || columnOf(sum.group(1)) == column)) {
                        marks.add(RowMark.SUMS_COLUMN);
                    }
                }
                default -> {}
            }
        }
        // Only a program that evaluates formulas marks a result as a text, so only then is an empty result a real one.
        if (value == null || (value.isEmpty() && !type.equals("str"))) {
            return hasFormula ? errorCell("a formula that was never worked out") : InputCell.EMPTY;
        }
        return hasFormula && ERROR_CODE.matcher(value).matches() ? errorCell(value) : toCell(type, value, style);
    }

    private InputCell toCell(String type, String value, int style) {
        return switch (type) {
            case "s" -> XlsxTexts.toCell(texts.shared(Integer.parseInt(value.strip())));
            case "str", "inlineStr" -> XlsxTexts.toCell(value);
            case "b" -> InputCell.of(String.valueOf(value.strip().matches("1|true")));
            case "e" -> errorCell(value);
            case "d" -> styles.isoDateCell(value.strip(), style);
            default -> styles.numericCell(value.strip(), style);
        };
    }

    private static InputCell errorCell(String description) {
        return new InputCell(description, null, InputCell.ValueKind.ERROR);
    }

    /** Returns the column of a reference such as AB12, from 0. */
    private static int columnOf(String reference) {
        int column = 0;
        for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A' && column <= MAX_COLUMNS; i++) {
            column = 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        if (column < 1 || column > MAX_COLUMNS) {
            throw XlsxArchive.damaged();
        }
        return column - 1;
    }
}
