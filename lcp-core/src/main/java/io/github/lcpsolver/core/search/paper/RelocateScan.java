package io.github.lcpsolver.core.search.paper;

import io.github.lcpsolver.core.insertion.InsertionEvaluator;
import io.github.lcpsolver.core.insertion.InsertionPosition;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.search.Incumbent;
import io.github.lcpsolver.core.search.tabu.TabuMemory;
import io.github.lcpsolver.core.solution.Move;
import io.github.lcpsolver.core.solution.Solution;

/**
 * The neighbourhood of Oppen and Løkketangen: each order into each other tour, at the position that adds least
 * distance. A scan takes the first improving move, and the next one resumes where it ended. As published, it ignores
 * the stock.
 */
public final class RelocateScan {
    /** The tours, empty ones too, that an order has been tried in. */
    public long examined;

    private final Solution solution;
    private final Instance instance;
    private final TabuMemory memory;
    private final Incumbent incumbent;
    private final InsertionEvaluator insertion;
    private final DetourCache detours;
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
        detours = new DetourCache(solution, insertion);
        move = new Move(solution);
    }

    /** Makes the first improving move or, if there is none, the best that is not tabu. Returns whether it made one. */
    boolean step() {
        if (find(-Move.EPSILON) == Double.POSITIVE_INFINITY) {
            return false;
        }
        if (solution.isPlanned(bestOrder)) {
            memory.forbidReturn(bestOrder);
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
        detours.refresh();
        for (int scanned = 0; ; scanned++) {
            boolean last = scanned == instance.orders.count;
            int end = instance.earlier.isFixed(order) ? 0 : last ? resumedAt : instance.shifts;
            removeOrder();
            while (nextShift < end && bestScore >= threshold) {
                scan(solution.shift(nextShift++));
            }
            solution.rollBack();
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
        if (solution.isPlanned(order)) {
            originShift = solution.shiftOf(order).number;
            originTurn = solution.turnOf(order);
            wasAlone = solution.routeOf(order).size == 1;
            move.remove(order).apply();
        }
        removalDelta = solution.penalizedCostWithoutQueues() - solution.unassigned.costOf(order) - cost;
        insertion.prepare(order);
        double skip = removalDelta + solution.unassigned.costOf(order);
        boolean maySkip = originShift >= 0 && instance.orders.optional[order] && !instance.earlier.isFixed(order);
        if (maySkip && skip < Math.min(bestScore, -Move.EPSILON)) {
            bestScore = skip;
            bestOrder = order;
            bestIsSkip = true;
        }
    }

    private void scan(Shift shift) {
        if (!instance.compatibility.allowsVehicle(order, shift.vehicle)) {
            return;
        }
        examined += shift.tours + (shift.hasRoom() ? 1 : 0);
        boolean isOrigin = shift.number == originShift;
        double base = removalDelta - insertion.maxSaving(shift);
        if (!isOrigin && base + detours.lowerBound(order, shift) >= bestScore) {
            return;
        }
        for (int turn = 0; turn < shift.tours; turn++) {
            double bound = base + shift.vehicle.costPerLength * (double) insertion.detour(shift, turn, 0);
            if (isPromising(shift, turn, bound) && !(isOrigin && turn == originTurn && !wasAlone)) {
                consider(shift, turn, insertion.index, shift.earliestPeriod[turn]);
            }
        }
        for (int abattoir = 0; abattoir < instance.abattoirs.size() && shift.hasRoom(); abattoir++) {
            scanNewTours(shift, instance.abattoirs.get(abattoir).firstPeriod[shift.day], base);
        }
    }

    private boolean isPromising(Shift shift, int turn, double bound) {
        return bound < bestScore
                && !shift.routes[turn].summary.isFixed
                && (bound + solution.weights.ofConstraint[Constraint.LOAD] < bestScore
                        || !detours.overloads(shift, turn));
    }

    private void scanNewTours(Shift shift, int period, double base) {
        for (int turn = 0; turn <= shift.tours && period >= 0; turn++) {
            double bound = base + shift.vehicle.costPerLength * (double) insertion.newTourDetour(shift, turn, period);
            if (bound < bestScore && !(shift.number == originShift && turn == originTurn && wasAlone)) {
                consider(shift, turn, InsertionPosition.NEW_TOUR, period);
            }
        }
    }

    private void consider(Shift shift, int turn, int index, int period) {
        double delta = removalDelta + insertion.deltaCost(shift, turn, index, period, bestScore - removalDelta);
        double score = delta > 0 && delta < bestScore ? delta + memory.frequencyPenalty(order, shift, turn) : delta;
        if (score < bestScore && (!memory.isTabu(order, shift, turn) || incumbent.isImprovedBy(cost + delta))) {
            bestScore = score;
            bestOrder = order;
            bestIsSkip = false;
            bestPosition.set(shift.number, turn, index, period);
        }
    }
}
