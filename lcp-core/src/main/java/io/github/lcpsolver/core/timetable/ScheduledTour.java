package io.github.lcpsolver.core.timetable;

import io.github.lcpsolver.core.model.StockPeriod;
import io.github.lcpsolver.core.timing.TourTimeBounds;

/** A dispatched tour, with its earliest period. It reads and writes the times in the timetable of its shift. */
record ScheduledTour(ShiftTimetable timetable, int turn, StockPeriod period) {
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

    void postpone(long seconds) {
        timetable.departure[turn] += seconds;
        timetable.unloadStart[turn] += seconds;
        timetable.washStart[turn] += seconds;
    }
}
