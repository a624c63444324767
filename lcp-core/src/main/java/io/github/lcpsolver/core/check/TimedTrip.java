package io.github.lcpsolver.core.check;

import java.util.List;

/** What the rules that span several tours need to know of one. Times are {@link Moments}. */
record TimedTrip(Trip trip, long metres, List<Stage> stages, Span unload, Span wash) {
    /** A stretch of time. */
    record Span(long start, long end) {}

    /** A drive, and the idle time between it and the next work. */
    record Stage(long drivingSeconds, long idleSeconds) {}

    long drivingSeconds() {
        return stages.stream().mapToLong(Stage::drivingSeconds).sum();
    }
}
