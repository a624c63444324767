package io.github.lcpsolver.core.evaluator.solution;

import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.route.PenaltyWeights;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.jit.InliningBarrier;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A change to a few shifts. It is drafted on copies of them, and can then be evaluated and applied. Turns and indices
 * are those of the solution, whatever has been drafted. A tour that is left without stops is dropped, and an order that
 * ends up in no tour becomes unassigned.
 */
public final class Move {
    /** The earliest period of a new tour that goes to the abattoir of its first order, as early as it can. */
    public static final int ANY_PERIOD = -1;

    /** A delta cost smaller than this is a rounding error. */
    public static final double EPSILON = 1e-6;

    private static final int MAX_SHIFTS = 4;

    private final Solution solution;
    private final Shift[] drafts = new Shift[MAX_SHIFTS];

    /** By draft: the turns before which it has been given tours. */
    private final IntArrayList[] added = new IntArrayList[MAX_SHIFTS];

    /** The routes that it has borrowed from the solution's pool. */
    private final List<Route> ownRoutes = new ArrayList<>();

    private final Runnable install = InliningBarrier.around(this::install);

    private int count;
    private boolean hasTooManyTours;

    /** Creates a move for a solution that has at least one shift. */
    public Move(Solution solution) {
        this.solution = solution;
        Arrays.setAll(added, i -> new IntArrayList());
        Arrays.setAll(drafts, i -> new Shift(solution.instance, 0, solution.maxDraftTours));
    }

    /** Forgets the draft. */
    public Move clear() {
        return reset(false);
    }

    /** Returns an empty route, to be filled, that takes the place of a tour's stops. */
    public Route rewrite(Shift shift, int turn) {
        Route route = borrow();
        draft(shift).routes[draftTurn(shift, turn)] = route;
        return route;
    }

    /** Returns an empty route, to be filled, that becomes a new tour. */
    public Route open(Shift shift, int turn, int earliestPeriod) {
        Route route = borrow();
        put(shift, turn, route, earliestPeriod);
        return route;
    }

    /** Adds a tour with the route of an existing one, which the move must also drop. */
    public Move put(Shift shift, int turn, Route route, int earliestPeriod) {
        Shift draft = draft(shift);
        hasTooManyTours |= draft.tours == solution.maxDraftTours;
        if (!hasTooManyTours) {
            draft.insert(Math.min(draftTurn(shift, turn), draft.tours), route, earliestPeriod);
            added[indexOf(shift)].add(turn);
        }
        return this;
    }

    /** Lets two tours swap their routes. */
    public Move swap(Shift shift, int turn, Shift other, int otherTurn) {
        Route route = draft(shift).routes[draftTurn(shift, turn)];
        draft(shift).routes[draftTurn(shift, turn)] = draft(other).routes[draftTurn(other, otherTurn)];
        draft(other).routes[draftTurn(other, otherTurn)] = route;
        return this;
    }

    public Move drop(Shift shift, int turn) {
        rewrite(shift, turn);
        return this;
    }

    public Move setEarliestPeriod(Shift shift, int turn, int period) {
        draft(shift).earliestPeriod[draftTurn(shift, turn)] = period;
        return this;
    }

    /** Takes a planned order out of its tour, unless the move has done so. */
    public Move remove(int order) {
        Route route = editable(solution.shiftOf(order), solution.turnOf(order));
        int index = route.indexOf(order);
        if (index >= 0) {
            route.remove(index);
        }
        return this;
    }

    /** Puts an order into a tour, before the first stop from an index on that the move has left there. */
    public Move insert(int order, Shift shift, int turn, int index) {
        Route live = shift.routes[turn];
        if (!changes(shift)) {
            rewrite(shift, turn).setToInsertion(live, index, order);
            return this;
        }
        Route route = editable(shift, turn);
        int at = -1;
        for (int next = index; next < live.size && at < 0; next++) {
            at = route.indexOf(live.stops[next]);
        }
        route.insert(at < 0 ? route.size : at, order);
        return this;
    }

