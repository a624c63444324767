package io.github.lcpsolver.core.evaluator.docks;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.StockPeriod;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.timing.ShiftEvaluator;
import io.github.lcpsolver.core.evaluator.timing.TourTimeBounds;

/**
 * The tasks of one shift in the {@link DockDispatcher}: an unloading and a wash for each tour, in sequence. Task 2t is
 * the unloading of turn t, and task 2t + 1 its wash. A tour that would queue for the ramp departs later instead, as far
 * as its latest arrival allows.
 */
public final class ShiftSchedule {
    /** The next task: its resource, its earliest and its latest start, and its duration. */
    int resource;

    long ready;
    long due;
    long length;

    /** Whether it is a task of a fixed tour, whose place is reserved. */
    boolean isReserved;
    /** The latest start of the current tour's wash. */
    long washDue;

    public final long[] departure;
    public final long[] unloadStart;
    public final long[] washStart;

    private final Instance instance;
    public final Shift shift;
    private final TourTimeBounds[] timings;
    /** The last start of each task that keeps the tours from there on in their periods and in opening hours. */
    private final long[] latest;
    /** The seconds from the start of each task to the end of the shift, without waits. */
    private final long[] remaining;

    /** In this attempt: by how much the first departure is delayed, and by how much earlier the tasks count as due. */
    private long delay;

    private long priorityOffset;
    private long bestDelay;
    private long bestPriorityOffset;

    /** The version of the shift that the timings are for, and its first departure without queues. */
    private long version = -1;

    private long departureWithoutQueues;

    private long firstDeparture;
    /** When the rest would end if the day before used up its reserve, and the reserve of the last delivery so far. */
    private long lateStart;

    private long reserve;
    private long overtime;

    private int task;
    private long arrival;
    private long endOfDuty;
    private long violation;

    ShiftSchedule(Instance instance, Shift shift) {
        this.instance = instance;
        this.shift = shift;
        int tours = shift.maxTours;
        departure = new long[tours];
        unloadStart = new long[tours];
        washStart = new long[tours];
        timings = TourTimeBounds.array(tours);
        latest = new long[2 * tours];
        remaining = new long[2 * tours];
    }

    void begin(ShiftEvaluator shiftEvaluator, long restEnd, long lateRestEnd) {
        lateStart = lateRestEnd;
        if (version != shift.version) {
            version = shift.version;
            departureWithoutQueues = shiftEvaluator.evaluate(shift, timings);
            updateLatestStarts();
        }
        firstDeparture = Math.max(departureWithoutQueues, restEnd);
        task = 0;
        violation = 0;
        endOfDuty = Integer.MAX_VALUE;
        prepareTask(firstDeparture + delay);
    }

    private void updateLatestStarts() {
        long rest = afterWash();
        long limit = shift.bounds.end - rest;
        for (int turn = shift.tours - 1; turn >= 0; turn--) {
            TourTimeBounds timing = timings[turn];

            StockPeriod period = instance.periods[shift.unloadPeriod[turn]];
            latest[2 * turn + 1] = Math.min(limit - period.abattoir().washSeconds, Units.DAY_SECONDS);
            latest[2 * turn] = Math.min(
                    Math.min(latest[2 * turn + 1] - timing.idleBeforeWash, period.ends()) - timing.unloading,
                    timing.latestArrival + timing.maxRampWait);
            limit = Math.min(latest[2 * turn], timing.latestArrival) - timing.approach;
            remaining[2 * turn + 1] = rest + period.abattoir().washSeconds;
            remaining[2 * turn] = remaining[2 * turn + 1] + timing.idleBeforeWash + timing.unloading;
            rest = remaining[2 * turn] + timing.approach;
        }
    }

    /** Returns the end of the last wash, once the shift is dispatched. */
    long washEnd() {
        return washStart[shift.tours - 1] + length;
    }

    /** Returns the seconds from then to the end of the day. */
    long afterWash() {
        return timings[shift.tours - 1].afterWash;
    }

    long reserveAtEnd() {
        return instance.options
                .robustness()
                .atEndOfDay(reserve, shift.vehicle.homeSeconds[shift.abattoir(shift.tours - 1).number]);
    }

    void resetAttempts() {
        delay = 0;
        priorityOffset = 0;
        markBestAttempt();
    }

