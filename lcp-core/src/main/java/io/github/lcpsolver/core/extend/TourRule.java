package io.github.lcpsolver.core.extend;

import io.github.lcpsolver.api.Result;

/**
 * A rule or a cost of your own, on one tour at a time. It is asked millions of times, by all threads, so it must be
 * quick, and its answers must depend on the tour alone.
 */
public interface TourRule {
    /** Returns its name in violations. */
    String name();

    /** Returns by how much a tour breaks the rule, in any unit: 0 if it keeps it, and never less. */
    default int excess(TourFacts tour) {
        return 0;
    }

    /**
     * Returns what a tour costs besides, in the unit of the objective: 0 or more. The search minimizes the sum, but the
     * plan's cost stays that of the problem, and {@link Result#extraCost()} gives the rest.
     */
    default double cost(TourFacts tour) {
        return 0;
    }
}
