package io.github.lcpsolver.core.views;

import io.github.lcpsolver.core.extend.Draft;
import io.github.lcpsolver.core.extend.PlanView;
import io.github.lcpsolver.core.extend.TourView;
import io.github.lcpsolver.core.extend.Worksite;
import io.github.lcpsolver.core.insertion.RecreateStep;
import io.github.lcpsolver.core.model.Compatibility;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.route.Route;
import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.solution.Solution;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.random.RandomGenerator;

/** The {@link Worksite}: it applies the drafts of a ruin or a start at once, and queues the orders that they remove. */
public final class DraftApplier implements Worksite {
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
        return !solution.isPlanned(order) && !solution.isLocked(order) && recreate.insert(order);
    }

    @Override
    public void redirect(int order, int abattoir) {
        if (solution.isPlanned(order)) {
            throw new IllegalArgumentException("Order " + plan.order(order).id() + " is in a tour. Remove it first.");
        }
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

    /** Returns an order that may not go with the shift's vehicle or day, or a random one of an overload, or -1. */
    private int findOrderToRemove(Shift shift) {
        Compatibility compatibility = solution.instance.compatibility;
        boolean violated = shift.violations[Constraint.LOAD] > 0 || shift.violations[Constraint.ACCESS] > 0;
        for (int turn = 0; violated && turn < shift.tours; turn++) {
            Route route = shift.routes[turn];
            for (int i = 0; i < route.size && !route.summary.isFixed; i++) {
                int order = route.stops[i];
                if (!compatibility.allowsVehicle(order, shift.vehicle) || !compatibility.allowsDay(order, shift.day)) {
                    return order;
                }
            }
            if (solution.overloads.overload(shift.vehicle, route) > 0) {
                return route.stops[plan.random.below(route.size)];
            }
        }
        return -1;
    }
}
