package io.github.lcpsolver.roads.access;

/** Whether a lorry may use a road or pass a barrier. */
public enum Access {
    OPEN,
    /** Only to reach or leave a place that lies beyond it. */
    LOCAL,
    CLOSED
}
