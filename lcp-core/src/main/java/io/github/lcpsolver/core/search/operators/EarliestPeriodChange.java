package io.github.lcpsolver.core.search.operators;

import io.github.lcpsolver.core.extend.TourView;
import io.github.lcpsolver.core.extend.Workbench;

/** Gives a tour another earliest unloading period on its day, at any abattoir. */
public final class EarliestPeriodChange extends WholeTourOperator {
    @Override
    public String name() {
        return "Rehold";
    }

    @Override
    void propose(TourView tour, Workbench bench) {
        int own = tour.earliestPeriod();
        for (int period = 0; period < tour.shift().periods(); period++) {
            if (period != own) {
                bench.draft().setEarliestPeriod(tour, period);
                bench.offer();
            }
        }
    }
}
