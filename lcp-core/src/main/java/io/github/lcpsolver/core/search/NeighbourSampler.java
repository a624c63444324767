package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.extend.Ruin;
import io.github.lcpsolver.core.model.SearchParameters;
import io.github.lcpsolver.core.model.SeededRandom;
import io.github.lcpsolver.core.model.TravelData;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.route.TourPath;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.solution.UnassignedOrders;
import io.github.lcpsolver.core.views.BestMoveSelector;
import java.util.List;

/** Draws an operator or a ruin and an order, and changes the solution by them. The caller commits or rolls back. */
public final class NeighbourSampler {
    private static final int DRAWS_FOR_A_MOVABLE_ORDER = 8;

    /** Added to the empty share of a vehicle, so that of two full tours the longer is chosen. */
    private static final double MIN_EMPTY_SHARE = 0.05;

    private final CyclicSearch search;
    private final Solution solution;
    private final SearchParameters parameters;
    private final SeededRandom random;
    private final BestMoveSelector selector;
    private final WorkerHeuristic[] heuristics;
    private final double[] cumulativeWeights;
    private int drawn;

    public NeighbourSampler(CyclicSearch search, List<WorkerHeuristic> heuristics) {
        this.search = search;
        this.heuristics = heuristics.toArray(WorkerHeuristic[]::new);
        solution = search.solution;
        parameters = search.parameters;
        random = search.random;
        selector = new BestMoveSelector(search.plan);
        cumulativeWeights = new double[this.heuristics.length];
    }

    /** Draws a heuristic by roulette wheel selection. Returns false if all weights are 0. */
    public boolean draw() {
        search.plan.updateStockSuspects();
        double total = 0;
        for (int i = 0; i < heuristics.length; i++) {
            double weight = heuristics[i].heuristic().weight(search.plan);
            if (!(weight >= 0) || Double.isInfinite(weight)) {
                throw new IllegalStateException(
                        heuristics[i].counter().name + " has the weight " + weight + ". It must be 0 or more.");
            }
            total += weight;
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
        return heuristics[drawn];
    }

    /**
     * Applies the drawn heuristic. Returns whether that has changed the solution, to a penalized cost without queues
     * below a limit.
     */
    public boolean apply(double limit) {
        boolean changed = drawn().heuristic() instanceof Ruin ruin
                ? ruinAndRecreate(ruin, limit)
                : move((Operator) drawn().heuristic(), limit);
        return changed && solution.penalizedCostWithoutQueues() < limit && !solution.isUnchanged();
    }

    private boolean ruinAndRecreate(Ruin ruin, double limit) {
        UnassignedOrders unassigned = solution.unassigned;
        TravelData travel = solution.instance.travel;
        boolean mayNeedForce = (unassigned.count() > 0 && !unassigned.isDeferring())
                || travel.hasMissingRoads()
                || (parameters.thoroughInsertion && travel.mayHaveShortcuts());
        boolean lacksRoom = search.schedule.isTight()
                && solution.violation(Constraint.UNASSIGNED) + solution.violation(Constraint.LOAD) > 0;
        double seedChance = unassigned.isDeferring() ? parameters.deferredSeedChance : parameters.unassignedSeedChance;
        int seed = solution.violation(Constraint.UNASSIGNED) > 0 && random.chance(seedChance)
                ? unassigned.order(random.below(unassigned.count()))
                : drawSeed();
        search.recreate.begin(seed);
        ruin.ruin(seed, search.applier.forOperator(drawn().counter().name));
        return search.recreate.reinsert(
                limit,
                mayNeedForce && random.chance(parameters.forceChance),
                lacksRoom && random.chance(parameters.overloadChance));
    }

    private boolean move(Operator operator, double limit) {
        selector.begin(limit - solution.penalizedCostWithoutQueues());
        selector.runOperator(operator, drawn().counter().name, drawSeed());
        return selector.applyBest();
    }

    /**
     * A seed is mostly the more promising of two orders. There is most to gain where a vehicle drives far with room to
     * spare; and early in a cycle at the remote orders, which decide what tours are needed.
     */
    private int drawSeed() {
        int order = randomOrder();
        int rival = randomOrder();
        if (random.chance(parameters.emptyLengthSeedChance)) {
            return emptyLengthPerStop(rival) > emptyLengthPerStop(order) ? rival : order;
        }
        int[] remoteness = solution.instance.nearest.remoteness;
        return remoteness[rival] > remoteness[order] && random.chance(1 - search.cycles.phase()) ? rival : order;
    }

    /** Returns the length of an order's tour × the share of the vehicle that is empty / its stops. */
    private double emptyLengthPerStop(int order) {
        if (!solution.isPlanned(order)) {
            return Double.POSITIVE_INFINITY;
        }
        TourPath path = solution.shiftOf(order).paths[solution.turnOf(order)];
        return (double) path.length
                * (1 + MIN_EMPTY_SHARE - path.shift.vehicle.loadFactor(path.volume, path.weightKg))
                / path.size;
    }

    private int randomOrder() {
        int order = random.below(search.plan.orders());
        for (int draws = 1; draws < DRAWS_FOR_A_MOVABLE_ORDER && solution.instance.earlier.isFixed(order); draws++) {
            order = random.below(search.plan.orders());
        }
        return order;
    }
}