    public boolean changes(Shift shift) {
        return indexOf(shift) < count;
    }

    /** Returns the number of shifts that the move changes. */
    public int shifts() {
        return count;
    }

    /** Returns the draft of one of them. It is complete once the move has been evaluated. */
    public Shift shift(int which) {
        return drafts[which];
    }

    /** Returns an order that would be in two stops, or -1. A move with such an order must not be applied. */
    public int duplicateOrder() {
        return solution.orderChanges.scan(this);
    }

    /**
     * Returns the change in {@link Solution#penalizedCostWithoutQueues()}. If that is not below the bound, it may
     * return any number that is not either. It is infinite if the move gives a vehicle too many tours, or changes what
     * is fixed.
     */
    public double deltaCost(double bound) {
        if (!evaluateDrafts(true)) {
            return Double.POSITIVE_INFINITY;
        }
        PenaltyWeights weights = solution.weights;
        double delta = -solution.fleetRules.penalizedCost();
        for (int i = 0; i < count; i++) {
            Shift draft = drafts[i];
            Shift live = solution.shift(draft.number);
            draft.violations[Constraint.PENS] = 0;
            delta += weights.delta(live, draft);
            solution.inventory.stage(live, draft);
            // Two of the shifts may share a week, so each change is booked until all are priced.
            delta += solution.weeklyDriving.penaltyDelta(live, draft);
            solution.weeklyDriving.replace(live, draft);
            solution.fleetRules.replace(live, draft);
        }
        delta += solution.fleetRules.penalizedCost();
        for (int i = 0; i < count; i++) {
            solution.weeklyDriving.replace(drafts[i], solution.shift(drafts[i].number));
            solution.fleetRules.replace(drafts[i], solution.shift(drafts[i].number));
        }
        delta += solution.orderChanges.deltaCost();
        double ofStock = solution.inventory.takeStagedDelta(bound - delta);
        // A bound on the stock's delta must not pass for the delta by rounding.
        delta = ofStock < bound - delta ? delta + ofStock : Math.max(bound, delta + ofStock);
        // The packer is the slowest part, and can only raise the delta.
        for (int i = 0; i < count && delta < bound; i++) {
            solution.overloads.evaluate(drafts[i]);
            delta += weights.ofConstraint[Constraint.PENS] * (double) drafts[i].violations[Constraint.PENS];
        }
        return delta;
    }

    /**
     * Returns a quick lower bound on the delta cost: the new shifts cost only their driving and their fixed part, and
     * all the stock's penalty goes.
     */
    public double deltaCostLowerBound() {
        resolvePeriods();
        double bound = 0;
        for (int i = 0; i < count; i++) {
            Shift draft = drafts[i];
            double cost = 0;
            int last = -1;
            int origin = draft.bounds.origin;
            for (int turn = 0; turn < draft.tours; turn++) {
                Route route = draft.routes[turn];
                if (route.size > 0) {
                    double perLength = draft.vehicle.costPerLength
                            * (1 + solution.weights.ofLoadCost * route.knownLoadCostShare(draft.vehicle));
                    cost += perLength * (double) route.lengthBetween(origin, draft.abattoir(turn).place)
                            + (double) solution.instance.costModel.perTour;
                    origin = draft.abattoir(turn).place;
                    last = turn;
                }
            }
            cost += last < 0
                    ? 0
                    : draft.vehicle.costPerLength * draft.homeLengthAfter(last + 1) + (double) draft.vehicle.costPerDay;
            Shift live = solution.shift(draft.number);
            bound += Math.floor(cost - solution.weights.ofLoadCost)
                    - (double) live.drivingCost
                    - solution.costBesidesDriving(live);
        }
        if (solution.unassigned.count() > 0) {
            solution.orderChanges.scan(this);
            for (int i = 0; i < solution.orderChanges.added.size(); i++) {
                bound -= solution.unassigned.costOf(solution.orderChanges.added.getInt(i));
            }
        }
        return bound - solution.inventory.penalty() - solution.fleetRules.penalizedCost();
    }

