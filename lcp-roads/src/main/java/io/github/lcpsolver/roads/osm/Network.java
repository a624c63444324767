package io.github.lcpsolver.roads.osm;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.coll.MinHeapWithUpdate;
import io.github.lcpsolver.roads.survey.Survey;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The roads in flat arrays, for one search from each place to all the others. GraphHopper's {@code DijkstraOneToMany}
 * is made for its own preprocessing, and gives some wrong paths between snapped points.
 */
final class Network {
    private final int[] nodeOf;

    /** By node, and one more: its roads lie from this one on. */
    private final IntArrayList first = IntArrayList.from(0);

    private final IntArrayList target = new IntArrayList();

    /** By road, in threes: its weight, its metres and its seconds. */
    private final DoubleArrayList figures = new DoubleArrayList();

    Network(int[] nodeOf) {
        this.nodeOf = nodeOf;
    }

    void addRoad(int to, double weight, double metres, double seconds) {
        target.add(to);
        figures.add(weight, metres, seconds);
    }

    void endNode() {
        first.add(target.size());
    }

    /** Dijkstra's algorithm, which stops when it has settled every place. */
    final class Search {
        private final double[] weight = new double[first.size()];
        private final double[] metres = new double[first.size()];
        private final double[] seconds = new double[first.size()];
        private final BitSet wanted = new BitSet();
        private final MinHeapWithUpdate open = new MinHeapWithUpdate(first.size());

        void fillRow(int place, Survey survey) {
            Arrays.fill(weight, Double.POSITIVE_INFINITY);
            Arrays.stream(nodeOf).forEach(wanted::set);
            open.clear();
            reach(nodeOf[place], 0, 0, 0);
            for (int left = wanted.cardinality(); left > 0 && !open.isEmpty(); ) {
                int node = open.poll();
                left -= wanted.get(node) ? 1 : 0;
                wanted.clear(node);
                for (int road = first.get(node); road < first.get(node + 1); road++) {
                    reach(
                            target.get(road),
                            weight[node] + figures.get(3 * road),
                            metres[node] + figures.get(3 * road + 1),
                            seconds[node] + figures.get(3 * road + 2));
                }
            }
            for (int to = 0; to < nodeOf.length; to++) {
                if (Double.isFinite(weight[nodeOf[to]])) {
                    survey.set(place, to, metres[nodeOf[to]], seconds[nodeOf[to]]);
                }
            }
        }

        private void reach(int node, double byWeight, double byMetres, double bySeconds) {
            if (byWeight < weight[node]) {
                weight[node] = byWeight;
                metres[node] = byMetres;
                seconds[node] = bySeconds;
                if (open.contains(node)) {
                    open.update(node, (float) byWeight);
                } else {
                    open.push(node, (float) byWeight);
                }
            }
        }
    }
}
