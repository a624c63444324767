package io.github.lcpsolver.core.search.views;

import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.solution.Move;
import io.github.lcpsolver.core.extend.Draft;
import io.github.lcpsolver.core.extend.RouteBuilder;
import io.github.lcpsolver.core.extend.ShiftView;
import io.github.lcpsolver.core.extend.TourView;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The {@link Draft}: it checks what an operator drafts, and writes it into a {@link Move}. */
final class MoveDraft implements Draft {
    final Move move;

    /** The operator that is drafting, for error messages. */
    String operatorName = "";

    private final LivePlanView plan;
    private final Instance instance;
    private final List<DraftedRoute> stopLists = new ArrayList<>();
    private int used;
    private boolean closed;

    /** The tours whose stops are being changed, and those that are being moved whole. */
    private final List<TourView> edited = new ArrayList<>();

    private final List<TourView> moved = new ArrayList<>();

    MoveDraft(LivePlanView plan) {
        this.plan = plan;
        instance = plan.solution.instance;
        move = new Move(plan.solution);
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
        return plan.live(tour);
    }

    @Override
    public RouteBuilder rewrite(TourView tour) {
        return stopsOf(move.rewrite(edit(tour).shift, tour.turn()));
    }

    @Override
    public RouteBuilder addTour(ShiftView shift, int turn) {
        checkOpen();
        return stopsOf(move.open(plan.live(shift).shift, Objects.checkIndex(turn, shift.tours() + 1), Move.ANY_PERIOD));
    }

    @Override
    public Draft remove(int order) {
        edit(plan.tourOf(order));
        move.remove(order);
        return this;
    }

    @Override
    public Draft insert(int order, TourView tour, int index) {
        move.insert(plan.known(order), edit(tour).shift, tour.turn(), Objects.checkIndex(index, tour.size() + 1));
        return this;
    }

    @Override
    public Draft move(TourView tour, ShiftView shift, int turn) {
        Shift from = moveWhole(tour).shift;
        Shift to = plan.live(shift).shift;
        AbattoirData abattoir = from.abattoir(tour.turn());
        // A tour keeps its period only when it goes to another vehicle on the same day.
        int period = to.day == from.day && to != from && to.vehicle.mayUnloadAt[abattoir.number]
                ? from.earliestPeriod[tour.turn()]
                : instance.firstPeriod(to.day, abattoir, to.vehicle);
        move.drop(from, tour.turn())
                .put(to, Objects.checkIndex(turn, to.tours + 1), plan.live(tour).route(), period);
        return this;
    }

    @Override
    public Draft swap(TourView tour, TourView other) {
        LiveTourView one = moveWhole(tour);
        LiveTourView two = other.equals(tour) ? one : moveWhole(other);
        move.swap(one.shift, one.turn, two.shift, two.turn);
        return this;
    }

    @Override
    public Draft setEarliestPeriod(TourView tour, int period) {
        move.setEarliestPeriod(edit(tour).shift, tour.turn(), plan.live(tour).shift().periods[period]);
        return this;
    }

    @Override
    public Draft clearEarliestPeriod(TourView tour) {
        Shift shift = edit(tour).shift;
        move.setEarliestPeriod(shift, tour.turn(), instance.periods[shift.earliestPeriod[tour.turn()]].first());
        return this;
    }

    /** Throws if the draft would put an order in two stops, which no later step could repair. */
    void requireNoDuplicate() {
        int order = move.duplicateOrder();
        if (order >= 0) {
            throw new IllegalStateException(operatorName + " drafted order "
                    + plan.order(order).id() + " into two stops. Remove it from where it is, too.");
        }
    }

    private RouteBuilder stopsOf(Route route) {
        if (used == stopLists.size()) {
            stopLists.add(new DraftedRoute(route));
        }
        stopLists.get(used).route = route;
        return stopLists.get(used++);
    }

    private final class DraftedRoute implements RouteBuilder {
        Route route;

        DraftedRoute(Route route) {
            this.route = route;
        }

        private Route open() {
            checkOpen();
            return route;
        }

        @Override
        public RouteBuilder add(int order) {
            open().add(plan.known(order));
            return this;
        }

        @Override
        public RouteBuilder add(TourView tour, int from, int to) {
            open().add(plan.live(tour).route(), Objects.checkFromToIndex(from, to, tour.size()), to);
            return this;
        }

        @Override
        public RouteBuilder addTail(TourView tour, int from) {
            return add(tour, from, tour.size());
        }

        @Override
        public RouteBuilder addReversed(TourView tour, int from, int to) {
            open().addReversed(plan.live(tour).route(), Objects.checkFromToIndex(from, to, tour.size()), to);
            return this;
        }
    }
}
