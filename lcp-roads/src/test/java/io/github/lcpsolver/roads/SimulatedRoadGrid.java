package io.github.lcpsolver.roads;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/**
 * Writes simulated roads over the area of {@code lcp generate}, for the timing in docs/roads.md. It runs as a single
 * source file. The roads are an uneven grid of 600 × 500 junctions, about 350 m apart.
 */
public final class SimulatedRoadGrid {
    private static final int ROWS = 600;
    private static final int COLUMNS = 500;

    private SimulatedRoadGrid() {}

    public static void main(String[] arguments) throws IOException {
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(Path.of(arguments[0]))) {
            out.write("<?xml version='1.0' encoding='UTF-8'?>\n<osm version='0.6' generator='simulated'>\n");
            for (int node = 0; node < ROWS * COLUMNS; node++) {
                int row = node / COLUMNS;
                float lat = 59.9f + 1.9f * (row + random.nextFloat() / 2) / ROWS;
                float lon = 8.1f + 3.3f * (node % COLUMNS + random.nextFloat() / 2) / COLUMNS;
                out.write("<node id='" + (node + 1) + "' lat='" + lat + "' lon='" + lon + "'/>\n");
            }
            for (int row = 0; row < ROWS; row++) {
                writeWay(out, row, row * COLUMNS, 1, COLUMNS);
            }
            for (int column = 0; column < COLUMNS; column++) {
                writeWay(out, ROWS + column, column, COLUMNS, ROWS);
            }
            out.write("</osm>\n");
        }
    }

    private static void writeWay(Writer out, int way, int firstNode, int step, int nodes) throws IOException {
        out.write("<way id='" + (way + 1) + "'>");
        for (int i = 0; i < nodes; i++) {
            out.write("<nd ref='" + (1 + firstNode + i * step) + "'/>");
        }
        String highway = way % 50 == 0 ? "primary" : way % 10 == 0 ? "tertiary" : "unclassified";
        out.write("<tag k='highway' v='" + highway + "'/>" + (way % 5 == 2 ? "<tag k='access' v='private'/>" : "")
                + "</way>\n");
    }
}
