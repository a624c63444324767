package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.evaluator.solution.Move;

/** Local search: it tries operators and ruins at random, and keeps each change that lowers the penalized cost. */
public final class Descent extends CyclicSearch {

    public Descent(SharedSearchData shared, long seed, SearchConfig config) {
        super(shared, seed, config);
    }

    /** Makes one try, at the weights as they are. */
    @Override
    public void step(double progress) {
        if (sampler.draw()) {
            long began = System.nanoTime();
            double limit = solution.penalizedCost() - Move.EPSILON;
            boolean improves = solution.commitIf(sampler.apply(limit) && solution.penalizedCost() < limit);
            sampler.drawn().report(improves, false);
            sampler.drawn().counter().recordTry(began);
        }
    }

    @Override
    public int iterationsPerRound() {
        return 200;
    }
}
