package io.github.lcpsolver.core.extend;

/**
 * A construction heuristic: it builds the first plan of each thread. The library then places the orders that it has
 * left out.
 */
@FunctionalInterface
public interface Start {
    /** Adds tours to a plan that has none, or only those of an earlier plan. Threads may call it at once. */
    void build(Worksite site);
}
