package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.evaluator.solution.SolutionSnapshot;
import io.github.lcpsolver.core.search.parameters.Parameter;

/** What {@code hybrid} and {@code tabu} share: phases, and penalty weights that follow them. */
public abstract class CyclicSearch extends SearchWorker {
    private static final int MAX_PENALTY_INTERVAL = 50;
    private static final int ORDERS_PER_TRY_OF_INTERVAL = 8;

    public final PhaseSchedule phases;
    public final NeighbourSampler sampler;
    private final PenaltySchedule schedule;
    private final int penaltyInterval;
    private long tries;

    protected CyclicSearch(SharedSearchData shared, long seed, SearchConfig config) {
        super(shared, seed, config);
        phases = new PhaseSchedule(
                plan.orders(),
                config.parameters().get(Parameter.PHASE_EXPONENT),
                config.parameters().get(Parameter.QUENCH_SHARE));
        schedule = new PenaltySchedule(solution, penalties, config.parameters());
        sampler = new NeighbourSampler(this, phases);
        penaltyInterval = Math.min(MAX_PENALTY_INTERVAL, 1 + plan.orders() / ORDERS_PER_TRY_OF_INTERVAL);
    }

    /** Counts a try by each of the threads that share the solution, which must be committed. */
    protected final void advance(int threads, double progress) {
        phases.advance(threads, progress);
        if (++tries % penaltyInterval == 0) {
            boolean isValid = incumbent.totalSeverity(solution) == 0;
            if (isValid) {
                incumbent.update(solution);
            }
            schedule.update(phases, isValid, incumbent.isValid());
        }
    }

    /** Takes over the tours, the weights and the phase of another search. */
    protected final void follow(CyclicSearch leader) {
        SolutionSnapshot.copyTours(leader.solution, solution);
        schedule.set(leader.schedule);
        phases.set(leader.phases);
        incumbent.update(solution);
    }
}
