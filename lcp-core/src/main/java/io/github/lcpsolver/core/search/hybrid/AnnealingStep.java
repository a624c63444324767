package io.github.lcpsolver.core.search.hybrid;

import io.github.lcpsolver.core.extend.Acceptance;
import io.github.lcpsolver.core.extend.Course;
import io.github.lcpsolver.core.extend.Heuristic;
import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.extend.Ruin;
import io.github.lcpsolver.core.model.SearchParameters;
import io.github.lcpsolver.core.model.SeededRandom;
import io.github.lcpsolver.core.model.TravelData;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.search.OperatorCounters;
import io.github.lcpsolver.core.search.SearchConfig;
import io.github.lcpsolver.core.search.SearchWorker;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.solution.UnassignedOrders;
import io.github.lcpsolver.core.views.BestMoveSelector;
import java.util.random.RandomGenerator;

/** One iteration of simulated annealing: it draws a ruin or an operator, applies it, and keeps or undoes the change. */
final class AnnealingStep implements Course {
    private static final int DRAWS_FOR_AN_UNLOCKED_ORDER = 8;

    private final SearchWorker worker;
    private final Solution solution;
    private final SearchParameters parameters;
    private final SeededRandom random;
    private final CoolingSchedule cooling;
    private final Acceptance acceptance;
    private final BestMoveSelector selector;
    private final StringExchange exchange;
    private final Heuristic[] heuristics;
    private final OperatorCounters.Counter[] counters;
    private final double[] cumulativeWeights;

    /** The penalty updates in a row at which the queues have cost nothing. */
    private long queueFreeUpdates;

    /** The penalized cost at the start of this iteration. */
    private double current;

    AnnealingStep(SearchWorker worker, CoolingSchedule cooling) {
        this.worker = worker;
        this.cooling = cooling;
        solution = worker.solution;
        parameters = worker.parameters;
        random = worker.random;
        acceptance = worker.config.acceptance().get();
        selector = new BestMoveSelector(worker.plan, BestMoveSelector.Scorer.DELTA_COST);
        exchange = new StringExchange(worker.plan);
        heuristics = worker.config.annealingHeuristics().toArray(Heuristic[]::new);
        counters = worker.counters.of(heuristics);
        cumulativeWeights = new double[heuristics.length];
    }

    void step(boolean isTight) {
        worker.plan.updateStockSuspects();
        int drawn = drawHeuristic();
        if (drawn < 0) {
            return;
        }
        long began = System.nanoTime();
        current = penalizedCost();
        double limit = current + acceptance.allowance(this);
        // Assume that a change saves at most R / 2 of the timetable's cost, and reject it early if that is too little.
        double limitWithoutQueues =
                limit - Math.max(0, (double) solution.timetableCost() - solution.instance.nearest.meanRemoteness / 2);
        long totals = lockedTotalsChecksum();
        boolean changed = heuristics[drawn] instanceof Ruin ruin
                ? ruinAndRecreate(ruin, counters[drawn].name, limitWithoutQueues, isTight)
                : move((Operator) heuristics[drawn], counters[drawn].name, limitWithoutQueues);
        boolean accepted = keepOrUndo(
                changed
                        && solution.penalizedCostWithoutQueues() < limitWithoutQueues
                        && !solution.isUnchanged()
                        && lockedTotalsChecksum() == totals,
                limit);
        counters[drawn].successes += accepted ? 1 : 0;
        counters[drawn].recordTry(began);
    }

    /** The other kind of iteration: many draws of a {@link StringExchange}. */
    void exchangeStrings() {
        long began = System.nanoTime();
        long totals = lockedTotalsChecksum();
        boolean accepted = false;
        current = penalizedCost();
        for (int draws = parameters.exchangesPerIteration; draws > 0; draws--) {
            double allowance = acceptance.allowance(this);
            if (exchange.tryOnce(allowance) && keepOrUndo(lockedTotalsChecksum() == totals, current + allowance)) {
                current = penalizedCost();
                accepted = true;
            }
        }
        OperatorCounters.Counter counter = worker.counters.of(SearchConfig.STRING_EXCHANGE);
        counter.successes += accepted ? 1 : 0;
        counter.recordTry(began);
    }

