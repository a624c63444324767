package io.github.lcpsolver.io.spreadsheet;

import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.io.file.AtomicFileWriter;
import io.github.lcpsolver.io.file.TextFileReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Reads a workbook, a CSV file or a folder of CSV files, and writes such folders. A file's type is detected from its
 * first bytes, not its name.
 */
public final class SpreadsheetFiles {
    private SpreadsheetFiles() {}

    /** Returns the sheets that are not empty. */
    public static List<InputSheet> read(Path path, Predicate<String> isHeading) throws IOException {
        List<InputSheet> sheets = Files.isDirectory(path) ? readFolder(path, isHeading) : readFile(path, isHeading);
        return sheets.stream().filter(sheet -> !sheet.rows().isEmpty()).toList();
    }

    private static List<InputSheet> readFile(Path file, Predicate<String> isHeading) throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = TextFileReader.readBytes(in);
        }
        String magicNumber = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (magicNumber.equals("d0cf11e0")) {
            throw TextFileReader.invalidInput(
                    "the file", "is an old .xls workbook, or has a password. Save it as .xlsx without one.");
        }
        return magicNumber.equals("504b0304")
                ? XlsxReader.read(file)
                : List.of(CsvReaderWriter.read("", "", TextFileReader.decode(bytes), isHeading));
    }

    private static List<InputSheet> readFolder(Path folder, Predicate<String> isHeading) throws IOException {
        List<InputSheet> sheets = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                String name = String.valueOf(file.getFileName());
                if (name.toLowerCase(Locale.ROOT).endsWith(".csv") && !name.startsWith(".") && !name.startsWith("~$")) {
                    sheets.add(CsvReaderWriter.read(
                            name.substring(0, name.length() - ".csv".length()), name, readText(file, name), isHeading));
                }
            }
        }
        return sheets;
    }

    private static String readText(Path file, String name) throws IOException {
        try {
            return TextFileReader.read(file);
        } catch (InvalidInputException e) {
            throw TextFileReader.invalidInput(name, e.errors().get(0).message());
        }
    }

    /** Writes tables as the CSV files of a folder that is new or empty, all of them or none. */
    public static void writeFolder(List<OutputSheet> sheets, Path folder) throws IOException {
        Map<String, AtomicFileWriter.TextContent> files = new LinkedHashMap<>();
        sheets.forEach(sheet -> files.put(sheet.name() + ".csv", out -> CsvReaderWriter.write(sheet, out)));
        AtomicFileWriter.writeFolder(folder, files);
    }
}
