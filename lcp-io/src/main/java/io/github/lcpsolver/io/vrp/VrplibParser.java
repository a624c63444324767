package io.github.lcpsolver.io.vrp;

import io.github.lcpsolver.api.internal.SpellingSuggester;
import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Limits;
import io.github.lcpsolver.io.file.TextFileReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses a VRPLIB file into keywords and the rows of their sections. It rejects keywords that LCP does not model. */
final class VrplibParser {
    private static final Pattern KEYWORD = Pattern.compile("([A-Za-z_][A-Za-z_0-9]*)\\s*:?\\s*(.*)", Pattern.DOTALL);
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");

    private static final List<String> KNOWN_KEYWORDS = List.of(
            "NAME",
            "COMMENT",
            "TYPE",
            "DIMENSION",
            "CAPACITY",
            "VEHICLES",
            "EDGE_WEIGHT_TYPE",
            "EDGE_WEIGHT_FORMAT",
            "NODE_COORD_TYPE",
            "DISPLAY_DATA_TYPE",
            "NODE_COORD_SECTION",
            "EDGE_WEIGHT_SECTION",
            "DEMAND_SECTION",
            "DEPOT_SECTION",
            "DISPLAY_DATA_SECTION",
            "DISTANCE",
            "SERVICE_TIME",
            "SERVICE_TIME_SECTION",
            "TIME_WINDOW_SECTION",
            "PRIZE_SECTION",
            "CAPACITY_SECTION",
            "VEHICLES_MAX_DURATION",
            "VEHICLES_DEPOT_SECTION",
            "VEHICLES_FIXED_COST_SECTION",
            "VEHICLES_UNIT_DISTANCE_COST_SECTION",
            "VEHICLES_ALLOWED_CLIENTS_SECTION");
    private static final List<String> TYPES =
            List.of("CVRP", "ACVRP", "DCVRP", "HFVRP", "VRPTW", "PCVRPTW", "SDVRPTW", "MDVRPTW");
    private static final String SUPPORTED = "LCP reads " + String.join(", ", TYPES) + ".";

    /** Pairs of a keyword substring and the name of the VRP variant that it indicates. */
    private static final List<Map.Entry<String, String>> UNSUPPORTED_VARIANTS = List.of(
            Map.entry("BACKHAUL", "backhauls (VRPB)"),
            Map.entry("PICKUP", "pickup and delivery"),
            Map.entry("RELEASE_TIME", "release times"),
            Map.entry("RELOAD", "reloading"),
            Map.entry("MUTUALLY_EXCLUSIVE", "groups of customers"),
            Map.entry("FIXED_EDGES", "fixed edges"));

    /** A keyword with the text after it, and the rows below it. */
    record KeywordEntry(String keyword, String value, int line, List<NumberRow> rows) {
        InvalidInputException error(String message) {
            return TextFileReader.invalidInput("line " + line + ", " + keyword, message);
        }

        /** Returns the number after the keyword, as the only cell of a row. */
        NumberRow asRow() {
            return new NumberRow(keyword, line, new double[] {parseNumber(value, line)});
        }

        int intInRange(int min, int max) {
            return asRow().intInRange(0, min, max);
        }

        /**
         * Returns the rows of a section that has one for each node or vehicle, in their order.
         *
         * @param cells the numbers in each row, the leading one included; 0 for any
         */
        NumberRow[] rowsByNumber(String kind, int count, int cells) {
            Map<Integer, NumberRow> byNumber = new TreeMap<>();
            for (NumberRow row : rows) {
                if (cells > 0 && row.cells.length != cells) {
                    throw row.error("has " + row.cells.length + " numbers, where " + cells + " are needed.");
                }
                if (byNumber.put(row.intInRange(0, 1, count), row) != null) {
                    throw row.error(kind + " " + row.intInRange(0, 1, count) + " is given twice.");
                }
            }
            if (byNumber.size() < count) {
                throw error("has " + byNumber.size() + " " + kind + "s, but "
                        + (kind.equals("node") ? "DIMENSION" : "VEHICLES") + " is " + count
                        + ". Was the file cut off?");
            }
            return byNumber.values().toArray(NumberRow[]::new);
        }
    }

    /** A line of numbers. */
    static final class NumberRow {
        final double[] cells;
        private final String section;
        private final int line;

        NumberRow(String section, int line, double[] cells) {
            this.section = section;
            this.line = line;
            this.cells = cells;
        }

        InvalidInputException error(String message) {
            return TextFileReader.invalidInput("line " + line + ", " + section, message);
        }

        int intInRange(int cell, int min, int max) {
            if (cells[cell] != Math.rint(cells[cell]) || cells[cell] < min || cells[cell] > max) {
                throw error(
                        Units.formatNumber(cells[cell]) + " must be a whole number from " + min + " to " + max + ".");
            }
            return (int) cells[cell];
        }

