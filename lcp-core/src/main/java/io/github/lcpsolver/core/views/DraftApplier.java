package io.github.lcpsolver.core.views;

import io.github.lcpsolver.core.extend.Draft;
import io.github.lcpsolver.core.extend.PlanView;
import io.github.lcpsolver.core.extend.TourView;
import io.github.lcpsolver.core.extend.Worksite;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.route.Route;
import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.solution.Solution;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;

/** Makes the drafts of a ruin or a start at once, and lists the orders that they take out. */
public final class DraftApplier implements Worksite {
    /** The orders that have been taken out. Some may have been put back. */
    public final IntArrayList removed = new IntArrayList();

    private final LivePlanView plan;
    private final Solution solution;
    private final MoveDraft draft;
    private final IntPredicate inserter;
    private final IntArrayList changed = new IntArrayList();

    private String operatorName = "";

    public DraftApplier(LivePlanView plan, IntPredicate inserter) {
        this.plan = plan;
        this.inserter = inserter;
        solution = plan.solution;
        draft = new MoveDraft(plan);
    }

    /** Turns to a ruin or a start. */
    public void begin(String name) {
        operatorName = name;
        removed.clear();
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
        return !plan.isPlanned(order) && plan.partition.has(order) && inserter.test(order);
    }

    @Override
    public boolean isChanged(TourView tour) {
        return solution.isNew(((LiveTourView) tour).route());
    }

    @Override
    public boolean apply() {
        draft.close();
        if (!draft.validate(operatorName) || !draft.staysInTerritory()) {
            return false;
        }
        changed.clear();
        for (int i = 0; i < draft.move.shifts(); i++) {
            changed.add(draft.move.shift(i).number());
        }
        boolean done = draft.move.applyIfAllowed(removed);
        for (int i = 0; i < changed.size() && done; i++) {
            removeMisfits(solution.shift(changed.getInt(i)));
        }
        draft.clear().close();
        return done;
    }

    private void removeMisfits(Shift shift) {
        while (shift.violatesLoadOrAccess()) {
            int order = findMisfit(shift);
            if (order < 0) {
                return;
            }
            draft.move.clear().remove(order).apply();
            removed.add(order);
        }
    }

    /** Returns an order without which the shift breaks less, or -1. */
    private int findMisfit(Shift shift) {
        Instance instance = solution.instance;
        for (int turn = 0; turn < shift.tours(); turn++) {
            Route route = shift.route(turn);
            for (int i = 0; i < route.size() && !route.isFixed(); i++) {
                int order = route.stop(i);
                if ((shift.vehicle().hasTrailer && instance.orders.noTrailerAccess[order])
                        || !instance.windows.hasWindowOn(order, shift.day())) {
                    return order;
                }
            }
            if (solution.overload(shift.vehicle(), route) > 0) {
                return route.stop(plan.random.below(route.size()));
            }
        }
        return -1;
    }
}
