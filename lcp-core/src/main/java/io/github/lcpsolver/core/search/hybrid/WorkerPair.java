package io.github.lcpsolver.core.search.hybrid;

import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.SearchParameters;
import io.github.lcpsolver.core.solution.SolutionSnapshot;
import io.github.lcpsolver.core.solution.UnassignedOrders;
import java.util.Arrays;

/**
 * The cooperation of two threads, between their rounds. Early in a cycle of a large problem they <em>partition</em> the
 * days of one solution, which doubles its iterations: tours of different days share no vehicle time and no ramp, so the
 * halves can be joined again. Otherwise they <em>race</em> with a solution each, and the better one is kept.
 */
final class WorkerPair {
    /** The share of the lead that is carried from one round to the next. */
    private static final double LEAD_MEMORY = 0.95;

    private final HybridSearch first;
    private final HybridSearch second;
    private final SearchParameters parameters;
    private final int[] workingDays;

    /** The second worker's penalized cost less the first's, summed over the rounds with a fading memory. */
    private double leadOfFirst;

    private int checkpoint;

    WorkerPair(HybridSearch first, HybridSearch second) {
        this.first = first;
        this.second = second;
        parameters = first.parameters;
        Instance instance = first.solution.instance;
        workingDays = Arrays.stream(first.plan.proximity.openShifts)
                .map(shift -> instance.shiftDay[shift])
                .distinct()
                .toArray();
    }

    void synchronize() {
        first.penalties.shareDeferralWeights(second.penalties);
        boolean werePartitioned = first.solution.locks.hasLockedDays();
        if (werePartitioned) {
            copy(second, first);
            copy(first, second);
            first.solution.locks.clear();
            second.solution.locks.clear();
        }
        if (!mayPartition(first) || !mayPartition(second)) {
            race();
            return;
        }
        if (!werePartitioned) {
            copyFromLeader(costDifference());
        }
        partition();
    }

    private boolean mayPartition(HybridSearch worker) {
        return workingDays.length >= parameters.minPartitionDays
                && worker.cycles.phase() < parameters.partitionPhase
                && !worker.isPolishing();
    }

    /** Locks a random half of the days, and of the unassigned orders, for each worker. */
    private void partition() {
        int[] days = workingDays.clone();
        first.random.shuffle(days, days.length);
        for (int i = 0; i < days.length; i++) {
            (i % 2 == 0 ? first : second).solution.locks.lockDay(days[i]);
        }
        UnassignedOrders unassigned = first.solution.unassigned;
        for (int i = 0; i < unassigned.count(); i++) {
            (first.random.chance(0.5) ? first : second).solution.locks.unassignedOrders[unassigned.order(i)] = true;
        }
        // If both moved animals between abattoirs, each shortfall would be made good twice and become a surplus.
        second.solution.locks.totals = first.solution.instance.abattoirs.size() > 1;
    }

    /** At each checkpoint of the cycle, the worker that has lately done worse takes over the other's solution. */
    private void race() {
        boolean finalStage = first.schedule.isFinalStage();
        if (finalStage != second.schedule.isFinalStage()) {
            // Their penalty weights are too different for their costs to be compared.
            leadOfFirst = 0;
            return;
        }
        leadOfFirst = (finalStage ? 0 : LEAD_MEMORY * leadOfFirst) + costDifference();
        int reached = (int) (first.cycles.phase() * parameters.raceCheckpoints);
        if (reached > checkpoint && !first.isPolishing() && !second.isPolishing()) {
            if (first.schedule.isTight() || second.schedule.isTight()) {
                shareValidIncumbent();
            } else {
                copyFromLeader(leadOfFirst);
            }
            leadOfFirst = 0;
        }
        checkpoint = reached;
    }

    /** On a tight problem the weights differ too much for a race, so only a valid incumbent is passed on. */
    private void shareValidIncumbent() {
        HybridSearch leader = first.incumbent.score().isBeatenBy(second.incumbent.score()) ? second : first;
        HybridSearch other = leader.equals(first) ? second : first;
        if (leader.incumbent.isValid()) {
            other.incumbent.update(leader.incumbent.restore(other.solution));
        }
    }

    private double costDifference() {
        return second.penalizedCost() - first.penalizedCost();
    }

    private void copyFromLeader(double lead) {
        copy(lead >= 0 ? first : second, lead >= 0 ? second : first);
    }

    private static void copy(HybridSearch source, HybridSearch target) {
        SolutionSnapshot.copyUnlocked(source.solution, target.solution);
        target.incumbent.update(target.solution);
    }
}
