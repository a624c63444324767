package io.github.lcpsolver.core.views;

import io.github.lcpsolver.core.extend.Draft;
import io.github.lcpsolver.core.extend.ShiftView;
import io.github.lcpsolver.core.extend.Stops;
import io.github.lcpsolver.core.extend.TourView;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.route.Route;
import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.solution.Move;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Writes what an operator drafts into a {@link Move}. */
final class MoveDraft implements Draft {
    final Move move;

    private final LivePlanView plan;
    private final Instance instance;
    private final List<RouteStops> stopLists = new ArrayList<>();
    private int used;
    private boolean closed;

    /** The tours whose stops are being changed, and those that are being moved whole. */
    private final List<TourView> edited = new ArrayList<>();

    private final List<TourView> moved = new ArrayList<>();

    /** By order: the last check in which it was met. */
    private final long[] seenIn;

    private long check;

    MoveDraft(LivePlanView plan) {
        this.plan = plan;
        instance = plan.solution.instance;
        move = new Move(plan.solution);
        seenIn = new long[instance.orders.count];
    }

    MoveDraft clear() {
        move.clear();
        used = 0;
        closed = false;
        edited.clear();
        moved.clear();
        return this;
    }

    /** Ends the drafting, since a route may now be part of a kept move or of the solution. */
    void close() {
        closed = true;
    }

    private void checkOpen() {
        if (closed) {
            throw new IllegalStateException(
                    "A draft cannot be changed once it is priced, offered or applied. Start a new one.");
        }
    }

    private LiveTourView edit(TourView tour) {
        return claim(tour, edited, moved.contains(tour));
    }

    private LiveTourView moveWhole(TourView tour) {
        return claim(tour, moved, moved.contains(tour) || edited.contains(tour));
    }

    private LiveTourView claim(TourView tour, List<TourView> list, boolean clash) {
        checkOpen();
        if (clash) {
            throw new IllegalStateException("A draft that moves or swaps a whole tour can do nothing"
                    + " else to it. Use open and rewrite instead.");
        }
        list.add(tour);
        return live(tour);
    }

    @Override
    public Stops rewrite(TourView tour) {
        return stopsOf(move.rewrite(edit(tour).shift, tour.turn()));
    }

    @Override
    public Stops open(ShiftView shift, int turn) {
        checkOpen();
        return stopsOf(
                move.open(((LiveShiftView) shift).shift, Objects.checkIndex(turn, shift.tours() + 1), Move.ANY_PERIOD));
    }

    @Override
    public Draft remove(int order) {
        edit(plan.tourOf(order));
        move.remove(order);
        return this;
    }

    @Override
    public Draft insert(int order, TourView tour, int index) {
        move.insert(order, edit(tour).shift, tour.turn(), Objects.checkIndex(index, tour.size() + 1));
        return this;
    }

    @Override
    public Draft move(TourView tour, ShiftView shift, int turn) {
        Shift from = moveWhole(tour).shift;
        int period = from.earliestPeriod(tour.turn());
        boolean keepsPeriod = shift.day() == from.day() && !shift.equals(tour.shift());
        move.drop(from, tour.turn())
                .put(
                        ((LiveShiftView) shift).shift,
                        Objects.checkIndex(turn, shift.tours() + 1),
                        live(tour).route(),
                        keepsPeriod ? period : instance.firstPeriod(shift.day(), instance.periods[period].abattoir()));
        return this;
    }

    @Override
    public Draft swap(TourView tour, TourView other) {
        move.swap(
                moveWhole(tour).shift,
                tour.turn(),
                (other.equals(tour) ? live(other) : moveWhole(other)).shift,
                other.turn());
        return this;
    }

    @Override
    public Draft hold(TourView tour, int slot) {
        move.setEarliestPeriod(edit(tour).shift, tour.turn(), live(tour).shift().slots[slot]);
        return this;
    }

    @Override
    public Draft release(TourView tour) {
        Shift shift = edit(tour).shift;
        move.setEarliestPeriod(shift, tour.turn(), instance.periods[shift.earliestPeriod(tour.turn())].first());
        return this;
    }

    boolean staysInTerritory() {
        for (int i = 0; i < move.shifts(); i++) {
            if (!plan.partition.has(move.shift(i))) {
                return false;
            }
        }
        return true;
    }

    /**
     * Returns whether all its orders are this thread's to place.
     *
     * @throws IllegalStateException if it would put an order in two stops, which no later step could mend
     */
    boolean validate(String operatorName) {
        check++;
        boolean ours = true;
        for (int i = 0; i < move.shifts(); i++) {
            Shift draft = move.shift(i);
            for (int turn = 0; turn < draft.tours(); turn++) {
                for (int stop = 0; stop < draft.route(turn).size(); stop++) {
                    int order = draft.route(turn).stop(stop);
                    boolean planned = plan.isPlanned(order);
                    if (seenIn[order] == check || (planned && !move.changes(plan.solution.shiftOf(order)))) {
                        throw new IllegalStateException(operatorName + " drafted order "
                                + plan.order(order).id() + " into two stops. Remove it from where it is, too.");
                    }
                    seenIn[order] = check;
                    ours &= planned || plan.partition.has(order);
                }
            }
        }
        return ours;
    }

    private static LiveTourView live(TourView tour) {
        LiveTourView seen = (LiveTourView) tour;
        Objects.checkIndex(seen.turn, seen.shift.tours());
        return seen;
    }

    private Stops stopsOf(Route route) {
        if (used == stopLists.size()) {
            stopLists.add(new RouteStops(route));
        }
        stopLists.get(used).route = route;
        return stopLists.get(used++);
    }

    private final class RouteStops implements Stops {
        Route route;

        RouteStops(Route route) {
            this.route = route;
        }

        private Route open() {
            checkOpen();
            return route;
        }

        @Override
        public Stops add(int order) {
            open().add(order);
            return this;
        }

        @Override
        public Stops add(TourView tour, int from, int to) {
            open().add(live(tour).route(), Objects.checkFromToIndex(from, to, tour.size()), to);
            return this;
        }

        @Override
        public Stops addTail(TourView tour, int from) {
            return add(tour, from, tour.size());
        }

        @Override
        public Stops addReversed(TourView tour, int from, int to) {
            open().addReversed(live(tour).route(), Objects.checkFromToIndex(from, to, tour.size()), to);
            return this;
        }
    }
}
