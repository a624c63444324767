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
 * The neighbourhood of Oppen and Løkketangen: each order into each other tour, at the place that adds least distance.
 * The scan takes the first improving move, and the next scan resumes where this one ended.
 */
final class RelocateScan {
    private static final double EPSILON = 1e-6;

    /** The tours, empty ones too, that an order has been tried in. */
    long examined;

    private final Solution solution;
    private final Instance instance;
    private final TabuMemory memory;
    private final Incumbent incumbent;
    private final InsertionEvaluator insertion;
    private final DetourCache detours;
    private final Move move;

    private int order;
    private int nextShift;
    /** Of the order being scanned: its shift or -1, its rank, and whether it was its tour's only stop. */
    private int originShift;

    private int originTurn;
    private boolean wasAlone;
    /** What taking the order out does to the cost. */
    private double removalDelta;

    private double cost;

    private double bestScore;
    private int bestOrder;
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

    /**
     * Makes the first improving move or, if there is none, the best that is not tabu. Returns its price, which is
     * infinite if there is none either.
     */
    double step() {
        if (find(-EPSILON) < Double.POSITIVE_INFINITY) {
            applyBest();
        }
        return bestScore;
    }

    /** Scans until a price is below the given one, or all have been seen, and returns the lowest. */
    double find(double goodEnough) {
        cost = solution.penalizedCostWithoutQueues();
        bestScore = Double.POSITIVE_INFINITY;
        int resumedAt = nextShift;
        detours.refresh();
        for (int scanned = 0; scanned <= instance.orders.count; scanned++) {
            int end = instance.earlier.isFixed(order)
                    ? 0
                    : scanned == instance.orders.count ? resumedAt : instance.shifts;
            removeOrder();
            while (nextShift < end && bestScore >= goodEnough) {
                scan(solution.shift(nextShift++));
            }
            solution.rollBack();
            if (bestScore < goodEnough || scanned == instance.orders.count) {
                break;
            }
            order = (order + 1) % instance.orders.count;
            nextShift = 0;
        }
        return bestScore;
    }

    private void removeOrder() {
        originShift = -1;
        if (solution.isPlanned(order)) {
            originShift = solution.shiftOf(order).number();
            originTurn = solution.turnOf(order);
            wasAlone = solution.routeOf(order).size() == 1;
            move.remove(order).apply();
        }
        removalDelta = solution.penalizedCostWithoutQueues() - solution.unassigned.costOf(order) - cost;
        insertion.prepare(order);
        double skip = removalDelta + solution.unassigned.costOf(order);
        if (originShift >= 0
                && instance.orders.optional[order]
                && !instance.earlier.isFixed(order)
                && skip < Math.min(bestScore, -EPSILON)) {
            bestScore = skip;
            bestOrder = order;
            bestPosition.set(-1, 0, 0, 0);
        }
    }

    private void scan(Shift shift) {
        if (!insertion.mayCall(shift.vehicle())) {
            return;
        }
        examined += shift.tours() + (shift.hasRoom() ? 1 : 0);
        boolean isOrigin = shift.number() == originShift;
        double maxSaving = insertion.maxSaving(shift);
        if (!isOrigin && removalDelta + detours.lowerBound(order, shift) - maxSaving >= bestScore) {
            return;
        }
        for (int turn = 0; turn < shift.tours(); turn++) {
            long detour = insertion.detour(shift, turn, 0);
            if (!shift.route(turn).isFixed()
                    && isPromising(
                            shift, turn, removalDelta + shift.vehicle().costPerLength * (double) detour - maxSaving)
                    && !(isOrigin && turn == originTurn && !wasAlone)) {
                int index = insertion.index();
                double delta =
                        insertion.deltaCost(shift, turn, index, shift.earliestPeriod(turn), bestScore - removalDelta);
                consider(removalDelta + delta, shift, turn, index, shift.earliestPeriod(turn));
            }
        }
        for (int abattoir = 0; abattoir < instance.abattoirs.size() && shift.hasRoom(); abattoir++) {
            scanNewTours(shift, instance.abattoirs.get(abattoir).firstPeriod(shift.day()), maxSaving);
        }
    }

    private boolean isPromising(Shift shift, int turn, double lowerBound) {
        return lowerBound < bestScore
                && (lowerBound + solution.weights.ofConstraint[Constraint.LOAD] < bestScore
                        || !detours.overloads(shift, turn));
    }

    private void scanNewTours(Shift shift, int earliestPeriod, double maxSaving) {
        for (int turn = 0; turn <= shift.tours() && earliestPeriod >= 0; turn++) {
            boolean same = shift.number() == originShift && turn == originTurn && wasAlone;
            if (!same
                    && removalDelta
                                    + shift.vehicle().costPerLength
                                            * (double) insertion.newTourDetour(shift, turn, earliestPeriod)
                                    - maxSaving
                            < bestScore) {
                double delta = insertion.newTourDeltaCost(shift, turn, earliestPeriod, bestScore - removalDelta);
                consider(removalDelta + delta, shift, turn, InsertionPosition.NEW_TOUR, earliestPeriod);
            }
        }
    }

    private void consider(double delta, Shift shift, int turn, int index, int earliestPeriod) {
        if (delta >= bestScore) {
            return;
        }
        double score = delta > 0 ? delta + memory.frequencyPenalty(order, shift, turn) : delta;
        if (score < bestScore && (!memory.isTabu(order, shift, turn) || incumbent.isImprovedBy(cost + delta))) {
            bestScore = score;
            bestOrder = order;
            bestPosition.set(shift.number(), turn, index, earliestPeriod);
        }
    }

    private void applyBest() {
        if (solution.isPlanned(bestOrder)) {
            memory.forbid(bestOrder, solution.shiftOf(bestOrder), solution.turnOf(bestOrder));
            move.remove(bestOrder).apply();
        }
        if (bestPosition.shift >= 0) {
            bestPosition.insert(solution, move, bestOrder);
        }
        solution.commit();
    }
}
