package io.github.lcpsolver.core.search.hybrid;

import io.github.lcpsolver.core.model.ProximityData;

/**
 * Divides a search into cycles, in each of which the temperature falls from hot to cold. The first is short, for an
 * early valid plan. With a budget, the second takes all the rest, unless the problem is so small that several cycles do
 * better than one. Without a budget, each cycle is twice as long as the last.
 */
final class CoolingSchedule {
    /**
     * A larger problem has a worse start, and needs more heat to leave it: so much for the root of its orders, within
     * bounds.
     */
    private static final double HEAT = 0.1;

    private static final double LEAST_HEAT = 1;
    private static final double MAX_HEAT = 2.3;
    private static final double COLD = 0.13;

    /** The share of the heat for a start from an earlier plan, which is not to be melted. */
    private static final double WARM = 0.3;

    private static final double FIRST_SHARE = 0.04;
    private static final double FIRST_PHASE = 0.5;

    private final ProximityData proximity;
    private final int orders;
    private final boolean warmStart;
    private double hot;
    private double cold;
    private final long longest;
    private int cycle;
    private long length;
    private long steps;
    private double startedAt;
    private double phase;
    private double temperature;
    private double temperatureAt = -1;

    CoolingSchedule(int orders, ProximityData proximity, boolean warmStart) {
        this.proximity = proximity;
        this.orders = orders;
        this.warmStart = warmStart;
        longest = 2_000 + 60L * orders * orders;
        length = 200 + 20L * orders;
    }

    /**
     * Sets the range from the first plan: from an order's share of the way to the abattoir, down to a part of the way
     * to the next farm.
     */
    void calibrate(int tours) {
        double heat = Math.max(LEAST_HEAT, Math.min(MAX_HEAT, HEAT * Math.sqrt(orders)));
        hot = heat * (warmStart ? WARM : 1) * proximity.meanRemoteness * Math.max(1, tours) / orders;
        cold = Math.min(COLD * proximity.meanFarmSpacing, hot / 10);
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

    /** Returns the number of the cycle, from 0. */
    int cycle() {
        return cycle;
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
            temperature = hot * StrictMath.pow(cold / hot, cooled);
        }
        return temperature;
    }
}
