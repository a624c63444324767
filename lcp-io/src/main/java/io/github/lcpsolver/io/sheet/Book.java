package io.github.lcpsolver.io.sheet;

import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.io.file.AtomicFile;
import io.github.lcpsolver.io.file.TextFile;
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

/** A workbook, a CSV file, or a folder of CSV files. A file is told by its first bytes, and not by its name. */
public final class Book {
    private Book() {}

    /** Returns its grids that are not empty. */
    public static List<Grid> read(Path path, Predicate<String> isHeading) throws IOException {
        List<Grid> grids = Files.isDirectory(path) ? folder(path, isHeading) : file(path, isHeading);
        return grids.stream().filter(grid -> !grid.lines().isEmpty()).toList();
    }

    private static List<Grid> file(Path file, Predicate<String> isHeading) throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = TextFile.bytes(in);
        }
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals("d0cf11e0")) {
            throw TextFile.refusal(
                    "the file", "is an old .xls workbook, or has a password. Save it as .xlsx without one.");
        }
        return start.equals("504b0304")
                ? XlsxReader.read(file)
                : List.of(Csv.read("", "", TextFile.decode(bytes), isHeading));
    }

    private static List<Grid> folder(Path folder, Predicate<String> isHeading) throws IOException {
        List<Grid> grids = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                String name = String.valueOf(file.getFileName());
                if (name.toLowerCase(Locale.ROOT).endsWith(".csv") && !name.startsWith(".") && !name.startsWith("~$")) {
                    grids.add(Csv.read(
                            name.substring(0, name.length() - ".csv".length()), name, text(file, name), isHeading));
                }
            }
        }
        return grids;
    }

    private static String text(Path file, String name) throws IOException {
        try {
            return TextFile.read(file);
        } catch (InvalidInputException e) {
            throw TextFile.refusal(name, e.errors().get(0).message());
        }
    }

    /** Writes tables as the CSV files of a folder that is new or empty, all of them or none. */
    public static void writeFolder(List<Sheet> sheets, Path folder) throws IOException {
        Map<String, AtomicFile.Content> files = new LinkedHashMap<>();
        sheets.forEach(sheet -> files.put(sheet.name() + ".csv", out -> Csv.write(sheet, out)));
        AtomicFile.writeFolder(folder, files);
    }
}
