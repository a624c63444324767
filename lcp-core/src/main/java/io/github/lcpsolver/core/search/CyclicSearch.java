package io.github.lcpsolver.core.search;

import java.util.List;

/** What {@code hybrid} and {@code tabu} share: cycles, and penalty weights that follow them. */
public abstract class CyclicSearch extends SearchWorker {
    public final CycleSchedule cycles;
    public final PenaltySchedule schedule;
    public final List<WorkerHeuristic> heuristics;
    private long tries;

    /** The penalty updates in a row at which the queues have cost nothing. */
    private long queueFreeUpdates;

    protected CyclicSearch(SharedSearchData shared, long seed, SearchConfig config) {
        super(shared, seed, config);
        cycles = new CycleSchedule(parameters);
        schedule = new PenaltySchedule(parameters);
        solution.weights.setTimeSurcharge(parameters.timeSurcharge);
        heuristics = config.heuristics().stream()
                .map(named -> WorkerHeuristic.of(named, counters))
                .toList();
    }

    /** Counts a try, and updates the weights when that is due. The solution must be committed. */
    protected final void advance(double progress) {
        cycles.advance(progress);
        if (++tries % parameters.penaltyInterval == 0) {
            updatePenalties();
        }
    }

    /** Returns the cost by which changes are judged. It leaves out the queues while they cost nothing. */
    public final double penalizedCost() {
        return queueFreeUpdates > parameters.queueFreeUpdates
                ? solution.penalizedCostWithoutQueues()
                : solution.penalizedCost();
    }

    /**
     * Turns a limit on that cost into one without the queues. A change is taken to save at most R / 2 of the
     * timetable's cost.
     */
    public final double withoutQueues(double limit) {
        return limit - Math.max(0, (double) solution.timetableCost() - solution.instance.nearest.meanRemoteness / 2);
    }

    /** Returns whether another thread changes the same solution, so that this one cannot go back to its incumbent. */
    protected boolean sharesSolution() {
        return false;
    }

    private void updatePenalties() {
        schedule.advance(cycles.cycle(), cycles.phase(), incumbent.totalSeverity(solution) == 0, incumbent.isValid());
        if (incumbent.isValid()) {
            penalties.seekRobustness(cycles.phase() <= solution.instance.parameters.tighteningPhase);
        }
        penalties.updateDeferral(schedule.defersOrders());
        penalties.updatePlannedCounts(schedule.isPlannedCountsStage());
        if (!sharesSolution() && schedule.enterFinalStage()) {
            penalties.update(parameters.finalPenaltyFactor, parameters.finalPenaltyFactor);
            incumbent.restore(solution);
        } else if (schedule.balancesWeights()) {
            penalties.balance();
        } else {
            penalties.update(schedule.increase(), schedule.decrease(), schedule.ceiling());
        }
        solution.weights.ofLoadCost = schedule.loadCostWeight(
                (double) plan.orders() / Math.max(1, solution.tours()), solution.instance.windows.any);
        boolean queuesAreFree = !schedule.isFinalStage()
                && !solution.instance.costModel.dependsOnTimetable()
                && solution.instance.stockTargets.isEmpty()
                && solution.penalizedCost() == solution.penalizedCostWithoutQueues();
        queueFreeUpdates = queuesAreFree ? queueFreeUpdates + 1 : 0;
    }
}
