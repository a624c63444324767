package io.github.lcpsolver.io.vrp;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/** The distances of a VRPLIB file, from its coordinates or from a matrix in any of TSPLIB's layouts. */
final class VrplibDistanceReader {
    private VrplibDistanceReader() {}

    /** Returns the distance matrix. With {@code unrounded}, the distances of EUC_2D are not rounded to integers. */
    static double[][] read(VrplibParser text, int nodes, boolean unrounded) {
        VrplibParser.KeywordEntry type = text.get("EDGE_WEIGHT_TYPE");
        return switch (type.value().toUpperCase(Locale.ROOT)) {
            case "EXPLICIT" -> explicitDistances(text, nodes);
            case "EUC_2D" ->
                euclideanDistances(text, nodes, distance -> unrounded ? distance : Math.floor(distance + 0.5));
            case "EXACT_2D" -> euclideanDistances(text, nodes, distance -> distance);
            case "FLOOR_2D" -> euclideanDistances(text, nodes, Math::floor);
            case "CEIL_2D" -> euclideanDistances(text, nodes, Math::ceil);
            default ->
                throw type.error(
                        type.value() + " is not supported. Use EUC_2D, EXACT_2D, FLOOR_2D, CEIL_2D or EXPLICIT.");
        };
    }

    /** Returns the rows of a section that has one for each node, by node. */
    static VrplibParser.NumberRow[] rowsByNode(VrplibParser.KeywordEntry section, int nodes, int cells) {
        Map<Integer, VrplibParser.NumberRow> rows = new TreeMap<>();
        for (VrplibParser.NumberRow row : section.rows()) {
            if (row.cells.length != cells) {
                throw row.error("has " + row.cells.length + " numbers, where " + cells + " are needed.");
            }
            if (rows.put(row.intInRange(0, 1, nodes), row) != null) {
                throw row.error("node " + row.intInRange(0, 1, nodes) + " is given twice.");
            }
        }
        if (rows.size() < nodes) {
            throw section.error("has " + rows.size() + " nodes, but DIMENSION is " + nodes + ". Was the file cut off?");
        }
        return rows.values().toArray(VrplibParser.NumberRow[]::new);
    }

    private static double[][] euclideanDistances(VrplibParser text, int nodes, DoubleUnaryOperator rounding) {
        if (text.find("EDGE_WEIGHT_SECTION").isPresent()) {
            throw text.get("EDGE_WEIGHT_SECTION").error("needs the EDGE_WEIGHT_TYPE EXPLICIT.");
        }
        VrplibParser.NumberRow[] points = rowsByNode(text.get("NODE_COORD_SECTION"), nodes, 3);
        double[][] table = new double[nodes][nodes];
        for (int i = 0; i < nodes; i++) {
            for (int j = 0; j < nodes; j++) {
                double x = points[i].cells[1] - points[j].cells[1];
                double y = points[i].cells[2] - points[j].cells[2];
                table[i][j] = rounding.applyAsDouble(Math.sqrt(x * x + y * y));
            }
        }
        return table;
    }

    private static double[][] explicitDistances(VrplibParser text, int nodes) {
        VrplibParser.KeywordEntry format = text.get("EDGE_WEIGHT_FORMAT");
        VrplibParser.KeywordEntry section = text.get("EDGE_WEIGHT_SECTION");
        String layout = format.value().toUpperCase(Locale.ROOT);
        boolean full = layout.equals("FULL_MATRIX");
        if (!full && !layout.matches("(LOWER|UPPER)(_DIAG)?_(ROW|COL)")) {
            throw format.error(layout + " is not a layout of TSPLIB, such as FULL_MATRIX or LOWER_ROW.");
        }
        boolean lower = layout.startsWith("LOWER") == layout.endsWith("ROW");
        int diagonalOffset = layout.contains("DIAG") ? 0 : 1;
        double[] cells = section.rows().stream()
                .flatMapToDouble(row -> Arrays.stream(row.cells))
                .toArray();
        long needed = full ? (long) nodes * nodes : nodes * (nodes + 1L - 2L * diagonalOffset) / 2;
        if (cells.length != needed) {
            throw section.error("has " + cells.length + " numbers, but " + layout + " of " + nodes + " nodes takes "
                    + needed + ".");
        }
        if (Arrays.stream(cells).anyMatch(cell -> cell < 0)) {
            throw section.error("has a negative distance.");
        }
        double[][] table = new double[nodes][nodes];
        int at = 0;
        for (int i = 0; i < nodes; i++) {
            int end = full || !lower ? nodes : i + 1 - diagonalOffset;
            for (int j = full || lower ? 0 : i + diagonalOffset; j < end; j++) {
                table[i][j] = cells[at++];
                table[j][i] = full ? table[j][i] : table[i][j];
            }
            table[i][i] = 0;
        }
        return table;
    }
}