        double nonNegative(int cell) {
            if (cells[cell] < 0 || cells[cell] > Limits.COST) {
                throw error(Units.formatNumber(cells[cell]) + " must be from 0 to " + Units.formatNumber(Limits.COST)
                        + ".");
            }
            return cells[cell];
        }

        /** Returns the value of a row that has one, with or without a leading number. */
        double value() {
            return nonNegative(cells.length - 1);
        }
    }

    private final Map<String, KeywordEntry> entries = new HashMap<>();

    VrplibParser(String text) {
        KeywordEntry section = null;
        boolean ended = false;
        int lineNumber = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next().strip();
            lineNumber++;
            Matcher keyword = KEYWORD.matcher(line);
            if (line.isEmpty() || line.startsWith("#") || line.equals("\u001A")) {
                continue;
            }
            if (ended) {
                throw TextFileReader.invalidInput("line " + lineNumber, "text follows EOF. Remove it, or the EOF.");
            }
            if (line.equalsIgnoreCase("EOF")) {
                ended = true;
            } else if (keyword.matches()) {
                section = addEntry(keyword.group(1).toUpperCase(Locale.ROOT), keyword.group(2), lineNumber);
            } else if (section == null) {
                throw TextFileReader.invalidInput(
                        "line " + lineNumber, "this is neither a keyword nor in a section. Is it a VRPLIB file?");
            } else {
                section.rows().add(parseRow(section.keyword(), line, lineNumber));
            }
        }
    }

    Optional<KeywordEntry> find(String keyword) {
        return Optional.ofNullable(entries.get(keyword));
    }

    KeywordEntry get(String keyword) {
        return find(keyword).orElseThrow(() -> TextFileReader.invalidInput("the file", "has no " + keyword + "."));
    }

    /** Returns the TYPE in upper case. The default is CVRP. */
    String type() {
        return find("TYPE").map(entry -> entry.value().toUpperCase(Locale.ROOT)).orElse("CVRP");
    }

    /**
     * Returns a row for each node or vehicle: from a keyword's section, or its one value for all. None if neither is
     * there.
     */
    List<NumberRow> valuesOf(String keyword, String kind, int count) {
        Optional<KeywordEntry> section = find(keyword + "_SECTION");
        if (section.isPresent() && find(keyword).isPresent()) {
            throw get(keyword).error("is given beside " + keyword + "_SECTION. Remove one.");
        }
        return section.map(entry -> List.of(entry.rowsByNumber(kind, count, 2)))
                .or(() -> find(keyword).map(entry -> Collections.nCopies(count, entry.asRow())))
                .orElse(List.of());
    }

    /** Adds a keyword, and returns its entry if it starts a section, else null. */
    private @Nullable KeywordEntry addEntry(String keyword, String value, int line) {
        KeywordEntry entry = new KeywordEntry(keyword, value.replaceAll("^\"(.*)\"$", "$1"), line, new ArrayList<>());
        if (!KNOWN_KEYWORDS.contains(keyword)) {
            throw entry.error(UNSUPPORTED_VARIANTS.stream()
                    .filter(variant -> keyword.contains(variant.getKey()))
                    .findFirst()
                    .map(variant -> "this is a variant with " + variant.getValue() + ". " + SUPPORTED)
                    .orElse("unknown keyword. "
                            + SpellingSuggester.didYouMean(keyword, KNOWN_KEYWORDS)
                                    .orElse(SUPPORTED)));
        }
        if (keyword.equals("TYPE") && !TYPES.contains(entry.value().toUpperCase(Locale.ROOT))) {
            throw entry.error("the type " + entry.value() + " is not modelled. " + SUPPORTED);
        }
        if (keyword.equals("DIMENSION")) {
            // Refuses a file that is too large before its sections fill the memory.
            entry.intInRange(1, Limits.ORDERS);
        }
        if (entries.putIfAbsent(keyword, entry) != null && !keyword.equals("COMMENT")) {
            throw entry.error("is given twice. Remove one.");
        }
        if (keyword.endsWith("_SECTION") && !value.isEmpty()) {
            entry.rows().add(parseRow(keyword, value, line));
        }
        return keyword.endsWith("_SECTION") ? entry : null;
    }

    private static NumberRow parseRow(String section, String text, int line) {
        return new NumberRow(
                section,
                line,
                BLANKS.splitAsStream(text)
                        .mapToDouble(word -> parseNumber(word, line))
                        .toArray());
    }

    private static double parseNumber(String word, int line) {
        if (!NUMBER.matcher(word).matches()) {
            throw TextFileReader.invalidInput("line " + line, "\"" + word + "\" is not a number.");
        }
        return Double.parseDouble(word);
    }
}
