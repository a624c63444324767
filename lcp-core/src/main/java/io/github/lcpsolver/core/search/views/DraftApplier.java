package io.github.lcpsolver.core.search.views;

import io.github.lcpsolver.core.evaluator.model.Compatibility;
import io.github.lcpsolver.core.evaluator.model.VehicleData;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.extend.Draft;
import io.github.lcpsolver.core.extend.Insertion;
import io.github.lcpsolver.core.extend.PlanView;
import io.github.lcpsolver.core.extend.TourView;
import io.github.lcpsolver.core.extend.Worksite;
import io.github.lcpsolver.core.search.insertion.RankedPositions;
import io.github.lcpsolver.core.search.insertion.RecreateStep;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** The {@link Worksite}: it applies the drafts of a ruin or a start at once, and queues the orders that they remove. */
public class DraftApplier implements Worksite {
    private final LivePlanView plan;
    private final Solution solution;
    private final RecreateStep recreate;
    private final MoveDraft draft;
    private final IntArrayList changed = new IntArrayList();

    public DraftApplier(LivePlanView plan, RecreateStep recreate) {
        this.plan = plan;
        this.recreate = recreate;
        solution = plan.solution;
        draft = new MoveDraft(plan);
    }

    /** Names the ruin or the start that is about to work, for error messages. */
    public DraftApplier forOperator(String name) {
        draft.operatorName = name;
        return this;
    }

    @Override
    public PlanView plan() {
        return plan;
    }

    @Override
    public RandomGenerator random() {
        return plan.random;
    }

    @Override
    public Draft draft() {
        return draft.clear();
    }

    @Override
    public boolean place(int order) {
        draft.clear().close();
        return !solution.isPlanned(order) && recreate.insert(order);
    }

    @Override
    public void redirect(int order, int abattoir) {
        requireUnplanned(order);
        solution.unassigned.redirect(order, solution.instance.abattoirs.get(abattoir));
    }

    @Override
    public boolean isChanged(TourView tour) {
        return solution.isNew(((LiveTourView) tour).route());
    }

    @Override
    public boolean apply() {
        draft.close();
        draft.requireNoDuplicate();
        changed.clear();
        for (int i = 0; i < draft.move.shifts(); i++) {
            changed.add(draft.move.shift(i).number);
        }
        boolean done = draft.move.applyIfAllowed(recreate.queue);
        for (int i = 0; i < changed.size() && done; i++) {
            Shift shift = solution.shift(changed.getInt(i));
            for (int order = findOrderToRemove(shift); order >= 0; order = findOrderToRemove(shift)) {
                draft.move.clear().remove(order).apply();
                recreate.queue.add(order);
            }
        }
        draft.clear().close();
        return done;
    }

    /** Applies the last draft and nothing else, unless it is not allowed. */
    public boolean applyAsDrafted() {
        draft.close();
        draft.requireNoDuplicate();
        boolean done = draft.move.applyIfAllowed(recreate.queue);
        draft.clear().close();
        return done;
    }

    @Override
    public double price() {
        draft.close();
        draft.requireNoDuplicate();
        return draft.move.deltaCost(Double.POSITIVE_INFINITY);
    }

    @Override
    public boolean fits(int order, TourView view) {
        LiveTourView tour = plan.live(view);
        Route route = tour.route();
        VehicleData vehicle = tour.shift.vehicle;
        return route.indexOf(plan.known(order)) >= 0
                ? !solution.overloads.isOverloaded(vehicle, route)
                : solution.instance.compatibility.allows(order, vehicle, tour.shift.day, tour.shift.abattoir(tour.turn))
                        && route.summary.weightKg + solution.instance.orders.weightKg[order] <= vehicle.payloadKg
                        && solution.overloads.fitsPens(vehicle, route, order);
    }

    @Override
    public List<Insertion> cheapestInsertions(int order, int count) {
        requireUnplanned(order);
        if (count < 1) {
            throw new IllegalArgumentException("count must be 1 or more, not " + count + ".");
        }
        List<Insertion> insertions = new ArrayList<>();
        for (RankedPositions.Entry entry : recreate.rank(order, count).entries) {
            insertions.add(new PricedInsertion(
                    plan,
                    draft,
                    order,
                    entry.position(),
                    entry.delta() - solution.unassigned.costOf(order),
                    solution.version()));
        }
        return insertions;
    }

    /** Forgets the last draft, which a change from elsewhere has outdated. */
    protected final void discardDraft() {
        draft.clear().close();
    }

    private void requireUnplanned(int order) {
        if (solution.isPlanned(plan.known(order))) {
            throw new IllegalArgumentException("Order " + plan.order(order).id() + " is in a tour. Remove it first.");
        }
    }

    /** Returns an order that may not go with the shift's vehicle or day, or a random one of an overload, or -1. */
    private int findOrderToRemove(Shift shift) {
        Compatibility compatibility = solution.instance.compatibility;
        boolean violated = shift.violations[Constraint.PENS]
                        + shift.violations[Constraint.PAYLOAD]
                        + shift.violations[Constraint.ACCESS]
                > 0;
        for (int turn = 0; violated && turn < shift.tours; turn++) {
            Route route = shift.routes[turn];
            int first = shift.isLoadedAtStart(turn) ? shift.bounds.carried.length : 0;
            for (int i = first; i < route.size && !route.summary.isFixed; i++) {
                int order = route.stops[i];
                if (!compatibility.allowsVehicle(order, shift.vehicle) || !compatibility.allowsDay(order, shift.day)) {
                    return order;
                }
            }
            if (first < route.size && solution.overloads.isOverloaded(shift.vehicle, route)) {
                return route.stops[first + plan.random.below(route.size - first)];
            }
        }
        return -1;
    }
}
