package io.github.lcpsolver.io.sheet;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.io.file.TextFile;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables as a workbook. Texts are written as texts, so none is ever run as a formula. */
public final class XlsxWriter {
    private static final int MOST_COLUMNS = 16_384;
    private static final int MOST_ROWS = 1_048_575;
    private static final int LONGEST_TEXT = 32_767;
    private static final int WIDEST = 50;
    private static final int FIRST_YEAR = 1901;

    /** What XML cannot hold or would change, and what would be mistaken for the escape of that. */
    private static final Pattern ESCAPED =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

    private XlsxWriter() {}

    /** Throws an {@link InvalidInputException} if a table is beyond Excel's limits. */
    public static void write(List<Sheet> sheets, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "LCP", "1.0");
        for (Sheet sheet : sheets) {
            if (sheet.headings().size() > MOST_COLUMNS || sheet.rows().size() > MOST_ROWS) {
                throw tooLarge(sheet);
            }
            Worksheet page = workbook.newWorksheet(sheet.name());
            for (int column = 0; column < sheet.headings().size(); column++) {
                put(page, 0, column, sheet.headings().get(column), sheet);
                page.style(0, column).bold().fillColor("DDE6F0").set();
                int width = sheet.headings().get(column).length();
                for (int row = 0; row < sheet.rows().size(); row++) {
                    Object value = sheet.rows().get(row).get(column);
                    put(page, row + 1, column, value, sheet);
                    width = Math.max(
                            width,
                            value.equals(Sheet.BLANK)
                                    ? 0
                                    : value instanceof LocalDateTime
                                            ? 19
                                            : value.toString().length());
                }
                page.width(column, Math.min(WIDEST, width + 2));
            }
            page.freezePane(0, 1);
        }
        workbook.finish();
    }

    private static void put(Worksheet page, int row, int column, Object value, Sheet sheet) {
        if (value instanceof Number number) {
            page.value(row, column, number);
        } else if (value instanceof LocalDate date && date.getYear() >= FIRST_YEAR) {
            page.value(row, column, date);
            page.style(row, column).format("yyyy-mm-dd").set();
        } else if (value instanceof LocalDateTime moment && moment.getYear() >= FIRST_YEAR) {
            page.value(row, column, moment);
            page.style(row, column).format("yyyy-mm-dd hh:mm:ss").set();
        } else if (value instanceof LocalTime time) {
            page.value(row, column, (double) Units.secondOfDay(time) / Units.DAY_SECONDS);
            page.style(row, column)
                    .format(Units.secondOfDay(time) % 60 == 0 ? "[hh]:mm" : "[hh]:mm:ss")
                    .set();
        } else if (value instanceof Boolean yes) {
            page.value(row, column, yes ? "yes" : "no");
        } else if (!value.equals(Sheet.BLANK)) {
            String text = Literals.wrap(value.toString());
            if (text.length() > LONGEST_TEXT) {
                throw tooLarge(sheet);
            }
            page.value(
                    row,
                    column,
                    ESCAPED.matcher(text)
                            .replaceAll(found -> String.format(
                                    Locale.ROOT, "_x%04X_", (int) found.group().charAt(0))));
            page.style(row, column).format("@").set();
        }
    }

    private static InvalidInputException tooLarge(Sheet sheet) {
        return TextFile.refusal(
                "the table \"" + sheet.name() + "\"",
                "has more rows, more columns or a longer text than Excel takes. Write CSV instead.");
    }
}
