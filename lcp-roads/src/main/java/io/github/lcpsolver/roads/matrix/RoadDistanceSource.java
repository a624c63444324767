package io.github.lcpsolver.roads.matrix;

import java.io.IOException;

/** A source of road distances. */
public interface RoadDistanceSource {
    void fill(RoadMatrixBuilder matrix) throws IOException;
}
