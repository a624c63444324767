package io.github.lcpsolver.io.spreadsheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.io.file.TextFileReader;
import io.github.lcpsolver.io.json.JsonPrinter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads CSV delimited by commas, semicolons, tabs or bars, and writes it with commas in UTF-8. */
public final class CsvReaderWriter {
    private static final String DELIMITERS = ",;\t|";
    private static final int SAMPLE_LINES = 60;
    private static final Pattern DELIMITER_DECLARATION = Pattern.compile("\"?sep=(.)\"?[,;\\t]*\\R");

    /** Excel's own way of keeping leading zeros in a CSV file. */
    private static final Pattern QUOTING_FORMULA = Pattern.compile("=\"([^\"]*)\"");

    private CsvReaderWriter() {}

    /**
     * Parses CSV text. Unless a {@code sep=} line declares the delimiter, it uses the one that yields the most known
     * headings in a single line.
     */
    static InputSheet read(String name, String label, String text, Predicate<String> isHeading) {
        Matcher declared = DELIMITER_DECLARATION.matcher(text);
        String body = declared.lookingAt() ? text.substring(declared.end()) : text;
        char delimiter = body.length() < text.length() ? declared.group(1).charAt(0) : detectDelimiter(body, isHeading);
        InputSheet sheet = new InputSheet(name, label, delimiter == ';' ? ',' : '.', new ArrayList<>());
        int[] rowCount = {0};
        try (CsvReader<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(delimiter)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(body + "\n.")) {
            records.forEach(record -> sheet.rows()
                    .add(new InputSheet.InputRow(
                            ++rowCount[0],
                            record.getFields().stream()
                                    .map(CsvReaderWriter::parseCell)
                                    .toList())));
        } catch (CsvParseException | IllegalArgumentException | IOException e) {
            throw TextFileReader.invalidInput(
                    sheet.location("row " + (rowCount[0] + 1)), "this is not CSV. Look for a stray quote.");
        }
        checkNotTruncated(sheet, body);
        sheet.rows().removeIf(InputSheet.InputRow::isEmpty);
        return sheet;
    }

    /**
     * Removes the sentinel row that was appended before parsing; if it is missing, a quote was never closed. Also
     * rejects a last row that looks cut off.
     */
    private static void checkNotTruncated(InputSheet sheet, String body) {
        List<InputSheet.InputRow> lines = sheet.rows();
        InputSheet.InputRow sentinel = lines.remove(lines.size() - 1);
        if (!sentinel.cells().equals(List.of(InputCell.of(".")))) {
            throw TextFileReader.invalidInput(
                    sheet.location("row " + sentinel.number()), "a quote is opened here and never closed.");
        }
        int last = lines.size() - 1;
        if (last > 0
                && !body.endsWith("\n")
                && !body.endsWith("\r")
                && !lines.get(last).isEmpty()
                && lines.subList(Math.max(0, last - SAMPLE_LINES), last).stream()
                        .allMatch(line ->
                                line.cells().size() > lines.get(last).cells().size())) {
            throw TextFileReader.invalidInput(
                    sheet.location("row " + lines.get(last).number()),
                    "the file ends in the middle of this row. Was it cut off?");
        }
    }

    private static InputCell parseCell(String field) {
        InputCell cell = InputCell.of(field);
        Matcher formula = QUOTING_FORMULA.matcher(cell.text());
        return InputCell.of(formula.matches() ? formula.group(1) : CellTextEscaper.unescapeFormula(cell.text()));
    }

    private static char detectDelimiter(String text, Predicate<String> isHeading) {
        List<String> lines =
                text.lines().filter(line -> !line.isBlank()).limit(SAMPLE_LINES).toList();
        ToLongFunction<Character> headings = delimiter -> lines.stream()
                .mapToLong(line -> Stream.of(line.split(Pattern.quote(delimiter.toString()), -1))
                        .filter(isHeading)
                        .count())
                .max()
                .orElse(0);
        return DELIMITERS
                .chars()
                .mapToObj(c -> (char) c)
                .reduce((best, other) -> headings.applyAsLong(other) > headings.applyAsLong(best) ? other : best)
                .orElseThrow();
    }

    /** Writes a table, with the byte-order mark without which Excel garbles letters such as æ, ø and å. */
    public static void write(OutputSheet sheet, Writer out) throws IOException {
        out.write('\uFEFF');
        try {
            CsvWriter csv = CsvWriter.builder().build(out);
            csv.writeRecord(
                    sheet.headings().stream().map(CsvReaderWriter::formatCell).toList());
            sheet.rows()
                    .forEach(rowCount -> csv.writeRecord(
                            rowCount.stream().map(CsvReaderWriter::formatCell).toList()));
            csv.flush();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static String formatCell(Object value) {
        if (value instanceof String text) {
            return CellTextEscaper.escapeFormula(CellTextEscaper.wrap(text));
        }
        if (value instanceof Boolean yes) {
            return yes ? "yes" : "no";
        }
        if (value instanceof Double number) {
            return JsonPrinter.formatShortest(number);
        }
        if (value instanceof LocalDateTime moment) {
            return moment.toString().replace('T', ' ');
        }
        if (value instanceof LocalTime time) {
            return Units.formatTimeOfDay(time);
        }
        return value.equals(OutputSheet.BLANK) ? "" : value.toString();
    }
}
