package io.github.lcpsolver.core.tools.generate;

/** The number of ramps, or of wash bays, in use in each minute from the start of a day. */
final class DockBookings {
    private final int capacity;
    private final int[] busy = new int[3 * 24 * 60];

    DockBookings(int capacity) {
        this.capacity = capacity;
    }

    /** Returns the earliest start, not before {@code from}, at which one is free for the whole duration. */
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
