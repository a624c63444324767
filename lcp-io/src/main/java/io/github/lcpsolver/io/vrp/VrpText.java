package io.github.lcpsolver.io.vrp;

import io.github.lcpsolver.api.internal.Spelling;
import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.io.file.TextFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A VRPLIB file cut into its keywords and the rows of its sections. It refuses those that LCP does not model. */
final class VrpText {
    private static final Pattern KEYWORD = Pattern.compile("([A-Za-z_][A-Za-z_0-9]*)\\s*:?\\s*(.*)", Pattern.DOTALL);
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");

    private static final List<String> KNOWN = List.of(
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
            "DISPLAY_DATA_SECTION");

    /** By a part of the keyword. */
    private static final List<Map.Entry<String, String>> VARIANTS = List.of(
            Map.entry("TIME_WINDOW", "time windows (VRPTW)"),
            Map.entry("SERVICE_TIME", "service times"),
            Map.entry("DISTANCE", "a limit on a route's length (DCVRP)"),
            Map.entry("DURATION", "a limit on a route's duration"),
            Map.entry("BACKHAUL", "backhauls (VRPB)"),
            Map.entry("PICKUP", "pickup and delivery"),
            Map.entry("PRIZE", "prizes"),
            Map.entry("RELEASE_TIME", "release times"),
            Map.entry("CAPACITY_SECTION", "a mixed fleet"),
            Map.entry("VEHICLES_", "a mixed fleet"),
            Map.entry("FIXED_EDGES", "fixed edges"));

    /** A keyword with the text after it, and the rows below it. */
    record Entry(String keyword, String value, int line, List<Row> rows) {
        InvalidInputException refusal(String message) {
            return TextFile.refusal("line " + line + ", " + keyword, message);
        }

        int whole(int least, int most) {
            return new Row(keyword, line, new double[] {number(value, line)}).whole(0, least, most);
        }
    }

    /** A line of numbers. */
    static final class Row {
        final double[] cells;
        private final String section;
        private final int line;

        Row(String section, int line, double[] cells) {
            this.section = section;
            this.line = line;
            this.cells = cells;
        }

        InvalidInputException refusal(String message) {
            return TextFile.refusal("line " + line + ", " + section, message);
        }

        int whole(int cell, int least, int most) {
            if (cells[cell] != Math.rint(cells[cell]) || cells[cell] < least || cells[cell] > most) {
                throw refusal(
                        Units.number(cells[cell]) + " must be a whole number from " + least + " to " + most + ".");
            }
            return (int) cells[cell];
        }
    }

    private final Map<String, Entry> entries = new HashMap<>();

    VrpText(String text) {
        Entry section = null;
        boolean ended = false;
        int number = 0;
        for (String line : text.lines().map(String::strip).toList()) {
            number++;
            Matcher keyword = KEYWORD.matcher(line);
            if (line.isEmpty() || line.startsWith("#") || line.equals("\u001A")) {
                continue;
            }
            if (ended) {
                throw TextFile.refusal("line " + number, "text follows EOF. Remove it, or the EOF.");
            }
            if (line.equalsIgnoreCase("EOF")) {
                ended = true;
            } else if (keyword.matches()) {
                section = add(keyword.group(1).toUpperCase(Locale.ROOT), keyword.group(2), number);
            } else if (section == null) {
                throw TextFile.refusal(
                        "line " + number, "this is neither a keyword nor in a section. Is it a VRPLIB file?");
            } else {
                section.rows().add(row(section.keyword(), line, number));
            }
        }
    }

    Optional<Entry> find(String keyword) {
        return Optional.ofNullable(entries.get(keyword));
    }

    Entry get(String keyword) {
        return find(keyword).orElseThrow(() -> TextFile.refusal("the file", "has no " + keyword + "."));
    }

    /** Returns the entry if it is a section. */
    private @Nullable Entry add(String keyword, String value, int line) {
        Entry entry = new Entry(keyword, value.replaceAll("^\"(.*)\"$", "$1"), line, new ArrayList<>());
        if (!KNOWN.contains(keyword)) {
            throw entry.refusal(VARIANTS.stream()
                    .filter(variant -> keyword.contains(variant.getKey()))
                    .findFirst()
                    .map(variant -> "this is a variant with " + variant.getValue() + ". LCP reads the plain CVRP only.")
                    .orElse("unknown keyword. "
                            + Spelling.hint(keyword, KNOWN).orElse("LCP reads the plain CVRP in VRPLIB form only.")));
        }
        if (keyword.equals("TYPE") && !entry.value().toUpperCase(Locale.ROOT).matches("A?CVRP")) {
            throw entry.refusal("the type " + entry.value() + " is not modelled. LCP reads CVRP and ACVRP.");
        }
        if (entries.putIfAbsent(keyword, entry) != null && !keyword.equals("COMMENT")) {
            throw entry.refusal("is given twice. Remove one.");
        }
        if (keyword.endsWith("_SECTION") && !value.isEmpty()) {
            entry.rows().add(row(keyword, value, line));
        }
        return keyword.endsWith("_SECTION") ? entry : null;
    }

    private static Row row(String section, String text, int line) {
        return new Row(
                section,
                line,
                BLANKS.splitAsStream(text)
                        .mapToDouble(word -> number(word, line))
                        .toArray());
    }

    private static double number(String word, int line) {
        if (!NUMBER.matcher(word).matches()) {
            throw TextFile.refusal("line " + line, "\"" + word + "\" is not a number.");
        }
        return Double.parseDouble(word);
    }
}
