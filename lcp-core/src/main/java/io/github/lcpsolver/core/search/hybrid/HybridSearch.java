package io.github.lcpsolver.core.search.hybrid;

import io.github.lcpsolver.core.extend.Ruin;
import io.github.lcpsolver.core.search.CyclicSearch;
import io.github.lcpsolver.core.search.SearchConfig;
import io.github.lcpsolver.core.search.SearchWorker;
import io.github.lcpsolver.core.search.SharedSearchData;
import io.github.lcpsolver.core.search.tabu.TabuStep;
import org.jspecify.annotations.Nullable;

/**
 * The algorithm {@code hybrid}: ruin and recreate, and moves of whole tours, under simulated annealing with adaptive
 * penalties. Each cycle but the first ends with a short tabu search from the incumbent.
 */
public final class HybridSearch extends CyclicSearch {
    /** The phase of a cycle at which its tabu search starts. */
    private static final double POLISH_PHASE = 0.99;

    /** While it shares its solution with another thread. */
    @Nullable
    Replica replica;

    private final AnnealingStep annealing;
    private final TabuStep tabu;
    private @Nullable WorkerPair pair;
    private int polishedCycle;
    private int polishIterationsLeft;

    public HybridSearch(SharedSearchData shared, long seed, SearchConfig config) {
        super(shared, seed, config);
        annealing = new AnnealingStep(this);
        tabu = new TabuStep(
                this,
                heuristics.stream()
                        .filter(one -> !(one.heuristic() instanceof Ruin))
                        .toList());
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
        if (isPolishing()) {
            tabu.step(parameters.polishCandidates);
            if (--polishIterationsLeft == 0) {
                incumbent.restore(solution);
            }
            return;
        }
        if (schedule.isTight() && config.exchangesStrings() && random.chance(parameters.exchangeChance)) {
            annealing.exchangeStrings();
        } else {
            annealing.step();
        }
        advance(progress);
        if (cycles.cycle() > polishedCycle && cycles.phase() >= POLISH_PHASE && !sharesSolution()) {
            polishedCycle = cycles.cycle();
            polishIterationsLeft = parameters.polishIterations;
            incumbent.restore(solution);
        }
    }

    boolean isPolishing() {
        return polishIterationsLeft > 0;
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
