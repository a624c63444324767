package io.github.lcpsolver.roads;

/** Hears how the measuring of roads goes. It is called on the thread that asked. */
public interface RoadListener {
    /** Listens to nothing. */
    RoadListener NONE = new RoadListener() {};

    /**
     * Is told of a place that lies far from a road or that no road joins to the others, and of distances that are only
     * estimated.
     */
    default void onWarning(String warning) {}

    /** Is told how many of a stage's steps are done. A stage of unknown length has 0 steps. */
    default void onProgress(String stage, int done, int steps) {}
}
