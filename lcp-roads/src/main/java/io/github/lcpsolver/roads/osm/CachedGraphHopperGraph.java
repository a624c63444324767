package io.github.lcpsolver.roads.osm;

import com.graphhopper.GraphHopper;
import com.graphhopper.config.Profile;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.util.DefaultSnapFilter;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.index.LocationIndexTree;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.GHUtility;
import com.graphhopper.util.Helper;
import com.graphhopper.util.PMap;
import io.github.lcpsolver.api.problem.Coordinates;
import io.github.lcpsolver.roads.matrix.RoadMatrixBuilder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** GraphHopper's lorry graph of an OpenStreetMap extract, cached on disk under the extract's checksum. */
final class CachedGraphHopperGraph implements AutoCloseable {
    static final String PROFILE = "lorry";

    /** Change this with the GraphHopper version or the profile, so that old cached graphs are not reused. */
    private static final String CACHE_KEY_PREFIX = "lorry1-gh11-";

    private static final String ENCODED_VALUES =
            "road_access, car_access, hgv, max_width, max_height, car_average_speed, max_weight, max_weight_except";

    final GraphHopper hopper;

    private CachedGraphHopperGraph(GraphHopper hopper) {
        this.hopper = hopper;
    }

    static CachedGraphHopperGraph open(Path extract, Path cache, RoadMatrixBuilder.ProgressCallback progress)
            throws IOException {
        Path folder = cache.resolve(CACHE_KEY_PREFIX + checksum(extract));
        if (!Files.isDirectory(folder)) {
            progress.report("Building the graph", 0, 0);
            build(extract, folder);
        }
        GraphHopper hopper = newGraphHopper(folder).setAllowWrites(false);
        try {
            if (hopper.load()) {
                return new CachedGraphHopperGraph(hopper);
            }
        } catch (RuntimeException e) {
            throw new IOException("the cached graph is damaged. Delete " + folder, e);
        }
        throw new IOException("the cached graph is incomplete. Delete " + folder);
    }

    private static GraphHopper newGraphHopper(Path folder) {
        return new GraphHopper()
                .setGraphHopperLocation(folder.toString())
                .setEncodedValuesString(ENCODED_VALUES)
                .setProfiles(new Profile(PROFILE).setCustomModel(GHUtility.loadCustomModelFromJar("truck.json")));
    }

    /** Builds in a temporary folder and then renames it, so that no process ever loads an incomplete graph. */
    private static void build(Path extract, Path folder) throws IOException {
        Files.createDirectories(folder.toAbsolutePath().getParent());
        Path temporary = Files.createTempDirectory(folder.toAbsolutePath().getParent(), ".draft-");
        try {
            GraphHopper hopper = newGraphHopper(temporary).setOSMFile(extract.toString());
            try {
                hopper.importOrLoad();
            } catch (RuntimeException e) {
                throw RoadMatrixBuilder.invalidInput(
                        "the extract",
                        "is not an OpenStreetMap file with roads (.osm.pbf, .osm or .osm.gz), or is cut off.");
            } finally {
                hopper.close();
            }
            Files.move(temporary, folder, StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException e) {
            // Another run may have built the same graph meanwhile.
            if (!Files.isDirectory(folder)) {
                throw e;
            }
        } finally {
            Helper.removeDir(temporary.toFile());
        }
    }

    private static String checksum(Path file) throws IOException {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest(), 0, 12);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256.", e);
        }
    }

    /** Snaps each place to its nearest road, and returns the graph with a node at each snapped point. */
    ShortestPathGraph toShortestPathGraph(List<Coordinates> positions, double maxSnapMetres, RoadMatrixBuilder matrix) {
        Weighting lorryWeighting = hopper.createWeighting(hopper.getProfile(PROFILE), new PMap());
        EdgeFilter snapFilter = new DefaultSnapFilter(
                lorryWeighting, hopper.getEncodingManager().getBooleanEncodedValue(Subnetwork.key(PROFILE)));
        LocationIndexTree index = (LocationIndexTree) hopper.getLocationIndex();
        index.setMaxRegionSearch(2 * (int) Math.ceil(maxSnapMetres / index.getMinResolutionInMeter()) + 2);
        List<Snap> snaps = positions.stream()
                .map(at -> index.findClosest(at.lat(), at.lon(), snapFilter))
                .toList();
        for (int i = 0; i < snaps.size(); i++) {
            matrix.checkSnapDistance(
                    i, snaps.get(i).isValid() ? snaps.get(i).getQueryDistance() : Double.POSITIVE_INFINITY);
        }
        matrix.throwIfErrors();
        QueryGraph graph = QueryGraph.create(hopper.getBaseGraph(), snaps);
        Weighting weighting = graph.wrapWeighting(lorryWeighting);
        ShortestPathGraph result = new ShortestPathGraph(
                snaps.stream().mapToInt(Snap::getClosestNode).toArray());
        EdgeExplorer explorer = graph.createEdgeExplorer();
        for (int node = 0; node < graph.getNodes(); node++) {
            for (EdgeIterator edge = explorer.setBaseNode(node); edge.next(); ) {
                double weight = weighting.calcEdgeWeight(edge, false);
                if (Double.isFinite(weight)) {
                    result.addEdge(
                            edge.getAdjNode(),
                            weight,
                            edge.getDistance(),
                            (double) weighting.calcEdgeMillis(edge, false) / 1000);
                }
            }
            result.endNode();
        }
        return result;
    }

    @Override
    public void close() {
        hopper.close();
    }
}
