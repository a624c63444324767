package io.github.lcpsolver.core.evaluator.model;

import io.github.lcpsolver.api.plan.Tour;
import java.util.Arrays;
import java.util.stream.LongStream;

/** A tour of the plan that is being replanned, as far as the problem still has it. Times count from its midnight. */
public final class EarlierTour {
    public final Tour source;
    public final int shift;
    public final AbattoirData abattoir;
    public final int[] orders;

    /** Whether it must stay exactly as it is. It then has all its orders. */
    public final boolean fixed;

    public final long depart;
    public final long[] starts;
    public final long unloadStart;
    public final long unloadSeconds;
    public final long washStart;

    /** The period in which it unloaded. */
    public final int period;

    EarlierTour(Instance instance, Tour source, int shift, AbattoirData abattoir, int[] orders, boolean fixed) {
        this.source = source;
        this.shift = shift;
        this.abattoir = abattoir;
        this.orders = orders;
        this.fixed = fixed;
        depart = Seconds.since(source.date(), source.depart());
        starts = source.stops().stream()
                .mapToLong(stop -> Seconds.since(source.date(), stop.start()))
                .toArray();
        unloadStart = Seconds.since(source.date(), source.unloadStart());
        LongStream ofOrders = Arrays.stream(orders).mapToLong(order -> instance.orders.unloadSeconds[order]);
        unloadSeconds = ofOrders.sum() + abattoir.unloadSeconds + instance.shiftVehicle[shift].unloadSeconds;
        washStart = Seconds.since(source.date(), source.washStart());
        period = instance.periodAt(
                instance.firstPeriod(instance.shiftDay[shift], abattoir), unloadStart + unloadSeconds);
    }
}
