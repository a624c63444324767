package io.github.lcpsolver.roads.osm;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.coll.MinHeapWithUpdate;
import io.github.lcpsolver.roads.matrix.RoadMatrixBuilder;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The road graph in flat adjacency arrays, for one Dijkstra search from each place to all the others. GraphHopper's
 * {@code DijkstraOneToMany} is made for its own preprocessing, and gives some wrong paths between snapped points.
 */
final class ShortestPathGraph {
    /** Three doubles in the search, and two ints and a float in its queue. */
    private static final long SEARCH_BYTES_PER_NODE = 36;

    private final int[] sourceOfPlace;
    private final int[] targetOfPlace;

    /** The edges of node n are firstEdge[n] up to, but not including, firstEdge[n + 1]. */
    private final IntArrayList firstEdge = IntArrayList.from(0);

    private final IntArrayList edgeTarget = new IntArrayList();

    /** The weight, metres and seconds of edge e are at 3e, 3e + 1 and 3e + 2. */
    private final DoubleArrayList edgeValues = new DoubleArrayList();

    ShortestPathGraph(int[] sourceOfPlace, int[] targetOfPlace) {
        this.sourceOfPlace = sourceOfPlace;
        this.targetOfPlace = targetOfPlace;
    }

    void addEdge(int to, double weight, double metres, double seconds) {
        edgeTarget.add(to);
        edgeValues.add(weight, metres, seconds);
    }

    void endNode() {
        firstEdge.add(edgeTarget.size());
    }

    long bytesPerSearch() {
        return SEARCH_BYTES_PER_NODE * firstEdge.size();
    }

    /** Dijkstra's algorithm, which stops when it has settled every place. Each thread needs its own. */
    final class DijkstraSearch {
        private final double[] weight = new double[firstEdge.size()];
        private final double[] metres = new double[firstEdge.size()];
        private final double[] seconds = new double[firstEdge.size()];
        private final BitSet unsettledTargets = new BitSet();
        private final MinHeapWithUpdate queue = new MinHeapWithUpdate(firstEdge.size());

        void fillRow(int place, RoadMatrixBuilder matrix) {
            Arrays.fill(weight, Double.POSITIVE_INFINITY);
            Arrays.stream(targetOfPlace).forEach(unsettledTargets::set);
            queue.clear();
            relax(sourceOfPlace[place], 0, 0, 0);
            for (int left = unsettledTargets.cardinality(); left > 0 && !queue.isEmpty(); ) {
                int node = queue.poll();
                left -= unsettledTargets.get(node) ? 1 : 0;
                unsettledTargets.clear(node);
                for (int edge = firstEdge.get(node); edge < firstEdge.get(node + 1); edge++) {
                    relax(
                            edgeTarget.get(edge),
                            weight[node] + edgeValues.get(3 * edge),
                            metres[node] + edgeValues.get(3 * edge + 1),
                            seconds[node] + edgeValues.get(3 * edge + 2));
                }
            }
            for (int to = 0; to < targetOfPlace.length; to++) {
                if (Double.isFinite(weight[targetOfPlace[to]])) {
                    matrix.set(place, to, metres[targetOfPlace[to]], seconds[targetOfPlace[to]]);
                }
            }
        }

        private void relax(int node, double pathWeight, double pathMetres, double pathSeconds) {
            if (pathWeight < weight[node]) {
                weight[node] = pathWeight;
                metres[node] = pathMetres;
                seconds[node] = pathSeconds;
                if (queue.contains(node)) {
                    queue.update(node, (float) pathWeight);
                } else {
                    queue.push(node, (float) pathWeight);
                }
            }
        }
    }
}
