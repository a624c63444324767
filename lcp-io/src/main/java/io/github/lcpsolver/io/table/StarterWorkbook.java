package io.github.lcpsolver.io.table;

import io.github.lcpsolver.io.spreadsheet.XlsxWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;

/** The sheets of a workbook to fill in: every column, each with a line of help and, where it has one, a list. */
public final class StarterWorkbook {
    /** By the heading of a column that refers to them: the sheet and the column that define some ids. */
    private static final Map<String, String> DEFINED_IN = Map.of(
            "abattoir", "abattoirs!$A",
            "vehicle", "vehicles!$A",
            "farm", "farms!$A",
            "category", "categories!$A",
            "order", "orders!$A",
            "type", "categories!$B",
            "date", "days!$A");

    private StarterWorkbook() {}

    public static void write(LocalDate week, OutputStream out) throws IOException {
        ResourceBundle help = ResourceBundle.getBundle(StarterWorkbook.class.getPackageName() + ".help", Locale.ROOT);
        XlsxWriter.write(
                ProblemTableWriter.toSheetsWithAllColumns(StarterProblem.inWeekOf(week)),
                (sheet, heading) -> Optional.of(new XlsxWriter.ColumnGuide(
                        help.getString(sheet + "." + heading),
                        choices(sheet, column(sheet, heading)),
                        format(column(sheet, heading)))),
                out);
    }

    private static ColumnSchema column(String sheet, String heading) {
        return TableSchema.PROBLEM_TABLES.stream()
                .filter(table -> table.name().equals(sheet))
                .flatMap(table -> table.columns().stream())
                .filter(column -> column.heading().equals(heading))
                .findFirst()
                .orElseThrow();
    }

    private static Optional<String> choices(String sheet, ColumnSchema column) {
        String definition = DEFINED_IN.get(column.heading());
        if (definition != null && !definition.startsWith(sheet + "!")) {
            return Optional.of(
                    definition + "$3:" + definition.substring(definition.indexOf('$')) + "$" + XlsxWriter.GUIDED_ROWS);
        }
        return Optional.ofNullable(
                        switch (column.type()) {
                            case BOOLEAN -> "yes,no";
                            case BOOLEAN_OR_UNKNOWN -> "yes,no,unknown";
                            case LOWER_CASE_TEXT ->
                                column.heading().equals("rules") ? "eu,published" : "normal,breeding,infected";
                            default -> null;
                        })
                .map(list -> '"' + list + '"');
    }

    /** A cell for text keeps the zeros of an id and the plus of a telephone number. */
    private static String format(ColumnSchema column) {
        return switch (column.type()) {
            case TEXT, TEXT_LIST, DATE_LIST -> "@";
            case DATE -> "yyyy-mm-dd";
            default -> "General";
        };
    }
}