    /**
     * Keeps a change that passes without the queues if it also passes with them. The incumbent sees it either way,
     * since a better timetable than the dispatcher's may make it valid.
     */
    private boolean keepOrUndo(boolean passesWithoutQueues, double limit) {
        boolean passes = passesWithoutQueues && penalizedCost() < limit;
        if (passesWithoutQueues) {
            worker.incumbent.update(solution);
        }
        if (passes) {
            solution.commit();
        } else {
            solution.rollBack();
        }
        return passes;
    }

    /** Returns the cost by which changes are accepted. It leaves the queues out while they have long cost nothing. */
    double penalizedCost() {
        return queueFreeUpdates > parameters.queueFreeUpdates
                ? solution.penalizedCostWithoutQueues()
                : solution.penalizedCost();
    }

    /** Looks at what the queues cost now, to decide whether the next iterations must dispatch the docks. */
    void reviewQueues(boolean alwaysDispatch) {
        boolean free = !alwaysDispatch
                && !solution.instance.costModel.dependsOnTimetable()
                && solution.penalizedCost() == solution.penalizedCostWithoutQueues();
        queueFreeUpdates = free ? queueFreeUpdates + 1 : 0;
    }

    private boolean ruinAndRecreate(Ruin ruin, String name, double limit, boolean isTight) {
        UnassignedOrders unassigned = solution.unassigned;
        TravelData travel = solution.instance.travel;
        boolean mayNeedForce = (unassigned.count() > 0 && !unassigned.isDeferring())
                || travel.hasMissingRoads()
                || (parameters.thoroughInsertion && travel.mayHaveShortcuts());
        boolean lacksRoom =
                isTight && solution.violation(Constraint.UNASSIGNED) + solution.violation(Constraint.LOAD) > 0;
        double seedChance = unassigned.isDeferring() ? parameters.deferredSeedChance : parameters.unassignedSeedChance;
        int seed = solution.violation(Constraint.UNASSIGNED) > 0 && random.chance(seedChance)
                ? unassigned.order(random.below(unassigned.count()))
                : randomOrder();
        worker.recreate.begin(seed);
        ruin.ruin(seed, worker.applier.forOperator(name));
        return worker.recreate.reinsert(
                limit,
                mayNeedForce && random.chance(parameters.forceChance),
                lacksRoom && random.chance(parameters.overloadChance));
    }

    private boolean move(Operator operator, String name, double limit) {
        selector.begin(limit - solution.penalizedCostWithoutQueues());
        selector.runOperator(operator, name, randomOrder());
        return selector.applyBest();
    }

    /** Roulette wheel selection. Returns -1 if all weights are 0. */
    private int drawHeuristic() {
        double total = 0;
        for (int i = 0; i < heuristics.length; i++) {
            double weight = heuristics[i].weight(worker.plan);
            if (!(weight >= 0) || Double.isInfinite(weight)) {
                throw new IllegalStateException(
                        counters[i].name + " has the weight " + weight + ". It must be 0 or more.");
            }
            total += weight;
            cumulativeWeights[i] = total;
        }
        double threshold = random.fraction() * total;
        int drawn = 0;
        while (total > 0 && cumulativeWeights[drawn] < threshold) {
            drawn++;
        }
        return total > 0 ? drawn : -1;
    }

    private int randomOrder() {
        int order = random.below(worker.plan.orders());
        for (int draws = 1; draws < DRAWS_FOR_AN_UNLOCKED_ORDER && solution.isLocked(order); draws++) {
            order = random.below(worker.plan.orders());
        }
        return order;
    }

    private long lockedTotalsChecksum() {
        return solution.locks.totals ? solution.inventory.checksumOfTotals() : 0;
    }

    @Override
    public double phase() {
        return cooling.phase();
    }

    @Override
    public double temperature() {
        return cooling.temperature();
    }

    @Override
    public double expense() {
        return current;
    }

    @Override
    public double bestExpense() {
        return worker.incumbent.isValid() ? (double) worker.incumbent.score().cost() : Double.POSITIVE_INFINITY;
    }

    @Override
    public RandomGenerator random() {
        return random;
    }
}
