package io.github.lcpsolver.io.spreadsheet;

import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.io.file.TextFileReader;
import io.github.lcpsolver.io.json.JsonPrinter;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;

/** Reads the sheets of a workbook. A formula is read as its saved result, and is not evaluated. */
final class XlsxReader {
    private static final long ALWAYS_ALLOWED_BYTES = 20_000_000;
    private static final long MAX_UNPACKED_BYTES = 1_000_000_000;
    private static final int MAX_COMPRESSION_RATIO = 100;
    private static final long MAX_CELLS = 30_000_000;
    private static final int DAYS_FROM_1900_TO_1904 = 1462;
    private static final Pattern FORMAT_LITERALS =
            Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]|[_*].|general");
    private static final Pattern ERROR_CODE = Pattern.compile("#N/A|#[A-Z/0_]+[!?]");
    private static final String TEXT_RESULT_ATTRIBUTE = "t=\"str\"";
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** The built-in formats, which a workbook names by number alone. */
    private static final Set<Integer> DATE_FORMATS = Set.of(14, 15, 16, 17, 22);

    private static final Set<Integer> TIME_FORMATS = Set.of(18, 19, 20, 21, 45, 46, 47);

    private boolean uses1904Dates;
    private boolean hasStyles;
    private boolean formulasEvaluated;
    private long cellCount;

    private XlsxReader() {}

    static List<InputSheet> read(Path file) throws IOException {
        long size = Files.size(file);
        XlsxReader reader = new XlsxReader();
        try {
            reader.scanArchive(
                    file, Math.min(MAX_UNPACKED_BYTES, Math.max(ALWAYS_ALLOWED_BYTES, MAX_COMPRESSION_RATIO * size)));
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(file.toFile(), new ReadingOptions(reader.hasStyles, true))) {
                reader.uses1904Dates = workbook.isDate1904();
                List<InputSheet> sheets = new ArrayList<>();
                for (var sheet : workbook.getSheets().toList()) {
                    try (Stream<Row> rows = sheet.openStream()) {
                        sheets.add(new InputSheet(
                                Objects.requireNonNullElse(sheet.getName(), ""),
                                "sheet \"" + sheet.getName() + "\"",
                                '.',
                                rows.map(reader::readRow)
                                        .filter(row -> !row.isEmpty())
                                        .toList()));
                    }
                }
                return sheets;
            }
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // fastexcel throws arbitrary exceptions for a damaged workbook.
            throw TextFileReader.invalidInput(
                    "the file", "is not an xlsx workbook, or is damaged. Save it again as .xlsx or CSV.");
        }
    }

    /**
     * Rejects a zip bomb, and sets {@code hasStyles} and {@code formulasEvaluated}, which fastexcel does not expose. It
     * counts the unpacked bytes, since the sizes that an archive declares can be false.
     */
    private void scanArchive(Path file, long maxBytes) throws IOException {
        long total = 0;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    int matched = 0;
                    for (int read = 0; read >= 0; read = in.read(buffer)) {
                        total += read;
                        for (int i = 0; i < read && !formulasEvaluated; i++) {
                            matched = buffer[i] == TEXT_RESULT_ATTRIBUTE.charAt(matched) ? matched + 1 : 0;
                            formulasEvaluated = matched == TEXT_RESULT_ATTRIBUTE.length();
                        }
                        if (total > maxBytes) {
                            throw TextFileReader.invalidInput(
                                    "the file",
                                    "unpacks to more than " + maxBytes / 1_000_000
                                            + " MB, which is the limit for a workbook of its size.");
                        }
                    }
                }
            }
            hasStyles = zip.stream()
                    .anyMatch(entry -> entry.getName().toLowerCase(Locale.ROOT).endsWith("styles.xml"));
        }
    }

    private InputSheet.InputRow readRow(Row row) {
        cellCount += row.getCellCount();
        if (cellCount > MAX_CELLS) {
            throw TextFileReader.invalidInput("the file", "has more than " + MAX_CELLS + " cells, which is the limit.");
        }
        return new InputSheet.InputRow(
                row.getRowNum(), row.stream().map(this::readCell).toList());
    }

    private InputCell readCell(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null) {
            return InputCell.EMPTY;
        }
        if (cell.getValue() instanceof BigDecimal number && cell.getType() != CellType.ERROR) {
            return numericCell(
                    number,
                    Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                    Objects.requireNonNullElse(cell.getDataFormatString(), ""));
        }
        if (cell.getType() == CellType.ERROR
                || (cell.getFormula() != null && isFailedFormulaResult(cell.getRawValue()))) {
            String error = Objects.requireNonNullElse(cell.getRawValue(), "");
            return new InputCell(
                    error.isEmpty() ? "a formula that was never worked out" : error, null, InputCell.ValueKind.ERROR);
        }
        return InputCell.of(ESCAPE.matcher(cell.getText())
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)))));
    }

    /**
     * fastexcel does not distinguish an empty string result from a formula that was never evaluated. Only a program
     * that evaluates formulas writes {@code t="str"}, so an empty result is valid if that attribute occurs in the
     * workbook.
     */
    private boolean isFailedFormulaResult(@Nullable String result) {
        return result == null
                || (result.isEmpty()
                        ? !formulasEvaluated
                        : ERROR_CODE.matcher(result).matches());
    }

    private InputCell numericCell(BigDecimal stored, int formatId, String format) {
        if (!(Math.abs(stored.doubleValue()) < 1e100)) {
            return new InputCell("a number that is too large", null, InputCell.ValueKind.ERROR);
        }
        BigDecimal number = new BigDecimal(
                JsonPrinter.formatShortest(Math.abs(stored.doubleValue()) < 1e-100 ? 0 : stored.doubleValue()));
        String codes = FORMAT_LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        if (DATE_FORMATS.contains(formatId) || codes.contains("d") || codes.contains("y")) {
            return new InputCell(
                    number.toPlainString(),
                    uses1904Dates ? number.add(BigDecimal.valueOf(DAYS_FROM_1900_TO_1904)) : number,
                    formatId == 22 || codes.contains("h") ? InputCell.ValueKind.DATE_TIME : InputCell.ValueKind.DATE);
        }
        if (TIME_FORMATS.contains(formatId) || codes.contains("h") || codes.contains("ss")) {
            return new InputCell(number.toPlainString(), number, InputCell.ValueKind.TIME);
        }
        String digits = number.toPlainString();
        boolean padded = format.matches("0+") && digits.matches("\\d+");
        return new InputCell(
                padded ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits : digits,
                number,
                InputCell.ValueKind.NUMBER);
    }
}
