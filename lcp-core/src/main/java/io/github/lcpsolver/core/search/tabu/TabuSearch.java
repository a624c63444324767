package io.github.lcpsolver.core.search.tabu;

import io.github.lcpsolver.core.search.AbstractSearchWorker;
import io.github.lcpsolver.core.search.SearchConfig;
import io.github.lcpsolver.core.search.SharedSearchData;

/** The algorithm {@code tabu}: a greedy start, then the {@link TabuStep} under adaptive penalties. */
public final class TabuSearch extends AbstractSearchWorker {
    private static final double RISE = 1.05;
    private static final double FALL = 0.995;

    private final TabuStep engine;

    public TabuSearch(SharedSearchData shared, long seed, SearchConfig config) {
        super(shared, seed, config);
        engine = new TabuStep(this, config);
    }

    @Override
    public void start() {
        construct(recreate::construct);
    }

    @Override
    public void step(double progress) {
        engine.step();
        penalties.update(RISE, FALL);
    }

    @Override
    public int iterationsPerRound() {
        return 50;
    }
}
