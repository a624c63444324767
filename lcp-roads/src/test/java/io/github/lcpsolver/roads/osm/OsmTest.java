package io.github.lcpsolver.roads.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.ResponsePath;
import com.graphhopper.storage.BaseGraph;
import io.github.lcpsolver.api.problem.Coordinates;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.TravelMatrix;
import io.github.lcpsolver.roads.PlacesOnlyProblems;
import io.github.lcpsolver.roads.RoadListener;
import io.github.lcpsolver.roads.Roads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Tests on a synthetic grid of roads a kilometre apart. With {@code -Dextract=FILE}, the matrix of a real extract is
 * compared with GraphHopper's own routes.
 */
class OsmTest {
    private static final int NODES_PER_SIDE = 22;
    private static final double LAT_STEP = 0.009;
    private static final double LON_STEP = 0.018;

    @TempDir
    static Path folder;

    private static Path grid;
    private final List<String> warnings = new ArrayList<>();

    /** The southernmost road is one-way to the east, and the westernmost is closed to lorries. */
    @BeforeAll
    static void writeGrid() throws IOException {
        StringBuilder xml = new StringBuilder("<?xml version='1.0' encoding='UTF-8'?><osm version='0.6'>");
        for (int node = 0; node < NODES_PER_SIDE * NODES_PER_SIDE; node++) {
            Coordinates at = at(node / NODES_PER_SIDE, node % NODES_PER_SIDE);
            xml.append("<node id='" + (node + 1) + "' lat='" + at.lat() + "' lon='" + at.lon() + "'/>");
        }
        for (int way = 0; way < 2 * NODES_PER_SIDE; way++) {
            xml.append("<way id='" + (way + 1) + "'>");
            for (int i = 0; i < NODES_PER_SIDE; i++) {
                xml.append("<nd ref='"
                        + (1
                                + (way < NODES_PER_SIDE
                                        ? way * NODES_PER_SIDE + i
                                        : i * NODES_PER_SIDE + way - NODES_PER_SIDE))
                        + "'/>");
            }
            xml.append("<tag k='highway' v='secondary'/>"
                    + (way == 0 ? "<tag k='oneway' v='yes'/>" : way == NODES_PER_SIDE ? "<tag k='hgv' v='no'/>" : "")
                    + "</way>");
        }
        grid = Files.writeString(folder.resolve("grid.osm"), xml + "</osm>");
    }

    @Test
    void aLorryKeepsToOneWayRoadsAndOffThoseClosedToIt() throws IOException {
        TravelMatrix matrix = measure(grid, List.of(at(0, 2.25), at(0, 2.75), at(3, 0.1), at(4, 0.1)));
        assertThat(matrix.metres(0, 1)).isCloseTo(500, within(10));
        assertThat(matrix.metres(1, 0)).isCloseTo(3500, within(20));
        assertThat(matrix.metres(2, 3)).isCloseTo(2800, within(20));
        assertThat(warnings).isEmpty();
    }

    @Test
    void cellsAgreeWithGraphHoppersOwnRoutes() throws IOException {
        Path extract = Path.of(System.getProperty("extract", grid.toString()));
        try (CachedGraphHopperGraph map =
                CachedGraphHopperGraph.open(extract, folder.resolve("cache"), (stage, done, steps) -> {})) {
            Random random = new Random(1);
            BaseGraph graph = map.hopper.getBaseGraph();
            List<Coordinates> positions = random.ints(0, graph.getNodes())
                    .mapToObj(node -> new Coordinates(
                            Math.min(
                                    graph.getBounds().maxLat,
                                    graph.getNodeAccess().getLat(node) + 1e-3 * random.nextDouble()),
                            Math.min(
                                    graph.getBounds().maxLon,
                                    graph.getNodeAccess().getLon(node) + 1e-3)))
                    .filter(at -> !route(map, at, at).hasErrors())
                    .limit(Integer.getInteger("places", 30))
                    .toList();
            TravelMatrix matrix = measure(extract, positions);
            for (int sample = 0; sample < 200; sample++) {
                int from = random.nextInt(positions.size());
                int to = random.nextInt(positions.size());
                ResponsePath route =
                        route(map, positions.get(from), positions.get(to)).getBest();
                assertThat((double) matrix.seconds(from, to)).isCloseTo((double) route.getTime() / 1000, within(1.0));
                assertThat((double) matrix.metres(from, to))
                        .isCloseTo(route.getDistance(), within(1 + 0.001 * route.getDistance()));
            }
        }
    }

    @Test
    void aPlaceFarFromARoadGivesAWarningAndOneOffTheMapIsRejected() throws IOException {
        measure(grid, List.of(at(1, 1), at(-2, 5)));
        assertThat(warnings).singleElement().asString().contains("f1", "200");
        assertThatThrownBy(() -> measure(grid, List.of(at(1, 1), at(-9, 5), new Coordinates(10, 60))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("f1", "f2", "outside the map");
    }

    @Test
    void aFileThatIsNoMapIsRefusedAndLeavesNoGraph() throws IOException {
        Path junk = Files.writeString(folder.resolve("junk.osm.pbf"), "not a map");
        Path cache = folder.resolve("other");
        assertThatThrownBy(() ->
                        Roads.osm(junk, cache).measure(PlacesOnlyProblems.at(List.of(at(1, 1))), RoadListener.NONE))
                .hasMessageContaining("not an OpenStreetMap file");
        assertThat(cache).isEmptyDirectory();
    }

    private TravelMatrix measure(Path extract, List<Coordinates> positions) throws IOException {
        return PlacesOnlyProblems.measure(Roads.osm(extract, folder.resolve("cache")), positions, warnings);
    }

    private static Coordinates at(double row, double column) {
        return new Coordinates(60 + LAT_STEP * row, 10 + LON_STEP * column);
    }

    private static GHResponse route(CachedGraphHopperGraph map, Coordinates from, Coordinates to) {
        return map.hopper.route(new GHRequest(from.lat(), from.lon(), to.lat(), to.lon())
                .setProfile(CachedGraphHopperGraph.PROFILE)
                .putHint("instructions", false));
    }
}
