package io.github.lcpsolver.core.check;

/** What the rules that span several tours need to know of one. Times are {@link Moments}. */
record TimedTrip(Trip trip, long metres, long drivingSeconds, Span unload, Span wash) {
    /** A stretch of time. */
    record Span(long start, long end) {}
}
