package io.github.lcpsolver.core.search.hybrid;

import io.github.lcpsolver.core.search.SearchConfig;
import io.github.lcpsolver.core.search.SearchWorker;
import io.github.lcpsolver.core.search.SharedSearchData;
import io.github.lcpsolver.core.search.tabu.TabuStep;
import org.jspecify.annotations.Nullable;

/**
 * The algorithm {@code hybrid}: ruin and recreate, and moves of whole tours, under simulated annealing with adaptive
 * penalties. Each cooling cycle but the first ends with a short tabu search from the incumbent.
 */
public final class HybridSearch extends SearchWorker {
    /** The phase of a cycle at which its tabu search starts. */
    private static final double POLISH_PHASE = 0.99;

    final CoolingSchedule cooling;
    final PenaltySchedule schedule;
    final AnnealingStep annealing;
    private final TabuStep tabu;
    private @Nullable WorkerPair pair;
    private long iterations;
    private int polishedCycle;
    private int polishIterationsLeft;

    public HybridSearch(SharedSearchData shared, long seed, SearchConfig config) {
        super(shared, seed, config);
        cooling = new CoolingSchedule(parameters);
        schedule = new PenaltySchedule(parameters);
        annealing = new AnnealingStep(this, cooling);
        tabu = new TabuStep(this);
    }

    @Override
    public void start() {
        super.start();
        double toursPerOrder = (double) Math.max(1, solution.tours()) / plan.orders();
        cooling.calibrate(solution.instance.nearest.meanRemoteness * toursPerOrder, plan.proximity.meanFarmSpacing);
        for (int i = 0; i < parameters.startIterations; i++) {
            step(0);
        }
    }

    @Override
    public void step(double progress) {
        if (isPolishing()) {
            tabu.step();
            if (--polishIterationsLeft == 0) {
                incumbent.restore(solution);
            }
            return;
        }
        cooling.advance(progress);
        if (schedule.isTight() && config.exchangesStrings() && random.chance(parameters.exchangeChance)) {
            annealing.exchangeStrings();
        } else {
            annealing.step(schedule.isTight());
        }
        if (++iterations % parameters.penaltyInterval == 0) {
            updatePenalties();
        }
        if (cooling.cycle() > polishedCycle && cooling.phase() >= POLISH_PHASE && !solution.locks.hasLockedDays()) {
            polishedCycle = cooling.cycle();
            polishIterationsLeft = parameters.polishIterations;
            incumbent.restore(solution);
            tabu.invalidateCache();
        }
    }

    private void updatePenalties() {

        schedule.advance(cooling.cycle(), cooling.phase(), incumbent.totalSeverity(solution) == 0, incumbent.isValid());
        penalties.updateDeferral(schedule.defersOrders());
        if (!solution.locks.hasLockedDays() && schedule.enterFinalStage()) {
            penalties.update(parameters.finalPenaltyFactor, parameters.finalPenaltyFactor);
            incumbent.restore(solution);
        } else if (schedule.balancesWeights()) {
            penalties.balance();
        } else {
            penalties.update(schedule.increase(), schedule.decrease(), schedule.ceiling());
        }
        annealing.reviewQueues(schedule.isFinalStage());
    }

    boolean isPolishing() {
        return polishIterationsLeft > 0;
    }

    @Override
    public void synchronizeWith(SearchWorker partner) {
        if (pair == null) {
            pair = new WorkerPair(this, (HybridSearch) partner);
        }
        pair.synchronize();
    }

    @Override
    public int iterationsPerRound() {
        return Math.max(200, plan.orders() / 12);
    }
}
