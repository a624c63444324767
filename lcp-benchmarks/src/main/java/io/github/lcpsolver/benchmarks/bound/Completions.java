package io.github.lcpsolver.benchmarks.bound;

/** Completion bounds: what a search knows of the other parts of the tours whose one part it labels. */
interface Completions {
    /** Returns a lower bound on the reduced cost of the parts that end at an order and leave room for some volume. */
    double leastCost(int order, long volume);
}
