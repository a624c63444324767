package io.github.lcpsolver.core.search.tabu;

import io.github.lcpsolver.core.search.SearchConfig;
import io.github.lcpsolver.core.search.SearchWorker;
import io.github.lcpsolver.core.search.SharedSearchData;

/** The algorithm {@code tabu}: a greedy start, then {@link TabuStep}s under adaptive penalties. */
public final class TabuSearch extends SearchWorker {
    private final TabuStep tabu;

    public TabuSearch(SharedSearchData shared, long seed, SearchConfig config) {
        super(shared, seed, config);
        tabu = new TabuStep(this);
    }

    @Override
    public void step(double progress) {
        tabu.step();
        penalties.update(parameters.tabuPenaltyIncrease, parameters.tabuPenaltyDecrease);
    }

    @Override
    public int iterationsPerRound() {
        return 50;
    }
}
