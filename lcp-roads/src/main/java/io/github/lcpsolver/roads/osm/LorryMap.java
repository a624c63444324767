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
import io.github.lcpsolver.roads.survey.Survey;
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

/** GraphHopper's graph of an extract for a lorry, built once and then kept under the checksum of the extract. */
final class LorryMap implements AutoCloseable {
    static final String PROFILE = "lorry";

    /** A graph of another release of GraphHopper, or for another profile, is not the same graph. */
    private static final String EDITION = "lorry1-gh11-";

    private static final String TAGS =
            "road_access, car_access, hgv, max_width, max_height, car_average_speed, max_weight, max_weight_except";

    final GraphHopper hopper;

    private LorryMap(GraphHopper hopper) {
        this.hopper = hopper;
    }

    static LorryMap open(Path extract, Path cache, Survey.Meter meter) throws IOException {
        Path folder = cache.resolve(EDITION + checksum(extract));
        if (!Files.isDirectory(folder)) {
            meter.show("Building the graph", 0, 0);
            build(extract, folder);
        }
        GraphHopper hopper = configured(folder).setAllowWrites(false);
        try {
            if (hopper.load()) {
                return new LorryMap(hopper);
            }
        } catch (RuntimeException e) {
            throw new IOException("the cached graph is damaged. Delete " + folder, e);
        }
        throw new IOException("the cached graph is incomplete. Delete " + folder);
    }

    private static GraphHopper configured(Path folder) {
        return new GraphHopper()
                .setGraphHopperLocation(folder.toString())
                .setEncodedValuesString(TAGS)
                .setProfiles(new Profile(PROFILE).setCustomModel(GHUtility.loadCustomModelFromJar("truck.json")));
    }

    /** Builds beside the target and then renames, so that no run ever finds half a graph. */
    private static void build(Path extract, Path folder) throws IOException {
        Files.createDirectories(folder.toAbsolutePath().getParent());
        Path draft = Files.createTempDirectory(folder.toAbsolutePath().getParent(), ".draft-");
        try {
            GraphHopper hopper = configured(draft).setOSMFile(extract.toString());
            try {
                hopper.importOrLoad();
            } catch (RuntimeException e) {
                throw Survey.refusal(
                        "the extract",
                        "is not an OpenStreetMap file with roads (.osm.pbf, .osm or .osm.gz), or is cut off.");
            } finally {
                hopper.close();
            }
            Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException e) {
            // Another run may have built the same graph meanwhile.
            if (!Files.isDirectory(folder)) {
                throw e;
            }
        } finally {
            Helper.removeDir(draft.toFile());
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

    /** Puts the places on their nearest roads, and returns the roads with them. */
    Network network(List<Coordinates> positions, double mostSnap, Survey survey) {
        Weighting lorry = hopper.createWeighting(hopper.getProfile(PROFILE), new PMap());
        EdgeFilter usable = new DefaultSnapFilter(
                lorry, hopper.getEncodingManager().getBooleanEncodedValue(Subnetwork.key(PROFILE)));
        LocationIndexTree index = (LocationIndexTree) hopper.getLocationIndex();
        index.setMaxRegionSearch(2 * (int) Math.ceil(mostSnap / index.getMinResolutionInMeter()) + 2);
        List<Snap> snaps = positions.stream()
                .map(at -> index.findClosest(at.lat(), at.lon(), usable))
                .toList();
        for (int i = 0; i < snaps.size(); i++) {
            survey.snapped(i, snaps.get(i).isValid() ? snaps.get(i).getQueryDistance() : Double.POSITIVE_INFINITY);
        }
        survey.throwIfAny();
        QueryGraph graph = QueryGraph.create(hopper.getBaseGraph(), snaps);
        Weighting weighting = graph.wrapWeighting(lorry);
        Network network =
                new Network(snaps.stream().mapToInt(Snap::getClosestNode).toArray());
        EdgeExplorer explorer = graph.createEdgeExplorer();
        for (int node = 0; node < graph.getNodes(); node++) {
            for (EdgeIterator edge = explorer.setBaseNode(node); edge.next(); ) {
                double weight = weighting.calcEdgeWeight(edge, false);
                if (Double.isFinite(weight)) {
                    network.addRoad(
                            edge.getAdjNode(),
                            weight,
                            edge.getDistance(),
                            (double) weighting.calcEdgeMillis(edge, false) / 1000);
                }
            }
            network.endNode();
        }
        return network;
    }

    @Override
    public void close() {
        hopper.close();
    }
}
