package io.github.lcpsolver.core.extend;

/**
 * The first half of ruin and recreate: it takes orders out of the plan. The library puts them back, and judges the
 * result.
 */
@FunctionalInterface
public interface Ruin extends Heuristic {
    /** Changes the plan around an order, which need not be planned or movable. */
    void ruin(int order, Worksite site);
}
