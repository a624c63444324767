package io.github.lcpsolver.core.generate;

/** When one day's ramps, or its wash bays, are taken, by the minute. */
final class DockBookings {
    private final int capacity;
    private final int[] busy = new int[3 * 24 * 60];

    DockBookings(int capacity) {
        this.capacity = capacity;
    }

    /** Returns the first second from the given one at which a place is free for so long. */
    long firstFree(long from, long seconds) {
        long start = from;
        for (long minute = start / 60; minute * 60 < start + seconds; minute++) {
            if (busy[(int) minute] >= capacity) {
                start = (minute + 1) * 60;
            }
        }
        return start;
    }

    void book(long start, long seconds) {
        for (long minute = start / 60; minute * 60 < start + seconds; minute++) {
            busy[(int) minute]++;
        }
    }
}
