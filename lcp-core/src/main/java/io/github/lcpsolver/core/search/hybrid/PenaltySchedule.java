package io.github.lcpsolver.core.search.hybrid;

/**
 * Decides how fast the penalties rise and fall in the course of a cycle. Penalties that are higher than they need be
 * harm a cold search, which then accepts any repair at any length. So they swing about the edge of validity for as long
 * as the walk keeps coming back to valid plans, and grow steeper only the longer it has stayed away.
 */
final class PenaltySchedule {
    /** From this phase on a walk is to end among valid plans. */
    static final double FINAL_PHASE = 0.93;

    private static final double GENTLE_RISE = 1.012;
    private static final double GENTLE_FALL = 0.975;
    private static final double STEEPEST_RISE = 1.2;
    private static final double LAST_RISE_OF_FIRST_CYCLE = 1.03;

    /** Until this phase it does not matter whether the walk is valid. */
    private static final double FREE_PHASE = 0.6;

    /** The share of a cycle for which a walk may be invalid before its urgency begins to grow. */
    private static final double GRACE = 0.02;

    private static final double URGENCY_PER_PHASE = 10;
    private static final double RISE_PER_SQUARED_URGENCY = 0.03;
    private static final double URGENCY_THAT_ENDS_THE_FALL = 0.25;
    private static final double FINAL_LEAP = 300;
    private static final double LOWEST_CEILING = 6;
    private static final double GROWTH_OF_CEILING = 1_000;

    /** The factors for the weight of a broken rule and of a kept one, and whether to go on from the best plan. */
    record Turn(double rise, double fall, boolean fromBest) {}

    private int cycle;
    private double lastValid;
    private boolean closed;

    /**
     * Returns the next turn of the screw.
     *
     * @param valid whether the current solution breaks no rule
     * @param everValid whether any so far has broken none
     * @param mayReturn whether the walk is free to go back to its best plan
     */
    Turn next(int cycleNow, double phase, boolean valid, boolean everValid, boolean mayReturn) {
        if (cycleNow != cycle) {
            cycle = cycleNow;
            lastValid = 0;
            closed = false;
        }
        if (cycle == 0 || !everValid) {
            double late = Math.min(1, phase * phase * phase);
            double rise = everValid ? between(GENTLE_RISE, LAST_RISE_OF_FIRST_CYCLE, late) : STEEPEST_RISE;
            return new Turn(rise, between(GENTLE_FALL, 1, late), false);
        }
        if (closed) {
            return new Turn(STEEPEST_RISE, 1, false);
        }
        lastValid = valid ? phase : lastValid;
        if (phase > FINAL_PHASE && lastValid > FREE_PHASE && mayReturn) {
            closed = true;
            return new Turn(FINAL_LEAP, FINAL_LEAP, true);
        }
        double urgency = URGENCY_PER_PHASE * Math.max(0, phase - Math.max(FREE_PHASE, lastValid + GRACE));
        return new Turn(
                Math.min(STEEPEST_RISE, GENTLE_RISE + RISE_PER_SQUARED_URGENCY * urgency * urgency),
                between(GENTLE_FALL, 1, Math.min(1, urgency / URGENCY_THAT_ENDS_THE_FALL)),
                false);
    }

    /** Returns the most that a restrained weight may be at a phase, as a multiple of its first value. */
    static double ceiling(double phase) {
        double late = Math.max(0, phase - FREE_PHASE) / (1 - FREE_PHASE);
        return phase > FINAL_PHASE
                ? Double.POSITIVE_INFINITY
                : LOWEST_CEILING * StrictMath.pow(GROWTH_OF_CEILING, late * late);
    }

    /** Returns whether the cycle is in its last descent, among valid plans only. */
    boolean isClosed() {
        return closed;
    }

    private static double between(double from, double to, double share) {
        return from + (to - from) * share;
    }
}
