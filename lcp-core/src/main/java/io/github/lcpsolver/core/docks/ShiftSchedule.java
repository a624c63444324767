package io.github.lcpsolver.core.docks;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.core.model.AbattoirData;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.StockPeriod;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.route.Route;
import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.timing.ShiftEvaluator;
import io.github.lcpsolver.core.timing.TourTiming;

/**
 * One shift on its way through the {@link DockDispatcher}: an unloading and a wash for each tour, one after the other.
 * A tour that would queue for the ramp departs later instead, as far as the last arrival allows.
 */
public final class ShiftSchedule {
    /** The next task: where it is done, when it can start, when it should, and how long it takes. */
    int station;

    long ready;
    long due;
    long length;

    /** Whether it has its place in advance. */
    boolean booked;
    /** When the wash of the tour in hand should start. */
    long washDue;

    public final long[] departure;
    public final long[] unloadStart;
    public final long[] washStart;

    private final Instance instance;
    public final Shift shift;
    public final TourTiming[] passages;
    /** The last start of each task that keeps the tours from there on in their periods and in opening hours. */
    private final long[] latest;
    /** The seconds from the start of each task to the end of the shift, without waits. */
    private final long[] remaining;

    /** In this attempt: how much later than it could the shift sets out, and how much earlier its tasks are due. */
    private long delay;

    private long haste;
    private long keptDelay;
    private long keptHaste;

    private long firstDeparture;
    private long overtime;

    private int task;
    private long arrival;
    private long endOfDuty;
    private long fault;

    ShiftSchedule(Instance instance, Shift shift) {
        this.instance = instance;
        this.shift = shift;
        int tours = shift.mostTours;
        departure = new long[tours];
        unloadStart = new long[tours];
        washStart = new long[tours];
        passages = TourTiming.array(tours);
        latest = new long[2 * tours];
        remaining = new long[2 * tours];
    }

    void begin(ShiftEvaluator clock, long rested) {
        clock.run(shift);
        long limit = Integer.MAX_VALUE;
        long rest = 0;
        for (int rank = shift.count - 1; rank >= 0; rank--) {
            TourTiming passage = passages[rank];
            passage.set(clock.passages[rank]);
            StockPeriod period = instance.periods[shift.period[rank]];
            latest[2 * rank + 1] = Math.min(limit - period.site().washSeconds, period.lastWash());
            latest[2 * rank] = Math.min(
                    Math.min(latest[2 * rank + 1] - passage.turnaround, period.ends()) - passage.unloading,
                    passage.latestArrival + passage.patience);
            limit = Math.min(latest[2 * rank], passage.latestArrival) - passage.approach;
            remaining[2 * rank + 1] = rest + period.site().washSeconds;
            remaining[2 * rank] = remaining[2 * rank + 1] + passage.turnaround + passage.unloading;
            rest = remaining[2 * rank] + passage.approach;
        }
        task = 0;
        fault = 0;

        endOfDuty = Integer.MAX_VALUE;
        firstDeparture = Math.max(clock.bestDeparture, rested);
        turnToTask(firstDeparture + delay);
    }

    /** Returns the end of the last wash, once the shift is dispatched. */
    long end() {
        return washStart[shift.count - 1] + length;
    }

    void forgetAttempts() {
        delay = 0;
        haste = shift.haste;
        keepAttempt();
    }

    /** Prepares another attempt: a later start against overtime, and more urgency against any other fault. */
    void complain() {
        long suffered = queueFault();
        if (suffered > 0) {
            delay = fault == overtime ? departure[0] + overtime - firstDeparture : delay / 2;
        }
        long late = Math.max(0, suffered - overtime);
        if (late > 0) {
            haste = Math.min(Units.DAY_SECONDS, 2 * Math.max(0, haste) + late + length);
        }
    }

    void keepAttempt() {
        keptDelay = delay;
        keptHaste = haste;
    }

    void returnToKept() {
        delay = keptDelay;
        haste = keptHaste;
    }

    /** Starts the next task at the given time, and returns whether there is another. */
    boolean start(long time, DispatchResult outcome) {
        int rank = task / 2;
        StockPeriod period = instance.periods[shift.period[rank]];
        if (task % 2 == 0) {
            unload(rank, time, period, outcome);
        } else {
            washStart[rank] = time;
            fault += Math.max(0, time - period.lastWash());
        }
        if (++task < 2 * shift.count) {
            turnToTask(time + length);
            return true;
        }
        overtime = Math.max(0, time + length - endOfDuty);
        fault += overtime;

        outcome.faultSeconds += queueFault();
        return false;
    }

    /** Returns the fault that is due to queues. What the shift breaks without any is already paid for. */
    private long queueFault() {
        return Math.max(0, fault - shift.breach[Constraint.LATENESS] - shift.breach[Constraint.DURATION]);
    }

    private void unload(int rank, long time, StockPeriod period, DispatchResult outcome) {
        TourTiming passage = passages[rank];
        Route route = shift.routes[rank];
        arrival = Math.max(arrival, Math.min(time, passage.latestArrival));
        departure[rank] = arrival - passage.approach + passage.lead;
        unloadStart[rank] = time;
        fault += Math.max(0, arrival - passage.latestArrival) + Math.max(0, time - arrival - passage.patience);
        if (rank == 0) {
            endOfDuty = departure[0] + shift.lorry.maxDutySeconds;
        }
        for (int i = 0; i < route.size && instance.tariff.hasRides && time > arrival; i++) {
            outcome.expense += instance.tariff.ride[route.stops[i]] * (double) (time - arrival);
        }
        if (instance.tariff.hasNights) {
            outcome.expense -= (double) route.certainOvernightCost(instance, shift.period[rank]);
            outcome.addUnloading(route, period.evening(), time + length);
        }
        int received = shift.period[rank];
        while (received < period.evening() && time + length > instance.periods[received].ends()) {
            received++;
        }
        if (received != shift.period[rank]) {

            outcome.delayed.add(route);
            outcome.periods.add(shift.period[rank]);
            outcome.periods.add(received);
        }
    }

    private void turnToTask(long free) {
        int rank = task / 2;
        AbattoirData site = instance.periods[shift.period[rank]].site();
        TourTiming passage = passages[rank];
        booked = passage.fixed;
        station = 2 * site.number + task % 2;
        due = Math.min(latest[task], endOfDuty - remaining[task]) - haste;
        washDue = Math.min(latest[task | 1], endOfDuty - remaining[task | 1]) - haste;
        if (task % 2 == 0) {
            arrival = Math.max(free + passage.approach, passage.earliestArrival);
            ready = Math.max(arrival, passage.earliestUnload);
            length = passage.unloading;
        } else {
            ready = free + passage.turnaround;
            length = site.washSeconds;
        }
    }
}
