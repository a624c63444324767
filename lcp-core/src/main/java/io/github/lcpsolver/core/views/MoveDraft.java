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

    private final LivePlanView scene;
    private final Instance instance;
    private final List<Filling> fillings = new ArrayList<>();
    private int used;
    private boolean closed;

    /** The tours whose stops are being changed, and those that are being moved whole. */
    private final List<TourView> edited = new ArrayList<>();

    private final List<TourView> moved = new ArrayList<>();

    /** By order: the last check in which it was met. */
    private final long[] metIn;

    private long check;

    MoveDraft(LivePlanView scene) {
        this.scene = scene;
        instance = scene.solution.instance;
        move = new Move(scene.solution);
        metIn = new long[instance.orders.count];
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

    private LiveTourView carry(TourView tour) {
        return claim(tour, moved, moved.contains(tour) || edited.contains(tour));
    }

    private LiveTourView claim(TourView tour, List<TourView> list, boolean clash) {
        checkOpen();
        if (clash) {
            throw new IllegalStateException("A draft that moves or swaps a whole tour can do nothing"
                    + " else to it. Use open and rewrite instead.");
        }
        list.add(tour);
        return seen(tour);
    }

    @Override
    public Stops rewrite(TourView tour) {
        return filling(move.rewrite(edit(tour).shift, tour.turn()));
    }

    @Override
    public Stops open(ShiftView shift, int turn) {
        checkOpen();
        return filling(
                move.open(((LiveShiftView) shift).shift, Objects.checkIndex(turn, shift.tours() + 1), Move.ANY_HOLD));
    }

    @Override
    public Draft remove(int order) {
        edit(scene.tourOf(order));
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
        Shift from = carry(tour).shift;
        int hold = from.hold(tour.turn());
        boolean keepsHold = shift.day() == from.day() && !shift.equals(tour.shift());
        move.drop(from, tour.turn())
                .put(
                        ((LiveShiftView) shift).shift,
                        Objects.checkIndex(turn, shift.tours() + 1),
                        seen(tour).route(),
                        keepsHold ? hold : instance.firstPeriod(shift.day(), instance.periods[hold].site()));
        return this;
    }

    @Override
    public Draft swap(TourView tour, TourView other) {
        move.swap(
                carry(tour).shift, tour.turn(), (other.equals(tour) ? seen(other) : carry(other)).shift, other.turn());
        return this;
    }

    @Override
    public Draft hold(TourView tour, int slot) {
        move.hold(edit(tour).shift, tour.turn(), seen(tour).shift().slots[slot]);
        return this;
    }

    @Override
    public Draft release(TourView tour) {
        Shift shift = edit(tour).shift;
        move.hold(shift, tour.turn(), instance.periods[shift.hold(tour.turn())].first());
        return this;
    }

    boolean staysInTerritory() {
        for (int i = 0; i < move.shifts(); i++) {
            if (!scene.territory.has(move.shift(i))) {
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
    boolean isSound(String author) {
        check++;
        boolean ours = true;
        for (int i = 0; i < move.shifts(); i++) {
            Shift draft = move.shift(i);
            for (int rank = 0; rank < draft.count(); rank++) {
                for (int stop = 0; stop < draft.route(rank).size(); stop++) {
                    int order = draft.route(rank).stop(stop);
                    boolean planned = scene.isPlanned(order);
                    if (metIn[order] == check || (planned && !move.changes(scene.solution.shiftOf(order)))) {
                        throw new IllegalStateException(author + " drafted order "
                                + scene.order(order).id() + " into two stops. Remove it from where it is, too.");
                    }
                    metIn[order] = check;
                    ours &= planned || scene.territory.has(order);
                }
            }
        }
        return ours;
    }

    private static LiveTourView seen(TourView tour) {
        LiveTourView seen = (LiveTourView) tour;
        Objects.checkIndex(seen.rank, seen.shift.count());
        return seen;
    }

    private Stops filling(Route route) {
        if (used == fillings.size()) {
            fillings.add(new Filling(route));
        }
        fillings.get(used).route = route;
        return fillings.get(used++);
    }

    private final class Filling implements Stops {
        Route route;

        Filling(Route route) {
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
            open().add(seen(tour).route(), Objects.checkFromToIndex(from, to, tour.size()), to);
            return this;
        }

        @Override
        public Stops addTail(TourView tour, int from) {
            return add(tour, from, tour.size());
        }

        @Override
        public Stops addReversed(TourView tour, int from, int to) {
            open().addReversed(seen(tour).route(), Objects.checkFromToIndex(from, to, tour.size()), to);
            return this;
        }
    }
}