    /** Changes the solution, whatever is fixed, and clears the move. */
    public void apply() {
        if (!evaluateDrafts(false)) {
            throw new IllegalStateException("The move gives a vehicle more tours than it may drive.");
        }
        install.run();
    }

    /** Does the same for a move whose delta cost was found to be below its bound, in the solution as it is. */
    public void applyEvaluated() {
        install.run();
    }

    /** Applies the move if its delta cost is finite, and then adds the orders that it has dropped to a list. */
    public boolean applyIfAllowed(IntArrayList dropped) {
        if (!evaluateDrafts(true)) {
            return false;
        }
        dropped.addAll(solution.orderChanges.dropped);
        install.run();
        return true;
    }

    private void install() {
        for (int i = 0; i < count; i++) {
            solution.overloads.evaluate(drafts[i]);
        }
        solution.install(drafts, count);
        reset(true);
        solution.audit();
    }

    /**
     * Completes the drafts but for their loads, and returns whether they are allowed. A trial must keep the fixed
     * tours, and has its {@link AddedAndDroppedOrders} found.
     */
    private boolean evaluateDrafts(boolean isTrial) {
        if (hasTooManyTours) {
            return false;
        }
        if (isTrial) {
            solution.orderChanges.find(this);
        }
        resolvePeriods();
        for (int i = 0; i < ownRoutes.size(); i++) {
            ownRoutes.get(i).summarize();
        }
        boolean checkFixed = isTrial && !solution.instance.earlier.tours.isEmpty();
        for (int i = 0; i < count; i++) {
            Shift draft = drafts[i];
            draft.dropEmptyTours();
            if (draft.tours > draft.maxTours
                    || (checkFixed && !solution.shift(draft.number).keepsFixedToursIn(draft))) {
                return false;
            }
            solution.shiftEvaluator.evaluate(draft);
        }
        return true;
    }

    private void resolvePeriods() {
        for (int i = 0; i < count; i++) {
            Shift draft = drafts[i];
            for (int turn = 0; turn < draft.tours && !added[i].isEmpty(); turn++) {
                if (draft.earliestPeriod[turn] == ANY_PERIOD && draft.routes[turn].size > 0) {
                    AbattoirData abattoir = solution.abattoirOf(draft.routes[turn].stops[0]);
                    draft.earliestPeriod[turn] = solution.instance.firstPeriod(draft.day, abattoir, draft.vehicle);
                }
            }
        }
    }

    private Move reset(boolean installed) {
        while (!ownRoutes.isEmpty()) {
            solution.routePool.giveBack(ownRoutes.remove(ownRoutes.size() - 1), installed);
        }
        count = 0;
        hasTooManyTours = false;
        return this;
    }

    private Route borrow() {
        Route route = solution.routePool.borrow();
        ownRoutes.add(route);
        return route;
    }

    /** Returns the drafted stops of a tour, in a route of the move's own. */
    private Route editable(Shift shift, int turn) {
        Route route = draft(shift).routes[draftTurn(shift, turn)];
        return ownRoutes.contains(route) ? route : rewrite(shift, turn).add(route, 0, route.size);
    }

    /** Returns the turn in the draft of what is at a turn of the solution. */
    private int draftTurn(Shift shift, int turn) {
        IntArrayList turns = added[indexOf(shift)];
        int draftTurn = turn;
        for (int i = 0; i < turns.size(); i++) {
            draftTurn += turns.getInt(i) <= turn ? 1 : 0;
        }
        return draftTurn;
    }

    private int indexOf(Shift shift) {
        int i = 0;
        while (i < count && drafts[i].number != shift.number) {
            i++;
        }
        return i;
    }

    private Shift draft(Shift shift) {
        int i = indexOf(shift);
        if (i == MAX_SHIFTS) {
            throw new IllegalStateException("A draft can change at most " + MAX_SHIFTS + " shifts.");
        }
        if (i == count) {
            drafts[count].set(shift);
            added[count++].clear();
        }
        return drafts[i];
    }
}
