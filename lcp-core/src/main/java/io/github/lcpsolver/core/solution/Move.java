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
    public static final int ANY_HOLD = -1;

    private static final int MOST_SHIFTS = 4;

    private final Solution solution;
    private final Shift[] drafts = new Shift[MOST_SHIFTS];

    /** By draft: the ranks before which it has been given tours. */
    private final IntArrayList[] added = new IntArrayList[MOST_SHIFTS];

    private final List<Route> fresh = new ArrayList<>();
    private int count;

    private boolean overfull;

    /** Creates a move for a solution that has at least one shift. */
    public Move(Solution solution) {
        this.solution = solution;
        Arrays.setAll(added, i -> new IntArrayList());
        Arrays.setAll(drafts, i -> new Shift(solution.instance, 0, solution.capacity));
    }

    /** Forgets the draft. */
    public Move clear() {
        return reset(false);
    }

    private Move reset(boolean installed) {
        while (!fresh.isEmpty()) {
            solution.giveBack(fresh.remove(fresh.size() - 1), installed);
        }
        count = 0;

        overfull = false;
        return this;
    }

    /** Returns an empty route, to be filled, that takes the place of a tour's stops. */
    public Route rewrite(Shift shift, int rank) {
        Route route = borrow();
        draft(shift).routes[drafted(shift, rank)] = route;
        return route;
    }

    /** Returns an empty route, to be filled, that becomes a new tour. */
    public Route open(Shift shift, int rank, int hold) {
        Route route = borrow();
        put(shift, rank, route, hold);
        return route;
    }

    /** Adds a tour with the stops of an existing one, which the move must take from where it is. */
    public Move put(Shift shift, int rank, Route route, int hold) {
        Shift draft = draft(shift);
        overfull |= draft.count == solution.capacity;
        if (!overfull) {
            draft.insert(Math.min(drafted(shift, rank), draft.count), route, hold);
            added[indexOf(shift)].add(rank);
        }
        return this;
    }

    /** Lets two tours swap their stops. */
    public Move swap(Shift shift, int rank, Shift other, int otherRank) {
        Route route = draft(shift).routes[drafted(shift, rank)];
        draft(shift).routes[drafted(shift, rank)] = draft(other).routes[drafted(other, otherRank)];
        draft(other).routes[drafted(other, otherRank)] = route;
        return this;
    }

    public Move drop(Shift shift, int rank) {
        rewrite(shift, rank);
        return this;
    }

    public Move hold(Shift shift, int rank, int period) {
        draft(shift).hold[drafted(shift, rank)] = period;
        return this;
    }

    /** Lets a shift go before others at ramps and wash bays, or after them with negative seconds. */
    public Move hurry(Shift shift, int seconds) {
        draft(shift).haste = seconds;
        return this;
    }

    /** Gives a shift copies of the tours of another, which may be part of another solution. */
    public Move copy(Shift shift, Shift source) {
        for (int rank = 0; rank < source.count; rank++) {
            open(shift, shift.count + rank, source.hold[rank]).addTail(source.routes[rank], 0);
        }
        return this;
    }

    /** Drops all tours of a shift. */
    public Move dropAll(Shift shift) {
        for (int rank = 0; rank < shift.count; rank++) {
            drop(shift, rank);
        }
        return this;
    }

    /** Takes a planned order out of its tour, unless the move has done so. */
    public Move remove(int order) {
        Route route = editable(solution.shiftOf(order), solution.rankOf(order));
        int index = route.find(order);
        if (index >= 0) {
            route.remove(index);
        }
        return this;
    }

    /** Puts an order into a tour, before the first stop from an index on that the move has left there. */
    public Move insert(int order, Shift shift, int rank, int index) {
        Route live = shift.routes[rank];
        if (!changes(shift)) {
            rewrite(shift, rank).extend(solution.instance, live, index, order);
            return this;
        }
        Route route = editable(shift, rank);
        int at = -1;
        for (int next = index; next < live.size && at < 0; next++) {
            at = route.find(live.stops[next]);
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
     * Returns the change in {@link Solution#costWithoutQueues()}. If that is not below the bound, it may return any
     * number that is not either. A move that gives a lorry too many tours, or changes a fixed one, has an infinite
     * price.
     */
    public double price(double bound) {
        if (!workOut(true)) {
            return Double.POSITIVE_INFINITY;
        }
        PenaltyWeights weights = solution.weights;
        double price = 0;
        double absent = 0;
        for (int i = 0; i < count; i++) {
            Shift draft = drafts[i];
            Shift live = solution.shifts[draft.number];
            draft.breach[Constraint.LOAD] = 0;
            price += (double) (draft.expense - live.expense) + weights.penalty(draft) - weights.penalty(live);
            absent += absence(live) - absence(draft);
            solution.ledger.stage(live, draft);
        }
        price += absent + solution.ledger.priceStaged();
        // The packer is the dearest part, and can only add to the price.
        for (int i = 0; i < count && price < bound; i++) {
            solution.loads.weigh(drafts[i]);
            price += weights.term[Constraint.LOAD] * (double) drafts[i].breach[Constraint.LOAD];
        }
        return price;
    }

    /**
     * Returns the change in the expense of driving, less the other expenses and the present penalties of the shifts.
     * The price can be lower than this only by what the stock gains. It is far quicker than the price.
     */
    public double leastPrice() {
        Instance instance = solution.instance;
        double least = 0;
        settleHolds();
        for (int i = 0; i < count; i++) {
            Shift draft = drafts[i];
            long length = 0;
            int tours = 0;
            int origin = draft.lorry.home;
            for (int rank = 0; rank < draft.count; rank++) {
                if (draft.routes[rank].size > 0) {
                    int gate = instance.periods[draft.hold[rank]].site().place;
                    length += draft.routes[rank].lengthBetween(instance, origin, gate);
                    tours++;
                    origin = gate;
                }
            }
            Shift live = solution.shifts[draft.number];
            if (solution.absences.count() > 0) {
                least -= absenceOfNewcomers(draft);
            }
            least += Math.floor(draft.lorry.rate * (double) length)
                    + (double) (tours * instance.tariff.perTour - live.expense)
                    - solution.weights.penalty(live);
        }
        return least;
    }

    /** Changes the solution, and clears the move. */
    public void apply() {
        if (!workOut(false)) {
            throw new IllegalStateException("The move gives a lorry more tours than it may drive.");
        }
        install();
    }

    /** Does so if the price is finite, and adds the orders that it takes out to a list. */
    public boolean applyIfAllowed(IntArrayList removed) {
        if (!workOut(true)) {
            return false;
        }
        int from = removed.size();
        for (int i = 0; i < count; i++) {
            Shift live = solution.shifts[drafts[i].number];
            for (int rank = 0; rank < live.count; rank++) {
                if (!live.shares(drafts[i], rank)) {
                    removed.addElements(removed.size(), live.routes[rank].stops, 0, live.routes[rank].size);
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
            solution.loads.weigh(drafts[i]);
        }
        solution.install(drafts, count);
        reset(true);
        solution.afterMove();
    }

    private boolean workOut(boolean sparingFixed) {
        boolean guarded = sparingFixed && !solution.instance.former.tours.isEmpty();

        settleHolds();
        for (int i = 0; i < fresh.size(); i++) {
            if (fresh.get(i).size > 0 && !fresh.get(i).summed) {
                fresh.get(i).sum(solution.instance);
            }
        }
        for (int i = 0; i < count; i++) {
            drafts[i].dropEmptyTours();
            if (overfull
                    || drafts[i].count > drafts[i].mostTours
                    || (guarded && !solution.shifts[drafts[i].number].keepsFixedToursIn(drafts[i]))) {
                return false;
            }
            solution.clock.run(drafts[i]);
        }
        return true;
    }

    private Route borrow() {
        Route route = solution.borrowRoute();
        fresh.add(route);
        return route;
    }

    private void settleHolds() {
        for (int i = 0; i < count; i++) {
            Shift draft = drafts[i];
            for (int rank = 0; rank < draft.count && !added[i].isEmpty(); rank++) {
                if (draft.hold[rank] == ANY_HOLD && draft.routes[rank].size > 0) {
                    draft.hold[rank] =
                            solution.instance.firstPeriod(draft.day, solution.siteOf(draft.routes[rank].stops[0]));
                }
            }
        }
    }

    private double absenceOfNewcomers(Shift draft) {
        double sum = 0;
        for (int rank = 0; rank < draft.count; rank++) {
            Route route = draft.routes[rank];
            for (int i = 0; i < route.size; i++) {
                sum += solution.isPlanned(route.stops[i]) ? 0 : solution.absences.price(route.stops[i]);
            }
        }
        return sum;
    }

    /** Returns the drafted stops of a tour, in a route of the move's own. */
    private Route editable(Shift shift, int rank) {
        Route route = draft(shift).routes[drafted(shift, rank)];
        return fresh.contains(route) ? route : rewrite(shift, rank).addTail(route, 0);
    }

    /** Returns the rank in the draft of what is at a rank of the solution. */
    private int drafted(Shift shift, int rank) {
        IntArrayList ranks = added[indexOf(shift)];
        int drafted = rank;
        for (int i = 0; i < ranks.size(); i++) {
            drafted += ranks.getInt(i) <= rank ? 1 : 0;
        }
        return drafted;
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
        if (i == MOST_SHIFTS) {
            throw new IllegalStateException("A draft can change at most " + MOST_SHIFTS + " shifts.");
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
        for (int rank = 0; rank < shift.count; rank++) {
            stops += shift.routes[rank].size;
            optional += shift.routes[rank].optionalStops;
            skip += shift.routes[rank].skip;
        }
        return solution.weights.term[Constraint.ABSENT] * (double) (stops - optional) + (double) skip;
    }
}
