package io.github.lcpsolver.core.edit;

import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.core.check.TimedTour;
import io.github.lcpsolver.core.model.Instance;
import java.util.List;

/** What the tours of a plan deliver in each period, to tell which period suits a changed tour best. */
final class Deliveries {
    private final CompiledProblem compiled;
    private final Instance instance;

    /** By type, then period: the heads received by its end. */
    private final long[][] received;

    Deliveries(CompiledProblem compiled, List<TimedTour> tours) {
        this.compiled = compiled;
        instance = compiled.instance;
        received = new long[instance.orders.types.size()][instance.periods.length];
        tours.forEach(tour -> add(tour, 1));
    }

    /** Returns the period in which a tour unloads, or -1 if its abattoir is closed. */
    int periodOf(TimedTour timed) {
        Tour tour = timed.tour().source();
        int day = compiled.day(tour.date());
        int first = compiled.abattoir(tour.abattoir()).firstPeriod[day];
        return first < 0 ? -1 : instance.periodAt(first, timed.unloading().end() - instance.midnight(day));
    }

    /** Adds a tour, or takes it away if the sign is -1. */
    void add(TimedTour tour, int sign) {
        add(TourSketch.ordersOf(tour.tour().source()), periodOf(tour), sign);
    }

    /** Returns the heads too few and too many over all periods, if some more orders arrive in one. */
    long violationWith(List<String> orders, int period) {
        add(orders, period, 1);
        long violation = 0;
        for (int type = 0; type < received.length; type++) {
            for (int p = 0; p < instance.periods.length; p++) {
                violation += Math.max(0, instance.stockRules.min[type][p] - received[type][p])
                        + Math.max(0, received[type][p] - instance.stockRules.max[type][p]);
            }
        }
        add(orders, period, -1);
        return violation;
    }

    private void add(List<String> orders, int period, int sign) {
        for (int i = 0; i < orders.size() && period >= 0; i++) {
            int[] heads = instance.orders.heads[compiled.order(orders.get(i))];
            for (int type = 0; type < heads.length; type++) {
                for (int p = period; heads[type] > 0 && p < instance.periods[period].abattoir().endPeriod; p++) {
                    received[type][p] += (long) sign * heads[type];
                }
            }
        }
    }
}
