package io.github.lcpsolver.core.check;

import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Vehicle;
import java.util.List;

/** A tour with its ids looked up: one order for each stop. */
public record ResolvedTour(Tour source, Vehicle vehicle, Abattoir abattoir, List<Order> orders) {
    /** Consecutive stops at one farm are one visit. */
    boolean beginsVisit(int stop) {
        return stop == 0 || !orders.get(stop - 1).farm().equals(orders.get(stop).farm());
    }

    public long startOfStop(int stop) {
        return EpochSeconds.of(source.stops().get(stop).start());
    }
}
