package io.github.lcpsolver.core.search.hybrid;

import io.github.lcpsolver.core.model.SearchParameters;

/**
 * Divides a search into cycles, in each of which the temperature falls as T = start × (end / start)^phase. The first
 * cycle is short and covers only the colder half of that range, for an early valid plan. With a budget, the second
 * takes all the rest, up to the maximum length. Without a budget, each cycle is twice as long as the last.
 */
final class CoolingSchedule {
    private final SearchParameters parameters;
    private double start;
    private double end;
    private int cycle;
    private long length;
    private long iterations;
    private double progressAtStart;
    private double phase;

    /** The temperature is worked out anew only when the phase has moved by a thousandth. */
    private double temperature;

    private double temperaturePhase = -1;

    CoolingSchedule(SearchParameters parameters) {
        this.parameters = parameters;
        length = parameters.firstCycleIterations;
    }

    /** Sets the range, from the mean remoteness × tours / orders, and the distance between neighbouring farms. */
    void calibrate(double remotenessPerOrder, double farmSpacing) {
        start = parameters.startTemperatureFactor * remotenessPerOrder;
        end = Math.min(parameters.endTemperatureFactor * farmSpacing, start / 10);
    }

    /**
     * Moves on by one iteration. The progress is the share of the budget that is spent, and always 0 without a limit.
     */
    void advance(double progress) {
        double budgetShare = cycle == 0 ? parameters.firstCycleShare : 1 - progressAtStart;
        phase = Math.max((double) ++iterations / (double) length, (progress - progressAtStart) / budgetShare);
        if (phase >= 1 && progress < 1) {
            cycle++;
            length = Math.min(parameters.maxCycleIterations, progress > 0 ? Long.MAX_VALUE : 2 * length);
            iterations = 0;
            progressAtStart = progress;
            phase = 0;
        }
    }

    /** Returns the number of the cycle, from 0. */
    int cycle() {
        return cycle;
    }

    /** Returns how far the cycle has come, from 0 to 1. */
    double phase() {
        return phase;
    }

    double temperature() {
        if (Math.abs(phase - temperaturePhase) > 1e-3) {
            temperaturePhase = phase;
            temperature = start * StrictMath.pow(end / start, cycle == 0 ? 0.5 + 0.5 * phase : phase);
        }
        return temperature;
    }
}
