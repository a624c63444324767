package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.evaluator.solution.UnassignedOrders;
import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.extend.Ruin;
import io.github.lcpsolver.core.random.SeededRandom;
import io.github.lcpsolver.core.search.insertion.LocalSearch;
import io.github.lcpsolver.core.search.parameters.Parameter;
import io.github.lcpsolver.core.search.views.BestMoveSelector;
import java.util.List;

/** Draws an operator or a ruin and an order, and changes the solution by them. The caller commits or rolls back. */
public final class NeighbourSampler {
    private static final int DRAWS_FOR_A_MOVABLE_ORDER = 8;
    private static final double UNASSIGNED_SEED_CHANCE = 0.3;

    /** The weight of the latest descent in their mean gain. */
    private static final double SMOOTHING = 0.01;

    public final List<WorkerHeuristic> heuristics;
    private final SearchWorker search;
    private final PhaseSchedule phases;
    private final Solution solution;
    private final SeededRandom random;
    private final BestMoveSelector selector;
    private final LocalSearch localSearch;
    private final double descentMargin;
    private final double[] cumulativeWeights;
    private int drawn;
    private double meanGain;

    NeighbourSampler(SearchWorker search, PhaseSchedule phases) {
        this.search = search;
        this.phases = phases;
        heuristics = search.config.heuristics().stream()
                .map(named -> WorkerHeuristic.of(named, search))
                .toList();
        solution = search.solution;
        random = search.random;
        selector = new BestMoveSelector(search.plan);
        localSearch = new LocalSearch(
                solution, search.plan.proximity, search.config.parameters().whole(Parameter.NEIGHBOURS));
        descentMargin = search.config.parameters().get(Parameter.DESCENT_MARGIN);
        cumulativeWeights = new double[heuristics.size()];
    }

    /** Draws a heuristic by roulette wheel selection. Returns false if all weights are 0. */
    public boolean draw() {
        double total = 0;
        for (int i = 0; i < cumulativeWeights.length; i++) {
            total += heuristics.get(i).weight(search.plan);
            cumulativeWeights[i] = total;
        }
        double threshold = random.fraction() * total;
        drawn = 0;
        while (total > 0 && cumulativeWeights[drawn] < threshold) {
            drawn++;
        }
        return total > 0;
    }

    public WorkerHeuristic drawn() {
        return heuristics.get(drawn);
    }

    /**
     * Applies the drawn heuristic, and returns whether the change may bring the penalized cost below a limit. The docks
     * have not been dispatched: a change is taken to save at most R / 2 of the cost that only a timetable shows.
     */
    public boolean apply(double limit) {
        double withoutQueues =
                limit - Math.max(0, (double) solution.timetableCost() - solution.instance.nearest.meanRemoteness / 2);
        boolean changed = drawn().heuristic() instanceof Ruin ruin
                ? ruinAndRecreate(ruin, withoutQueues)
                : move((Operator) drawn().heuristic(), withoutQueues);
        return changed && solution.penalizedCostWithoutQueues() < withoutQueues && !solution.isUnchanged();
    }

    /** The recreate step may exceed the limit by a multiple of what the descent after it gains on average. */
    private boolean ruinAndRecreate(Ruin ruin, double limit) {
        UnassignedOrders unassigned = solution.unassigned;
        int seed = solution.violation(Constraint.UNASSIGNED) > 0 && random.chance(UNASSIGNED_SEED_CHANCE)
                ? unassigned.order(random.below(unassigned.count()))
                : drawSeed(false);
        search.recreate.begin(seed);
        ruin.ruin(seed, search.applier.forOperator(drawn().counter().name));
        if (!search.recreate.reinsert(limit + descentMargin * meanGain) || solution.isUnchanged()) {
            return false;
        }
        double before = solution.penalizedCostWithoutQueues();
        localSearch.run();
        meanGain += SMOOTHING * (before - solution.penalizedCostWithoutQueues() - meanGain);
        return true;
    }

    private boolean move(Operator operator, double limit) {
        selector.begin(limit - solution.penalizedCostWithoutQueues());
        selector.runOperator(operator, drawn().counter().name, drawSeed(true));
        return selector.applyBest();
    }

    /** With the chance 1 − phase a seed is the remoter of two orders, since those decide what tours are needed. */
    private int drawSeed(boolean planned) {
        int order = randomOrder(planned);
        int rival = randomOrder(planned);
        int[] remoteness = solution.instance.nearest.remoteness;
        return remoteness[rival] > remoteness[order] && random.chance(1 - phases.phase()) ? rival : order;
    }

    /** Returns an order that is not fixed and, if so asked, is in a tour, unless those are rare. */
    private int randomOrder(boolean planned) {
        int order = 0;
        for (int draws = 0; draws < DRAWS_FOR_A_MOVABLE_ORDER; draws++) {
            order = random.below(search.plan.orders());
            if (planned ? search.plan.isMovable(order) : !solution.instance.earlier.isFixed(order)) {
                break;
            }
        }
        return order;
    }
}
