package io.github.lcpsolver.core.timetable;

import io.github.lcpsolver.core.docks.ShiftSchedule;
import io.github.lcpsolver.core.model.StockPeriod;
import io.github.lcpsolver.core.timing.TourTiming;

/** A tour at its abattoir, as the {@link TourPostponer} moves it. It reads and writes its shift's agenda. */
record ScheduledTour(ShiftSchedule agenda, int rank, StockPeriod held) {
    TourTiming passage() {
        return agenda.passages[rank];
    }

    int[] heads() {
        return agenda.shift.routes[rank].heads;
    }

    long unloadStart() {
        return agenda.unloadStart[rank];
    }

    long unloadEnd() {
        return unloadStart() + passage().unloading;
    }

    long washStart() {
        return agenda.washStart[rank];
    }

    long washEnd() {
        return washStart() + held.site().washSeconds;
    }

    /** Returns by when the lorry must be free for it. */
    long ready() {
        return agenda.departure[rank] - passage().lead;
    }

    void postpone(long seconds) {
        agenda.departure[rank] += seconds;
        agenda.unloadStart[rank] += seconds;
        agenda.washStart[rank] += seconds;
    }
}
