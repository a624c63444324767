package io.github.lcpsolver.core.evaluator.timing;

/**
 * The times of a tour that the complete search has found, in seconds from its midnight, and the <em>pauses</em>: the
 * idle time that must go before each of them, for breaks or a window.
 */
public final class TourTimetable {
    /** For the departure, each stop, the unloading and the wash. */
    private final long[] times;

    private final long[] pauses;

    /** The part of the pause before the unloading that comes before the arrival. */
    final long roadsideBeforeUnloading;
    /** For the last tour of a day. */
    final long pauseOnTheWayHome;

    TourTimetable(long[] times, long[] pauses, long roadsideBeforeUnloading, long pauseOnTheWayHome) {
        this.roadsideBeforeUnloading = roadsideBeforeUnloading;
        this.pauseOnTheWayHome = pauseOnTheWayHome;
        this.times = times;
        this.pauses = pauses;
    }

    public long departure() {
        return times[0];
    }

    public long stopStart(int stop) {
        return times[stop + 1];
    }

    public long unloadStart() {
        return times[times.length - 2];
    }

    public long washStart() {
        return times[times.length - 1];
    }

    long pauseBeforeDeparture() {
        return pauses[0];
    }

    /** The stop after the last is the unloading. */
    long pauseBeforeStop(int stop) {
        return pauses[stop + 1];
    }

    long pauseBeforeWash() {
        return pauses[pauses.length - 1];
    }
}
