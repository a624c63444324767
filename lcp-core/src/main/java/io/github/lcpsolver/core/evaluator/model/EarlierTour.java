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

    /** Whether its stops, their times and its unloading must stay. It then has all its orders. */
    public final boolean fixed;

    private final int origin;
    private final long depart;
    public final long[] starts;
    public final long unloadStart;
    public final long unloadSeconds;
    public final long washStart;

    /** The period in which it unloaded. */
    public final int period;

    EarlierTour(Instance instance, Tour source, int shift, AbattoirData abattoir, int[] orders, int origin) {
        this.source = source;
        this.shift = shift;
        this.abattoir = abattoir;
        this.orders = orders;
        this.origin = origin;
        fixed = source.pinned();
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

    /** Returns when a fixed tour must leave a place, given the seconds from there to its first stop. */
    public long departure(VehicleData vehicle, int from, long drive) {
        return from == origin && depart + drive <= starts[0]
                ? depart
                : starts[0] - drive - vehicle.breaksIn(drive) * vehicle.breakSeconds;
    }
}
