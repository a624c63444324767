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

    private final LivePlanView scene;
    private final Solution solution;
    private final MoveDraft draft;
    private final IntPredicate placer;
    private final IntArrayList changed = new IntArrayList();

    private String author = "";

    public DraftApplier(LivePlanView scene, IntPredicate placer) {
        this.scene = scene;
        this.placer = placer;
        solution = scene.solution;
        draft = new MoveDraft(scene);
    }

    /** Turns to a ruin or a start. */
    public void begin(String name) {
        author = name;
        removed.clear();
    }

    @Override
    public PlanView plan() {
        return scene;
    }

    @Override
    public RandomGenerator random() {
        return scene.dice;
    }

    @Override
    public Draft draft() {
        return draft.clear();
    }

    @Override
    public boolean place(int order) {
        draft.clear().close();
        return !scene.isPlanned(order) && scene.territory.has(order) && placer.test(order);
    }

    @Override
    public boolean isChanged(TourView tour) {
        return solution.isNew(((LiveTourView) tour).route());
    }

    @Override
    public boolean apply() {
        draft.close();
        if (!draft.isSound(author) || !draft.staysInTerritory()) {
            return false;
        }
        changed.clear();
        for (int i = 0; i < draft.move.shifts(); i++) {
            changed.add(draft.move.shift(i).number());
        }
        boolean done = draft.move.applyIfAllowed(removed);
        for (int i = 0; i < changed.size() && done; i++) {
            evict(solution.shift(changed.getInt(i)));
        }
        draft.clear().close();
        return done;
    }

    private void evict(Shift shift) {
        while (shift.isOverloadedOrBarred()) {
            int order = misfit(shift);
            if (order < 0) {
                return;
            }
            draft.move.clear().remove(order).apply();
            removed.add(order);
        }
    }

    /** Returns an order without which the shift breaks less, or -1. */
    private int misfit(Shift shift) {
        Instance instance = solution.instance;
        for (int rank = 0; rank < shift.count(); rank++) {
            Route route = shift.route(rank);
            for (int i = 0; i < route.size() && !route.isFixed(); i++) {
                int order = route.stop(i);
                if ((shift.lorry().hasTrailer && instance.orders.narrow[order])
                        || !instance.windows.isOpen(order, shift.day())) {
                    return order;
                }
            }
            if (solution.overload(shift.lorry(), route) > 0) {
                return route.stop(scene.dice.below(route.size()));
            }
        }
        return -1;
    }
}
