package io.github.lcpsolver.core.rules.packing;

/** The step limit of one packing search, and a direct-mapped table of the hashes of states that failed in it. */
final class StepLimitAndDeadEnds {
    private static final int SLOTS = 1 << 12;

    private final long[] deadEnds = new long[SLOTS];
    private long salt;
    private int stepsLeft;

    void reset(int maxSteps) {
        stepsLeft = maxSteps;
        // A new salt invalidates all entries without clearing the table. It does not affect the slot, so an answer
        // does not depend on the number of earlier searches.
        salt += 0x9E3779B97F4A7C15L;
    }

    /** Counts one step, and returns false if the limit is exceeded. */
    boolean tryStep() {
        return --stepsLeft >= 0;
    }

    boolean exhausted() {
        return stepsLeft < 0;
    }

    boolean isDeadEnd(long state) {
        return deadEnds[(int) state & (SLOTS - 1)] == (state ^ salt);
    }

    void markDeadEnd(long state) {
        deadEnds[(int) state & (SLOTS - 1)] = state ^ salt;
    }
}
