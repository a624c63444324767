package io.github.lcpsolver.core.search.tabu;

import io.github.lcpsolver.core.search.CyclicSearch;
import io.github.lcpsolver.core.search.SearchConfig;
import io.github.lcpsolver.core.search.SharedSearchData;

/**
 * The algorithm {@code tabu}: a greedy start, then {@link TabuStep}s under adaptive penalties. The candidate list grows
 * through each cycle, from a short one that diversifies to a long one that intensifies.
 */
public final class TabuSearch extends CyclicSearch {
    private final TabuStep tabu;

    public TabuSearch(SharedSearchData shared, long seed, SearchConfig config) {
        super(shared, seed, config);
        tabu = new TabuStep(this, heuristics);
    }

    @Override
    public void step(double progress) {
        int tries = tabu.step((int) cycles.interpolate(parameters.firstListLength, parameters.lastListLength));
        for (int i = 0; i < tries; i++) {
            advance(progress);
        }
    }

    @Override
    public int iterationsPerRound() {
        return 20;
    }
}
