package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.model.Geography;

/**
 * Divides a search into cycles, in each of which the temperature falls from hot to cold. The first is short, for an
 * early valid plan. With a budget, the second takes all the rest, unless the problem is so small that several cycles do
 * better than one. Without a budget, each cycle is twice as long as the last.
 */
final class Cooling {
    private static final double HOT = 0.5;

    /** From an earlier plan, which is not to be melted. */
    private static final double WARM = 0.15;

    private static final double COLD = 0.02;
    private static final double FIRST_SHARE = 0.04;
    private static final double FIRST_PHASE = 0.5;

    private final double hot;
    private final double leg;
    private final long longest;
    private int cycle;
    private long length;
    private long steps;
    private double startedAt;
    private double phase;
    private double temperature;
    private double temperatureAt = -1;

    Cooling(int orders, Geography geography, boolean warmStart) {
        hot = warmStart ? WARM : HOT;
        leg = geography.meanRemoteness;
        longest = 2_000 + 60L * orders * orders;
        length = 200 + 20L * orders;
    }

    /** Moves on by one iteration, and returns true if that begins a new cycle. */
    boolean advance(double progress) {
        double share = cycle == 0 ? FIRST_SHARE : 1 - startedAt;
        phase = Math.max((double) ++steps / (double) length, (progress - startedAt) / share);
        if (phase < 1 || progress >= 1) {
            return false;
        }
        cycle++;
        length = progress > 0 ? longest : Math.min(longest, 2 * length);
        steps = 0;
        startedAt = progress;
        phase = 0;
        return true;
    }

    /** Returns how far the cycle has come, from 0 to 1. */
    double phase() {
        return phase;
    }

    /** Returns the temperature in metres. */
    double temperature() {
        if (Math.abs(phase - temperatureAt) > 1e-3) {
            temperatureAt = phase;
            double cooled = cycle == 0 ? FIRST_PHASE + (1 - FIRST_PHASE) * phase : phase;
            temperature = leg * hot * StrictMath.pow(COLD / hot, cooled);
        }
        return temperature;
    }
}
