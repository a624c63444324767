package io.github.lcpsolver.core.search.tabu;

import io.github.lcpsolver.core.search.CyclicSearch;
import io.github.lcpsolver.core.search.SearchConfig;
import io.github.lcpsolver.core.search.SharedSearchData;
import io.github.lcpsolver.core.search.parameters.Parameter;

/**
 * The algorithm {@code tabu}: a greedy start, then {@link TabuStep}s under adaptive penalties. The candidate list grows
 * through each cycle, from a short one that diversifies to a long one that intensifies.
 */
public final class TabuSearch extends CyclicSearch {
    private static final double FIRST_LIST_LENGTH = 1.5;

    private final TabuStep tabu;
    private final int lastListLength;

    public TabuSearch(SharedSearchData shared, long seed, SearchConfig config) {
        super(shared, seed, config);
        tabu = new TabuStep(this);
        lastListLength = config.parameters().whole(Parameter.CANDIDATES);
    }

    @Override
    public void step(double progress) {
        int tries = tabu.step((int) phases.interpolate(FIRST_LIST_LENGTH, lastListLength));
        for (int i = 0; i < tries; i++) {
            advance(1, progress);
        }
    }

    @Override
    public int iterationsPerRound() {
        return 20;
    }
}
