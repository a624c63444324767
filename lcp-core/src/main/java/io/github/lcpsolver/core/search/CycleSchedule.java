package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.model.SearchParameters;

/**
 * Divides a search into cycles, each of which goes from exploring to refining. The first is short, for an early valid
 * plan. With a budget, the second takes all the rest, up to the maximum length. Without a budget, each cycle is twice
 * as long as the last. A length counts <em>tries</em>: calls of an operator or a ruin.
 */
public final class CycleSchedule {
    private final SearchParameters parameters;
    private int cycle;
    private long length;
    private long tries;
    private double progressAtStart;
    private double phase;

    CycleSchedule(SearchParameters parameters) {
        this.parameters = parameters;
        length = parameters.firstCycleIterations;
    }

    /** Moves on by one try. The progress is the share of the budget that is spent, and always 0 without a limit. */
    void advance(double progress) {
        double budgetShare = cycle == 0 ? parameters.firstCycleShare : 1 - progressAtStart;
        phase = Math.max((double) ++tries / (double) length, (progress - progressAtStart) / budgetShare);
        if (phase >= 1 && progress < 1) {
            cycle++;
            length = Math.min(parameters.maxCycleIterations, progress > 0 ? Long.MAX_VALUE : 2 * length);
            tries = 0;
            progressAtStart = progress;
            phase = 0;
        }
    }

    /** Returns the number of the cycle, from 0. */
    public int cycle() {
        return cycle;
    }

    /** Returns how far the cycle has come, from 0 to 1. */
    public double phase() {
        return phase;
    }

    /** Returns start × (end / start)^phase. The first cycle covers only the second half of that range. */
    public double interpolate(double start, double end) {
        return start * StrictMath.pow(end / start, cycle == 0 ? 0.5 + 0.5 * phase : phase);
    }
}
