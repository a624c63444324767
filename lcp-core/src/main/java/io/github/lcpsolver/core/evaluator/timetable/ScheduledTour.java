package io.github.lcpsolver.core.evaluator.timetable;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.core.evaluator.model.StockPeriod;
import io.github.lcpsolver.core.evaluator.timing.TourTimeBounds;

/**
 * A dispatched tour, with its earliest period and the reserve of its delivery. It reads and writes the times in the
 * timetable of its shift.
 */
record ScheduledTour(ShiftTimetable timetable, int turn, StockPeriod period, long reserve) {
    TourTimeBounds timing() {
        return timetable.timings[turn];
    }

    int[] heads() {
        return timetable.shift.routes[turn].summary.heads;
    }

    long unloadStart() {
        return timetable.unloadStart[turn];
    }

    long unloadEnd() {
        return unloadStart() + timing().unloading;
    }

    long washStart() {
        return timetable.washStart[turn];
    }

    long washEnd() {
        return washStart() + period.abattoir().washSeconds;
    }

    /** Returns by when the vehicle must be free for it. */
    long ready() {
        return timetable.departure[turn] - timing().idleBeforeDeparture;
    }

    /** Returns by how much it can be postponed before it arrives or is washed too late. */
    long slack() {
        return timing().fixed || timing().rescues
                ? 0
                : Math.min(timing().latestArrival - ready() - timing().approach, Units.DAY_SECONDS - washStart());
    }

    void postpone(long seconds) {
        timetable.departure[turn] += seconds;
        timetable.unloadStart[turn] += seconds;
        timetable.washStart[turn] += seconds;
    }
}
