package io.github.lcpsolver.core.search.hybrid;

import io.github.lcpsolver.core.search.CyclicSearch;
import io.github.lcpsolver.core.search.SearchConfig;
import io.github.lcpsolver.core.search.SearchWorker;
import io.github.lcpsolver.core.search.SharedSearchData;
import org.jspecify.annotations.Nullable;

/**
 * The algorithm {@code hybrid}: ruin and recreate, and moves of whole tours, under simulated annealing with adaptive
 * penalties.
 */
public final class HybridSearch extends CyclicSearch {
    /** While it shares its solution with another thread. */
    @Nullable
    Replica replica;

    private final AnnealingStep annealing;

    private @Nullable WorkerPair pair;

    public HybridSearch(SharedSearchData shared, long seed, SearchConfig config) {
        super(shared, seed, config);
        annealing = new AnnealingStep(this);
    }

    @Override
    public void start() {
        super.start();
        annealing.calibrate();
        for (int i = 0; i < parameters.startIterations; i++) {
            step(0);
        }
    }

    @Override
    public void step(double progress) {
        if (schedule.isTight() && config.exchangesStrings() && random.chance(parameters.exchangeChance)) {
            annealing.exchangeStrings();
        } else {
            annealing.step();
        }
        advance(progress);
    }

    @Override
    protected boolean sharesSolution() {
        return replica != null;
    }

    @Override
    public void endRound() {
        if (replica != null) {
            replica.endRound();
        }
    }

    @Override
    public void synchronizeWith(SearchWorker partner, boolean isRepeatable) {
        if (pair == null) {
            pair = new WorkerPair(this, (HybridSearch) partner);
        }
        pair.synchronize(isRepeatable);
    }

    @Override
    public int iterationsPerRound() {
        return Math.max(200, plan.orders() / 12);
    }
}
