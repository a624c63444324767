package io.github.lcpsolver.core.eval;

import io.github.lcpsolver.core.model.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A change to one or two shifts, drafted beside the solution, which can be priced and then applied. A tour that is left
 * without stops is dropped; until then ranks stay as they are, except that adding a tour raises those behind it. An
 * order must not end up in two tours. One that ends up in none becomes absent.
 */
public final class Move {
    private final Solution solution;
    private final Shift[] drafts = new Shift[2];
    private final List<Route> fresh = new ArrayList<>();
    private int count;

    /** Creates a move for a solution that has at least one shift. */
    public Move(Solution solution) {
        this.solution = solution;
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
        return this;
    }

    /** Returns an empty route, to be filled, that takes the place of a tour's stops. */
    public Route rewrite(Shift shift, int rank) {
        Route route = borrow();
        draft(shift).routes[rank] = route;
        return route;
    }

    /** Returns an empty route, to be filled, that becomes a new tour. */
    public Route open(Shift shift, int rank, int hold) {
        Route route = borrow();
        draft(shift).insert(rank, route, hold);
        return route;
    }

    /** Adds a tour with the stops of an existing one, which the move must take from where it is. */
    public Move put(Shift shift, int rank, Route route, int hold) {
        draft(shift).insert(rank, route, hold);
        return this;
    }

    /** Lets two tours swap their stops. */
    public Move swap(Shift shift, int rank, Shift other, int otherRank) {
        draft(shift).routes[rank] = other.routes[otherRank];
        draft(other).routes[otherRank] = shift.routes[rank];
        return this;
    }

    public Move drop(Shift shift, int rank) {
        rewrite(shift, rank);
        return this;
    }

    public Move hold(Shift shift, int rank, int period) {
        draft(shift).hold[rank] = period;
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

    /** Takes a planned order out of its tour. */
    public Move remove(int order) {
        Route route = solution.routeOf(order);
        int index = solution.indexOf(order);
        rewrite(solution.shiftOf(order), solution.rankOf(order))
                .add(route, 0, index)
                .addTail(route, index + 1);
        return this;
    }

    /** Puts an order into a tour that the move has not changed. */
    public Move insert(int order, Shift shift, int rank, int index) {
        Route route = shift.routes[rank];
        rewrite(shift, rank).add(route, 0, index).add(order).addTail(route, index);
        return this;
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
    public double price(double bound) { if (!workOut(!solution.instance.former.tours.isEmpty())) {
            return Double.POSITIVE_INFINITY;
        }
        Weights weights = solution.weights;
        double price = 0;
        double absent = 0;
        for (int i = 0; i < count; i++) {
            Shift draft = drafts[i];
            Shift live = solution.shifts[draft.number];
            draft.breach[Term.LOAD] = 0;
            price += (double) (draft.expense - live.expense) + weights.penalty(draft) - weights.penalty(live);
            absent += absence(live) - absence(draft);
            solution.ledger.stage(live, draft);
        }
        price += absent + solution.ledger.priceStaged();
        // The packer is the dearest part, and can only add to the price.
        for (int i = 0; i < count && price < bound; i++) {
            solution.loads.weigh(drafts[i]);
            price += weights.term[Term.LOAD] * (double) drafts[i].breach[Term.LOAD];
        }
        return price;
    }

    /**
     * Returns the change in the expense of driving, less the other expenses and the present penalties of the shifts.
     * Unless orders become absent or planned, the price can be lower than this only by what the stock gains. It is far
     * quicker than the price.
     */
    public double leastPrice() {
        Instance instance = solution.instance;
        double least = 0;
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
            least += Math.floor(draft.lorry.rate * (double) length)
                    + (double) (tours * instance.tariff.perTour - live.expense)
                    - solution.weights.penalty(live);
        }
        return least;
    }

    /** Changes the solution, and clears the move. */
    public void apply() {
        if (!workOut(false)) { throw new IllegalStateException("The move gives a lorry more tours than it may drive.");
        }
        for (int i = 0; i < count; i++) {
            solution.loads.weigh(drafts[i]);
        }
        solution.install(drafts, count);
        reset(true);
    }

    private boolean workOut(boolean guarded) {
        for (int i = 0; i < fresh.size(); i++) {
            if (fresh.get(i).size > 0) {
                fresh.get(i).sum(solution.instance);
            }
        }
        for (int i = 0; i < count; i++) {
            drafts[i].dropEmptyTours();
            if (drafts[i].count > drafts[i].mostTours || (guarded && !solution.shifts[drafts[i].number].keepsFixedToursIn(drafts[i]))) {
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

    private Shift draft(Shift shift) {
        for (int i = 0; i < count; i++) {
            if (drafts[i].number == shift.number) {
                return drafts[i];
            }
        }
        drafts[count].set(shift);
        return drafts[count++];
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
        return solution.weights.term[Term.ABSENT] * (double) (stops - optional) + (double) skip;
    }
}
