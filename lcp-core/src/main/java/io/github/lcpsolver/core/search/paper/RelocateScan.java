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
    private static final double NOTHING = 1e-6;

    /** The tours, empty ones too, that an order has been tried in. */
    long examined;

    private final Solution solution;
    private final Instance instance;
    private final TabuMemory memory;
    private final Incumbent best;
    private final InsertionEvaluator insertion;
    private final DetourCache detours;
    private final Move move;

    private int order;
    private int nextShift;
    /** Of the order being scanned: its shift or -1, its rank, and whether it was its tour's only stop. */
    private int homeShift;

    private int homeRank;
    private boolean wasAlone;
    /** What taking the order out does to the cost. */
    private double removal;

    private double cost;

    private double bestPrice;
    private int bestOrder;
    private final InsertionPosition bestSpot = new InsertionPosition();

    RelocateScan(Solution solution, TabuMemory memory, Incumbent best) {
        this.solution = solution;
        this.memory = memory;
        this.best = best;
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
        if (find(-NOTHING) < Double.POSITIVE_INFINITY) {
            makeBest();
        }
        return bestPrice;
    }

    /** Scans until a price is below the given one, or all have been seen, and returns the lowest. */
    double find(double goodEnough) {
        cost = solution.costWithoutQueues();
        bestPrice = Double.POSITIVE_INFINITY;
        int resumedAt = nextShift;
        detours.refresh();
        for (int scanned = 0; scanned <= instance.orders.count; scanned++) {
            int end =
                    instance.former.isFixed(order) ? 0 : scanned == instance.orders.count ? resumedAt : instance.shifts;
            takeOut();
            while (nextShift < end && bestPrice >= goodEnough) {
                scan(solution.shift(nextShift++));
            }
            solution.rollBack();
            if (bestPrice < goodEnough || scanned == instance.orders.count) {
                break;
            }
            order = (order + 1) % instance.orders.count;
            nextShift = 0;
        }
        return bestPrice;
    }

    private void takeOut() {
        homeShift = -1;
        if (solution.isPlanned(order)) {
            homeShift = solution.shiftOf(order).number();
            homeRank = solution.rankOf(order);
            wasAlone = solution.routeOf(order).size() == 1;
            move.remove(order).apply();
        }
        removal = solution.costWithoutQueues() - solution.absences.price(order) - cost;
        insertion.prepare(order);
        double skip = removal + solution.absences.price(order);
        if (homeShift >= 0
                && instance.orders.optional[order]
                && !instance.former.isFixed(order)
                && skip < Math.min(bestPrice, -NOTHING)) {
            bestPrice = skip;
            bestOrder = order;
            bestSpot.set(-1, 0, 0, 0);
        }
    }

    private void scan(Shift shift) {
        if (!insertion.mayCall(shift.lorry())) {
            return;
        }
        examined += shift.count() + (shift.hasRoom() ? 1 : 0);
        boolean home = shift.number() == homeShift;
        double relief = insertion.relief(shift);
        if (!home && removal + detours.bound(order, shift) - relief >= bestPrice) {
            return;
        }
        for (int rank = 0; rank < shift.count(); rank++) {
            long detour = insertion.detour(shift, rank, 0);
            if (!shift.route(rank).isFixed()
                    && isWorthPricing(shift, rank, removal + shift.lorry().rate * (double) detour - relief)
                    && !(home && rank == homeRank && !wasAlone)) {
                int index = insertion.index();
                double price = insertion.price(shift, rank, index, shift.hold(rank), bestPrice - removal);
                consider(removal + price, shift, rank, index, shift.hold(rank));
            }
        }
        for (int site = 0; site < instance.sites.size() && shift.hasRoom(); site++) {
            scanEmptyTours(shift, instance.sites.get(site).firstPeriod(shift.day()), relief);
        }
    }

    private boolean isWorthPricing(Shift shift, int rank, double least) {
        return least < bestPrice
                && (least + solution.weights.term[Constraint.LOAD] < bestPrice || !detours.overloads(shift, rank));
    }

    private void scanEmptyTours(Shift shift, int hold, double relief) {
        for (int rank = 0; rank <= shift.count() && hold >= 0; rank++) {
            boolean same = shift.number() == homeShift && rank == homeRank && wasAlone;
            if (!same
                    && removal + shift.lorry().rate * (double) insertion.detourAlone(shift, rank, hold) - relief
                            < bestPrice) {
                double price = insertion.priceAlone(shift, rank, hold, bestPrice - removal);
                consider(removal + price, shift, rank, InsertionPosition.ALONE, hold);
            }
        }
    }

    private void consider(double price, Shift shift, int rank, int index, int hold) {
        if (price >= bestPrice) {
            return;
        }
        double judged = price > 0 ? price + memory.penalty(order, shift, rank) : price;
        if (judged < bestPrice && (!memory.isTabu(order, shift, rank) || best.isUndercutBy(cost + price))) {
            bestPrice = judged;
            bestOrder = order;
            bestSpot.set(shift.number(), rank, index, hold);
        }
    }

    private void makeBest() {
        if (solution.isPlanned(bestOrder)) {
            memory.forbid(bestOrder, solution.shiftOf(bestOrder), solution.rankOf(bestOrder));
            move.remove(bestOrder).apply();
        }
        if (bestSpot.shift >= 0) {
            bestSpot.fill(solution, move, bestOrder);
        }
        solution.commit();
    }
}
