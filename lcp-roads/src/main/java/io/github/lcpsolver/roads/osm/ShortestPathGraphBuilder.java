package io.github.lcpsolver.roads.osm;

import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gives the roads their weights, and a node to each place. To keep through traffic off roads for local access, each
 * node at which such a road starts has a local copy. Those roads leave from the copies, and the step from a node to its
 * copy has a penalty, while the step back is free. A route thus pays each time that it enters such roads.
 */
final class ShortestPathGraphBuilder {
    /** The weight of a road is its seconds plus this for each metre, which settles ties for the shorter. */
    private static final double WEIGHT_PER_METRE = 0.001;

    private static final double LOCAL_ENTRY_WEIGHT = 3_600;
    private static final double LOCAL_WEIGHT_FACTOR = 10;

    private final LorryGraph roads;
    private final EdgeExplorer explorer;

    /** The local copy of each node, or the node itself if it has none. */
    private final int[] localCopy;

    private final ShortestPathGraph result;

    ShortestPathGraphBuilder(LorryGraph roads, List<Snap> snaps) {
        this.roads = roads;
        QueryGraph graph = QueryGraph.create(roads.base, snaps);
        explorer = graph.createEdgeExplorer();
        localCopy = new int[graph.getNodes()];
        int nextCopy = localCopy.length;
        for (int node = 0; node < localCopy.length; node++) {
            localCopy[node] = startsLocalRoad(node) ? nextCopy++ : node;
        }
        int[] targets = snaps.stream().mapToInt(Snap::getClosestNode).toArray();
        result = new ShortestPathGraph(
                IntStream.of(targets).map(node -> localCopy[node]).toArray(), targets);
    }

    ShortestPathGraph build() {
        for (int node = 0; node < localCopy.length; node++) {
            addRoads(node, false);
            if (localCopy[node] != node) {
                result.addEdge(localCopy[node], LOCAL_ENTRY_WEIGHT, 0, 0);
            }
            result.endNode();
        }
        for (int node = 0; node < localCopy.length; node++) {
            if (localCopy[node] != node) {
                addRoads(node, true);
                result.addEdge(node, 0, 0, 0);
                result.endNode();
            }
        }
        return result;
    }

    private boolean startsLocalRoad(int node) {
        for (EdgeIterator edge = explorer.setBaseNode(node); edge.next(); ) {
            if (edge.get(roads.localOnly)) {
                return true;
            }
        }
        return false;
    }

    private void addRoads(int node, boolean local) {
        for (EdgeIterator edge = explorer.setBaseNode(node); edge.next(); ) {
            double speed = edge.get(roads.metresPerSecond);
            if (speed > 0 && edge.get(roads.localOnly) == local) {
                double seconds = edge.getDistance() / speed;
                result.addEdge(
                        local ? localCopy[edge.getAdjNode()] : edge.getAdjNode(),
                        seconds * (local ? LOCAL_WEIGHT_FACTOR : 1) + WEIGHT_PER_METRE * edge.getDistance(),
                        edge.getDistance(),
                        seconds);
            }
        }
    }
}
