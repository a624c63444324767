package io.github.lcpsolver.core.search.paper;

import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.solution.Move;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.search.Incumbent;
import io.github.lcpsolver.core.search.insertion.InsertionEvaluator;
import io.github.lcpsolver.core.search.insertion.InsertionPosition;
import io.github.lcpsolver.core.search.tabu.TabuMemory;

/**
 * The neighbourhood of Oppen and Løkketangen: each order into each other tour, at the position that adds least
 * distance. A scan takes the first improving move, and the next one resumes where it ended. As published, it ignores
 * the stock.
 */
public final class RelocateScan {

    private final Solution solution;
    private final Instance instance;
    private final TabuMemory memory;
    private final Incumbent incumbent;
    private final InsertionEvaluator insertion;
    private final DeltaBoundCache bounds;
    private final Move move;
    private int order;
    private int nextShift;

    /** Of the order being scanned: its shift or -1, its turn, and whether it was its tour's only stop. */
    private int originShift;

    private int originTurn;
    private boolean wasAlone;

    /** The penalized cost before the scan, and the delta cost of taking the order out of its tour. */
    private double cost;

    private double removalDelta;
    private double bestScore;
    private int bestOrder;
    private boolean bestIsSkip;
    private final InsertionPosition bestPosition = new InsertionPosition();

    RelocateScan(Solution solution, TabuMemory memory, Incumbent incumbent) {
        this.solution = solution;
        this.memory = memory;
        this.incumbent = incumbent;
        instance = solution.instance;
        insertion = new InsertionEvaluator(solution);
        bounds = new DeltaBoundCache(solution, insertion);
        move = new Move(solution);
    }

    /** Makes the first improving move or, if there is none, the best that is not tabu. Returns whether it made one. */
    boolean step() {
        if (find(-Move.EPSILON) == Double.POSITIVE_INFINITY) {
            return false;
        }
        if (solution.isPlanned(bestOrder)) {
            memory.forbid(bestOrder, solution.shiftOf(bestOrder), solution.turnOf(bestOrder));
            move.remove(bestOrder).apply();
        }
        if (!bestIsSkip) {
            bestPosition.insert(solution, move, bestOrder);
        }
        solution.commit();
        return true;
    }

    /** Scans until a move scores below the threshold, or all have been seen, and returns the best score. */
    public double find(double threshold) {
        solution.inventory.isIgnored = true;
        cost = solution.penalizedCostWithoutQueues();
        bestScore = Double.POSITIVE_INFINITY;
        int resumedAt = nextShift;
        bounds.nextIteration();
        for (int scanned = 0; ; scanned++) {
            boolean last = scanned == instance.orders.count;
            int end = !instance.isMovable(order) ? 0 : last ? resumedAt : instance.shifts;

            insertion.prepare(order);
            if (!solution.isPlanned(order)
                    || instance.orders.optional[order]
                    || bounds.mayHaveMoveBelow(order, bestScore)) {
                removeOrder();
                while (nextShift < end && bestScore >= threshold) {
                    scan(solution.shift(nextShift++));
                }
                solution.rollBack();
            }
            if (bestScore < threshold || last) {
                solution.inventory.isIgnored = false;
                return bestScore;
            }
            order = (order + 1) % instance.orders.count;
            nextShift = 0;
        }
    }

    /** Takes the order out until the next roll-back, and considers skipping it. */
    private void removeOrder() {
        originShift = -1;
        long trueCost = solution.cost();
        if (solution.isPlanned(order)) {
            originShift = solution.shiftOf(order).number;
            originTurn = solution.turnOf(order);
            wasAlone = solution.routeOf(order).size == 1;
            move.remove(order).apply();
        }
        removalDelta = solution.penalizedCostWithoutQueues() - solution.unassigned.costOf(order) - cost;
        if (originShift >= 0) {
            bounds.recordRemoval(
                    order,
                    solution.shift(originShift),
                    removalDelta,
                    removalDelta - (double) (solution.cost() - trueCost));
        }
        double skip = removalDelta + solution.unassigned.costOf(order);
        boolean maySkip = originShift >= 0 && instance.orders.optional[order] && !instance.earlier.isFixed(order);
        if (maySkip && skip < Math.min(bestScore, -Move.EPSILON)) {
            bestScore = skip;
            bestOrder = order;
            bestIsSkip = true;
        }
    }

    private void scan(Shift shift) {
        double base = removalDelta - insertion.maxSaving(shift);
        if (base + bounds.insertionBound(order, shift) >= bestScore
                || !instance.compatibility.allowsVehicle(order, shift.vehicle)) {
            return;
        }
        double min = Double.POSITIVE_INFINITY;
        for (int turn = 0; turn < shift.tours; turn++) {
            if (!shift.routes[turn].summary.isFixed
                    && !(shift.number == originShift && turn == originTurn && !wasAlone)) {
                min = Math.min(min, scanTour(shift, turn, base));
            }
        }
        for (int abattoir = 0; abattoir < instance.abattoirs.size() && shift.canAddTour(); abattoir++) {
            min = Math.min(min, scanNewTours(shift, instance.abattoirs.get(abattoir).firstPeriod[shift.day], base));
        }
        bounds.recordInsertion(order, shift, min);
    }

    /** This and the next two return a lower bound on the delta cost of the insertion alone. */
    private double scanTour(Shift shift, int turn, double base) {
        Route route = shift.routes[turn];
        double bound = shift.vehicle.costPerLength * (double) insertion.detour(shift.paths[turn], 0);
        if (base + bound < bestScore
                && !route.mayFit(shift.vehicle, -1, order)
                && solution.overloads.headsWithoutPen(shift.vehicle, route) == 0) {
            bound += solution.weights.ofConstraint[Constraint.PENS];
        }
        return base + bound < bestScore ? consider(shift, turn, insertion.index, shift.earliestPeriod[turn]) : bound;
    }

    private double scanNewTours(Shift shift, int period, double base) {
        double min = Double.POSITIVE_INFINITY;
        for (int turn = 0; turn <= shift.tours && period >= 0; turn++) {
            double bound = shift.vehicle.costPerLength * (double) insertion.newTourDetour(shift, turn, period);
            if (!(shift.number == originShift && turn == originTurn && wasAlone)) {
                min = Math.min(
                        min,
                        base + bound < bestScore ? consider(shift, turn, InsertionPosition.NEW_TOUR, period) : bound);
            }
        }
        return min;
    }

    private double consider(Shift shift, int turn, int index, int period) {
        double ofInsertion = insertion.deltaCost(shift, turn, index, period, bestScore - removalDelta);
        double delta = removalDelta + ofInsertion;
        double score = delta > 0 && delta < bestScore ? delta + memory.frequencyPenalty(order, shift, turn) : delta;
        if (score < bestScore && (!memory.isTabu(order, shift, turn) || incumbent.isImprovedBy(cost + delta))) {
            bestScore = score;
            bestOrder = order;
            bestIsSkip = false;
            bestPosition.set(shift.number, turn, index, period);
        }
        return ofInsertion;
    }
}
