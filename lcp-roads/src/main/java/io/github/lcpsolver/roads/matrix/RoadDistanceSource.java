package io.github.lcpsolver.roads.matrix;

import java.io.IOException;

/** Fills a matrix with the road distances and driving times between its places. */
public interface RoadDistanceSource {
    void fill(RoadMatrixBuilder matrix) throws IOException;
}
