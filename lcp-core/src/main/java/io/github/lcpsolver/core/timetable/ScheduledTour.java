package io.github.lcpsolver.core.timetable;

import io.github.lcpsolver.core.docks.ShiftSchedule;
import io.github.lcpsolver.core.model.StockPeriod;
import io.github.lcpsolver.core.timing.TourTimeBounds;

/** A dispatched tour, with its earliest period. It reads and writes the times in the schedule of its shift. */
record ScheduledTour(ShiftSchedule schedule, int turn, StockPeriod period) {
    TourTimeBounds timing() {
        return schedule.timings[turn];
    }

    int[] heads() {
        return schedule.shift.routes[turn].summary.heads;
    }

    long unloadStart() {
        return schedule.unloadStart[turn];
    }

    long unloadEnd() {
        return unloadStart() + timing().unloading;
    }

    long washStart() {
        return schedule.washStart[turn];
    }

    long washEnd() {
        return washStart() + period.abattoir().washSeconds;
    }

    /** Returns by when the vehicle must be free for it. */
    long ready() {
        return schedule.departure[turn] - timing().idleBeforeDeparture;
    }

    void postpone(long seconds) {
        schedule.departure[turn] += seconds;
        schedule.unloadStart[turn] += seconds;
        schedule.washStart[turn] += seconds;
    }
}
