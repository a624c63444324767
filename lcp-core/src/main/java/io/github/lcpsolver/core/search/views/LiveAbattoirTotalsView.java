package io.github.lcpsolver.core.search.views;

import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.extend.AbattoirTotalsView;
import java.util.Objects;

/** The {@link AbattoirTotalsView} of a solution. */
record LiveAbattoirTotalsView(Instance instance, Solution solution) implements AbattoirTotalsView {
    @Override
    public int types() {
        return instance.orders.types.size();
    }

    @Override
    public int heads(int order, int type) {
        return instance.orders.heads[order][type];
    }

    @Override
    public int abattoirOf(int order) {
        return solution.abattoirOf(order).number;
    }

    @Override
    public double length(int order, int abattoir) {
        AbattoirData to = instance.abattoirs.get(abattoir);
        return instance.compatibility.allowsAbattoir(order, to)
                ? instance.travel.lengthInto(to.place, instance.orders.place[order])
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public long surplus(int abattoir, int type) {
        return solution.inventory.surplus(Objects.checkIndex(type, types()), instance.abattoirs.get(abattoir));
    }

    @Override
    public long spareCapacity(int abattoir, int type) {
        return solution.inventory.spareCapacity(Objects.checkIndex(type, types()), instance.abattoirs.get(abattoir));
    }
}
