package io.github.lcpsolver.core.solution;

import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.route.PenaltyWeights;
import io.github.lcpsolver.core.route.Route;
import io.github.lcpsolver.core.route.Shift;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A change to a few shifts, drafted beside the solution, which can be priced and then applied. Ranks and indices are
 * those of the solution, whatever has been drafted. A tour that is left without stops is dropped. An order must not end
 * up in two tours. One that ends up in none becomes absent.
 */
public final class Move {
    /** The hold of a new tour that goes to the abattoir of its first order, as early as it can. */
    public static final int ANY_PERIOD = -1;

    private static final int MAX_SHIFTS = 4;

    private final Solution solution;
    private final Shift[] drafts = new Shift[MAX_SHIFTS];

    /** By draft: the ranks before which it has been given tours. */
    private final IntArrayList[] added = new IntArrayList[MAX_SHIFTS];

    private final List<Route> ownRoutes = new ArrayList<>();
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

    private Move reset(boolean installed) {
        while (!ownRoutes.isEmpty()) {
            solution.returnRoute(ownRoutes.remove(ownRoutes.size() - 1), installed);
        }
        count = 0;

        hasTooManyTours = false;
        return this;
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

    /** Adds a tour with the stops of an existing one, which the move must take from where it is. */
    public Move put(Shift shift, int turn, Route route, int earliestPeriod) {
        Shift draft = draft(shift);
        hasTooManyTours |= draft.tours == solution.maxDraftTours;
        if (!hasTooManyTours) {
            draft.insert(Math.min(draftTurn(shift, turn), draft.tours), route, earliestPeriod);
            added[indexOf(shift)].add(turn);
        }
        return this;
    }

    /** Lets two tours swap their stops. */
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

    /** Lets a shift go before others at ramps and wash bays, or after them with negative seconds. */
    public Move setPriorityOffset(Shift shift, int seconds) {
        draft(shift).priorityOffset = seconds;
        return this;
    }

    /** Gives a shift copies of the tours of another, which may be part of another solution. */
    public Move copy(Shift shift, Shift source) {
        for (int turn = 0; turn < source.tours; turn++) {
            open(shift, shift.tours + turn, source.earliestPeriod[turn]).addTail(source.routes[turn], 0);
        }
        return this;
    }

    /** Drops all tours of a shift. */
    public Move dropAll(Shift shift) {
        for (int turn = 0; turn < shift.tours; turn++) {
            drop(shift, turn);
        }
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
            rewrite(shift, turn).setToInsertion(solution.instance, live, index, order);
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

    /** Returns one of them as it would be, once the move has been priced. */
    public Shift shift(int which) {
        return drafts[which];
    }

    /**
     * Returns the change in {@link Solution#penalizedCostWithoutQueues()}. If that is not below the bound, it may
     * return any number that is not either. A move that gives a lorry too many tours, or changes a fixed one, has an
     * infinite price.
     */
    public double deltaCost(double bound) {
        if (!evaluateDrafts(true)) {
            return Double.POSITIVE_INFINITY;
        }
        PenaltyWeights weights = solution.weights;
        double delta = 0;
        double absent = 0;
        for (int i = 0; i < count; i++) {
            Shift draft = drafts[i];
            Shift live = solution.shifts[draft.number];
            draft.violations[Constraint.LOAD] = 0;
            delta += (double) (draft.cost - live.cost) + weights.penalty(draft) - weights.penalty(live);
            absent += absence(live) - absence(draft);
            solution.inventory.stage(live, draft);
        }
        delta += absent + solution.inventory.takeStagedDelta();
        // The packer is the dearest part, and can only add to the price.
        for (int i = 0; i < count && delta < bound; i++) {
            solution.overloads.evaluate(drafts[i]);
            delta += weights.ofConstraint[Constraint.LOAD] * (double) drafts[i].violations[Constraint.LOAD];
        }
        return delta;
    }

    /**
     * Returns the change in the expense of driving, less the other expenses and the present penalties of the shifts.
     * The price can be lower than this only by what the stock gains. It is far quicker than the price.
     */
    public double deltaCostLowerBound() {
        Instance instance = solution.instance;
        double least = 0;
        resolvePeriods();
        for (int i = 0; i < count; i++) {
            Shift draft = drafts[i];
            long length = 0;
            int tours = 0;
            int origin = draft.vehicle.home;
            for (int turn = 0; turn < draft.tours; turn++) {
                if (draft.routes[turn].size > 0) {
                    int abattoirPlace = instance.periods[draft.earliestPeriod[turn]].abattoir().place;
                    length += draft.routes[turn].lengthBetween(instance, origin, abattoirPlace);
                    tours++;
                    origin = abattoirPlace;
                }
            }
            Shift live = solution.shifts[draft.number];
            if (solution.unassigned.count() > 0) {
                least -= absenceOfNewcomers(draft);
            }
            least += Math.floor(draft.vehicle.costPerLength * (double) length)
                    + (double) (tours * instance.costModel.perTour - live.cost)
                    - solution.weights.penalty(live);
        }
        return least;
    }

    /** Changes the solution, and clears the move. */
    public void apply() {
        if (!evaluateDrafts(false)) {
            throw new IllegalStateException("The move gives a lorry more tours than it may drive.");
        }
        install();
    }

    /** Does so if the price is finite, and adds the orders that it takes out to a list. */
    public boolean applyIfAllowed(IntArrayList removed) {
        if (!evaluateDrafts(true)) {
            return false;
        }
        int from = removed.size();
        for (int i = 0; i < count; i++) {
            Shift live = solution.shifts[drafts[i].number];
            for (int turn = 0; turn < live.tours; turn++) {
                if (!live.sharesTour(drafts[i], turn)) {
                    removed.addElements(removed.size(), live.routes[turn].stops, 0, live.routes[turn].size);
                }
            }
        }
        install();
        int kept = from;
        for (int i = from; i < removed.size(); i++) {
            if (!solution.isPlanned(removed.getInt(i))) {
                removed.set(kept++, removed.getInt(i));
            }
        }
        removed.size(kept);
        return true;
    }

    private void install() {
        for (int i = 0; i < count; i++) {
            solution.overloads.evaluate(drafts[i]);
        }
        solution.install(drafts, count);
        reset(true);
        solution.afterMove();
    }

    private boolean evaluateDrafts(boolean protectFixed) {
        boolean guarded = protectFixed && !solution.instance.earlier.tours.isEmpty();

        resolvePeriods();
        for (int i = 0; i < ownRoutes.size(); i++) {
            if (ownRoutes.get(i).size > 0 && !ownRoutes.get(i).isSummarized) {
                ownRoutes.get(i).summarize(solution.instance);
            }
        }
        for (int i = 0; i < count; i++) {
            drafts[i].dropEmptyTours();
            if (hasTooManyTours
                    || drafts[i].tours > drafts[i].maxTours
                    || (guarded && !solution.shifts[drafts[i].number].keepsFixedToursIn(drafts[i]))) {
                return false;
            }
            solution.shiftEvaluator.evaluate(drafts[i]);
        }
        return true;
    }

    private Route borrow() {
        Route route = solution.borrowRoute();
        ownRoutes.add(route);
        return route;
    }

    private void resolvePeriods() {
        for (int i = 0; i < count; i++) {
            Shift draft = drafts[i];
            for (int turn = 0; turn < draft.tours && !added[i].isEmpty(); turn++) {
                if (draft.earliestPeriod[turn] == ANY_PERIOD && draft.routes[turn].size > 0) {
                    draft.earliestPeriod[turn] =
                            solution.instance.firstPeriod(draft.day, solution.abattoirOf(draft.routes[turn].stops[0]));
                }
            }
        }
    }

    private double absenceOfNewcomers(Shift draft) {
        double sum = 0;
        for (int turn = 0; turn < draft.tours; turn++) {
            Route route = draft.routes[turn];
            for (int i = 0; i < route.size; i++) {
                sum += solution.isPlanned(route.stops[i]) ? 0 : solution.unassigned.costOf(route.stops[i]);
            }
        }
        return sum;
    }

    /** Returns the drafted stops of a tour, in a route of the move's own. */
    private Route editable(Shift shift, int turn) {
        Route route = draft(shift).routes[draftTurn(shift, turn)];
        return ownRoutes.contains(route) ? route : rewrite(shift, turn).addTail(route, 0);
    }

    /** Returns the rank in the draft of what is at a rank of the solution. */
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

    /** Returns what it would cost if all orders of a shift were absent. */
    private double absence(Shift shift) {
        long stops = 0;
        long optional = 0;
        long skip = 0;
        for (int turn = 0; turn < shift.tours; turn++) {
            stops += shift.routes[turn].size;
            optional += shift.routes[turn].optionalStops;
            skip += shift.routes[turn].skipCost;
        }
        return solution.weights.ofConstraint[Constraint.UNASSIGNED] * (double) (stops - optional) + (double) skip;
    }
}
