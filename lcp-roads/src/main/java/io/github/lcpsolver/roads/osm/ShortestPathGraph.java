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
    private final int[] nodeOfPlace;

    /** The edges of node n are firstEdge[n] up to, but not including, firstEdge[n + 1]. */
    private final IntArrayList firstEdge = IntArrayList.from(0);

    private final IntArrayList edgeTarget = new IntArrayList();

    /** The weight, metres and seconds of edge e are at 3e, 3e + 1 and 3e + 2. */
    private final DoubleArrayList edgeValues = new DoubleArrayList();

    ShortestPathGraph(int[] nodeOfPlace) {
        this.nodeOfPlace = nodeOfPlace;
    }

    void addEdge(int to, double weight, double metres, double seconds) {
        edgeTarget.add(to);
        edgeValues.add(weight, metres, seconds);
    }

    void endNode() {
        firstEdge.add(edgeTarget.size());
    }

    /** Dijkstra's algorithm, which stops when it has settled every place. */
    final class DijkstraSearch {
        private final double[] weight = new double[firstEdge.size()];
        private final double[] metres = new double[firstEdge.size()];
        private final double[] seconds = new double[firstEdge.size()];
        private final BitSet unsettledTargets = new BitSet();
        private final MinHeapWithUpdate queue = new MinHeapWithUpdate(firstEdge.size());

        void fillRow(int place, RoadMatrixBuilder matrix) {
            Arrays.fill(weight, Double.POSITIVE_INFINITY);
            Arrays.stream(nodeOfPlace).forEach(unsettledTargets::set);
            queue.clear();
            relax(nodeOfPlace[place], 0, 0, 0);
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
            for (int to = 0; to < nodeOfPlace.length; to++) {
                if (Double.isFinite(weight[nodeOfPlace[to]])) {
                    matrix.set(place, to, metres[nodeOfPlace[to]], seconds[nodeOfPlace[to]]);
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
