package io.github.lcpsolver.core.search.views;

import io.github.lcpsolver.core.extend.Insertion;
import io.github.lcpsolver.core.extend.ShiftView;
import io.github.lcpsolver.core.search.insertion.InsertionPosition;
import java.util.OptionalInt;

/** The {@link Insertion}, for one version of a solution. */
record PricedInsertion(
        LivePlanView plan, MoveDraft draft, int order, InsertionPosition position, double price, long version)
        implements Insertion {
    @Override
    public ShiftView shift() {
        return plan.shift(position.shift);
    }

    @Override
    public int turn() {
        return position.turn;
    }

    @Override
    public OptionalInt index() {
        return position.index == InsertionPosition.NEW_TOUR ? OptionalInt.empty() : OptionalInt.of(position.index);
    }

    @Override
    public void apply() {
        if (plan.solution.version() != version) {
            throw new IllegalStateException("This insertion of order "
                    + plan.order(order).id() + " is stale: the plan has changed since it was priced.");
        }
        draft.clear().close();
        position.insert(plan.solution, draft.move, order);
    }
}
