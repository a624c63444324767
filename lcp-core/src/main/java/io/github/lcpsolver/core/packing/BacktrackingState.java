package io.github.lcpsolver.core.packing;

/** What one packing may still spend, and the dead ends that it has met. */
final class BacktrackingState {
    private static final int SLOTS = 1 << 12;

    private final long[] deadEnds = new long[SLOTS];
    private long salt;
    private int stepsLeft;

    void reset(int maxSteps) {
        stepsLeft = maxSteps;
        // A new salt forgets the last packing without clearing the table. It never decides the slot, so that an
        // answer does not depend on how many packings came before.
        salt += 0x9E3779B97F4A7C15L;
    }

    /** Takes one step from the budget, and returns false if there was none. */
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
