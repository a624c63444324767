package io.github.lcpsolver.io.spreadsheet;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.io.file.TextFileReader;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables as a workbook. Texts are written as texts, so none is ever run as a formula. */
public final class XlsxWriter {
    /** The last row that has a column's list to choose from. */
    public static final int GUIDED_ROWS = 5_000;

    /** In characters, and in points. */
    private static final int HELP_WIDTH = 22;

    private static final int HELP_HEIGHT = 78;
    private static final int MAX_COLUMNS = 16_384;
    private static final int MAX_ROWS = 1_048_575;
    private static final int MAX_TEXT_LENGTH = 32_767;
    private static final int MAX_COLUMN_WIDTH = 50;
    private static final int MIN_DATE_YEAR = 1901;

    private XlsxWriter() {}

    /**
     * What helps a person to fill in a column.
     *
     * @param help a line, which stands below the heading as a comment that the readers skip
     * @param choices the formula of a list to choose from
     * @param format that of its empty cells
     */
    public record ColumnGuide(String help, Optional<String> choices, String format) {}

    /** Throws an {@link InvalidInputException} if a table is beyond Excel's limits. */
    public static void write(List<OutputSheet> sheets, OutputStream out) throws IOException {
        write(sheets, (sheet, heading) -> Optional.empty(), out);
    }

    /** Does the same with a guide for every column, by sheet and heading. */
    public static void write(
            List<OutputSheet> sheets, BiFunction<String, String, Optional<ColumnGuide>> guides, OutputStream out)
            throws IOException {
        Workbook workbook = new Workbook(out, "LCP", "1.0");
        for (OutputSheet sheet : sheets) {
            if (sheet.headings().size() > MAX_COLUMNS || sheet.rows().size() > MAX_ROWS) {
                throw tooLarge(sheet);
            }
            Worksheet worksheet = workbook.newWorksheet(sheet.name());
            for (int column = 0; column < sheet.headings().size(); column++) {
                writeColumn(
                        worksheet,
                        sheet,
                        column,
                        guides.apply(sheet.name(), sheet.headings().get(column)));
            }
        }
        workbook.finish();
    }

    private static void writeColumn(Worksheet worksheet, OutputSheet sheet, int column, Optional<ColumnGuide> guide) {
        int first = guide.isPresent() ? 2 : 1;
        writeCell(worksheet, 0, column, sheet.headings().get(column), sheet);
        worksheet.style(0, column).bold().fillColor("DDE6F0").set();
        int width = Math.max(sheet.headings().get(column).length(), guide.isPresent() ? HELP_WIDTH : 0);
        for (int row = 0; row < sheet.rows().size(); row++) {
            Object value = sheet.rows().get(row).get(column);
            writeCell(worksheet, row + first, column, value, sheet);
            int length = value instanceof LocalDateTime ? 19 : value.toString().length();
            width = Math.max(width, value.equals(OutputSheet.BLANK) ? 0 : length);
        }
        worksheet.width(column, Math.min(MAX_COLUMN_WIDTH, width + 2));
        worksheet.freezePane(0, first);
        guide.ifPresent(own -> addGuide(worksheet, column, own));
    }

    private static void addGuide(Worksheet worksheet, int column, ColumnGuide guide) {
        worksheet.value(1, column, TextCellParser.COMMENT_PREFIX + guide.help());
        worksheet
                .style(1, column)
                .italic()
                .fontColor("566575")
                .wrapText(true)
                .verticalAlignment("top")
                .set();
        worksheet.rowHeight(1, HELP_HEIGHT);
        worksheet.style(column).format(guide.format()).set();
        guide.choices()
                .ifPresent(list -> worksheet
                        .range(2, column, GUIDED_ROWS - 1, column)
                        .validateWithListByFormula(list)
                        .allowBlank(true)
                        .showDropdown(true));
    }

    private static void writeCell(Worksheet worksheet, int row, int column, Object value, OutputSheet sheet) {
        if (value instanceof Number number) {
            worksheet.value(row, column, number);
        } else if (value instanceof LocalDate date && date.getYear() >= MIN_DATE_YEAR) {
            worksheet.value(row, column, date);
            worksheet.style(row, column).format("yyyy-mm-dd").set();
        } else if (value instanceof LocalDateTime moment && moment.getYear() >= MIN_DATE_YEAR) {
            worksheet.value(row, column, moment);
            worksheet.style(row, column).format("yyyy-mm-dd hh:mm:ss").set();
        } else if (value instanceof LocalTime time) {
            worksheet.value(row, column, (double) Units.secondOfDay(time) / Units.DAY_SECONDS);
            String format = Units.secondOfDay(time) % 60 == 0 ? "[hh]:mm" : "[hh]:mm:ss";
            worksheet.style(row, column).format(format).set();
        } else if (value instanceof Boolean yes) {
            worksheet.value(row, column, yes ? "yes" : "no");
        } else if (!value.equals(OutputSheet.BLANK)) {
            String text = CellTextEscaper.wrap(value.toString());
            if (text.length() > MAX_TEXT_LENGTH) {
                throw tooLarge(sheet);
            }
            worksheet.value(row, column, XlsxTexts.escape(text));
            worksheet.style(row, column).format("@").set();
        }
    }

    private static InvalidInputException tooLarge(OutputSheet sheet) {
        String message = "has more rows, more columns or a longer text than Excel takes. Write CSV instead.";
        return TextFileReader.invalidInput("the table \"" + sheet.name() + "\"", message);
    }
}
