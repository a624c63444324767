package io.github.lcpsolver.core.search.hybrid;

import io.github.lcpsolver.core.model.SearchParameters;
import io.github.lcpsolver.core.solution.SolutionSnapshot;
import java.util.List;

/**
 * The cooperation of two threads, between their rounds. On a large problem they <em>share</em> one solution for most of
 * a cycle, each with a {@link Replica}, which nearly doubles its iterations. Otherwise they <em>race</em> with a
 * solution each, and the better one is kept.
 */
final class WorkerPair {
    /** The share of the lead that is carried from one round to the next. */
    private static final double LEAD_MEMORY = 0.95;

    private final HybridSearch first;
    private final HybridSearch second;
    private final SearchParameters parameters;

    /** The second worker's penalized cost less the first's, summed over the rounds with a fading memory. */
    private double leadOfFirst;

    private int checkpoint;

    WorkerPair(HybridSearch first, HybridSearch second) {
        this.first = first;
        this.second = second;
        parameters = first.parameters;
    }

    void synchronize(boolean isRepeatable) {
        first.penalties.shareWith(second.penalties);
        boolean haveShared = first.sharesSolution();
        for (HybridSearch worker : List.of(first, second)) {
            if (worker.replica != null) {
                worker.replica.catchUp();
            }
            worker.replica = null;
        }
        if (!mayShare(first) || !mayShare(second)) {
            race();
            return;
        }
        if (!haveShared) {
            copyFromLeader(costDifference());
        }
        second.solution.weights.set(first.solution.weights);
        List<Replica> replicas = Replica.link(first.solution, second.solution, isRepeatable);
        first.replica = replicas.get(0);
        second.replica = replicas.get(1);
    }

    private boolean mayShare(HybridSearch worker) {
        return worker.cycles.phase() < parameters.sharingPhase;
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
        if (reached > checkpoint) {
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
        SolutionSnapshot.copyTours(source.solution, target.solution);
        target.incumbent.update(target.solution);
    }
}