    /**
     * Prepares another attempt: a later departure if queues made the duty too long, a higher priority if they made a
     * tour late.
     */
    void adjustForRetry() {
        long fromQueues = queueViolation();
        if (fromQueues > 0) {
            delay = violation == overtime ? departure[0] + overtime - firstDeparture : delay / 2;
        }
        long late = Math.max(0, fromQueues - overtime);
        if (late > 0) {
            priorityOffset = Math.min(Units.DAY_SECONDS, 2 * priorityOffset + late + length);
        }
    }

    void markBestAttempt() {
        bestDelay = delay;
        bestPriorityOffset = priorityOffset;
    }

    void restoreBestAttempt() {
        delay = bestDelay;
        priorityOffset = bestPriorityOffset;
    }

    /** Starts the next task at the given time, and returns whether there is another. */
    boolean start(long time, DispatchResult result) {
        int turn = task / 2;
        StockPeriod period = instance.periods[shift.unloadPeriod[turn]];
        if (task % 2 == 0) {
            unload(turn, time, period, result);
        } else {
            washStart[turn] = time;
            violation += Math.max(0, time - Units.DAY_SECONDS);
        }
        if (++task < 2 * shift.tours) {
            prepareTask(time + length);
            return true;
        }
        long end = washEnd() + afterWash();
        result.cost += instance.costModel.perDutySecond
                * (double) (end - shift.bounds.dutyStart.orElse(departure[0]) - shift.dutySeconds);
        overtime = Math.max(0, end - endOfDuty);
        violation += overtime + Math.max(0, end - shift.bounds.end);

        result.violationSeconds += queueViolation();
        return false;
    }

    /** Returns the violation that is due to queues. What the shift violates without them is penalized already. */
    private long queueViolation() {
        return Math.max(0, violation - shift.violations[Constraint.LATENESS] - shift.violations[Constraint.DURATION]);
    }

    private void unload(int turn, long time, StockPeriod period, DispatchResult result) {
        TourTimeBounds timing = timings[turn];
        Route route = shift.routes[turn];
        arrival = Math.max(arrival, Math.min(time, timing.latestArrival));
        departure[turn] = arrival - timing.approach + timing.idleBeforeDeparture;
        unloadStart[turn] = time;
        violation += Math.max(0, arrival - timing.latestArrival) + Math.max(0, time - arrival - timing.maxRampWait);
        if (turn == 0) {
            endOfDuty = departure[0] + shift.vehicle.maxDutySeconds;
        }
        for (int i = 0; i < route.size && instance.costModel.hasRideCosts && time > arrival; i++) {
            result.cost += instance.costModel.perRideSecond[route.stops[i]] * (double) (time - arrival);
        }
        if (instance.costModel.hasOvernightCosts) {
            result.cost -= (double) route.summary.certainOvernightCost(shift.unloadPeriod[turn]);
        }
        reserve = instance.options.robustness().joined(timing.reserve, lateStart - departure[0]);
        if (instance.costModel.hasOvernightCosts || instance.isSliced || instance.stockTargets.isPresent()) {
            result.addUnloading(route, period.evening(), time + length, length, reserve);
        }
        int received = instance.periodAt(shift.unloadPeriod[turn], time + length);
        int late = instance.periodAt(shift.latePeriod[turn], time + length + reserve);
        if (received != shift.unloadPeriod[turn] || late != shift.latePeriod[turn]) {
            result.delayed.add(route);
            result.periods.add(shift.unloadPeriod[turn]);
            result.periods.add(shift.latePeriod[turn]);
            result.periods.add(received);
            result.periods.add(late);
        }
    }

    private void prepareTask(long free) {
        int turn = task / 2;
        AbattoirData abattoir = shift.abattoir(turn);
        TourTimeBounds timing = timings[turn];
        isReserved = timing.fixed;
        resource = 2 * abattoir.number + task % 2;
        due = Math.min(latest[task], endOfDuty - remaining[task]) - priorityOffset;
        washDue = Math.min(latest[task | 1], endOfDuty - remaining[task | 1]) - priorityOffset;
        if (task % 2 == 0) {
            arrival = Math.max(free + timing.approach, timing.earliestArrival);
            ready = Math.max(arrival, timing.earliestUnload);
            length = timing.unloading;
        } else {
            ready = free + timing.idleBeforeWash;
            length = abattoir.washSeconds;
        }
    }
}
