package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.model.SearchParameters;

/**
 * Chooses the factors for the {@link PenaltyManager} along a cycle. Late in it, weights that are too high make the
 * search accept any detour that removes a violation. So they oscillate about the least values that give valid
 * solutions, and rise faster only when the solution has long been invalid, late in the cycle.
 */
public final class PenaltySchedule {
    /** The share of a cycle for which the solution may be invalid before that counts. */
    private static final double GRACE = 0.02;

    private final SearchParameters parameters;
    private int cycle;
    private double phase;
    private double lastValidPhase;
    private boolean hasValidPlan;
    private boolean isFinalStage;

    /** The iterations before the first valid plan. */
    private long invalidIterations;

    PenaltySchedule(SearchParameters parameters) {
        this.parameters = parameters;
    }

    /** Takes note of where the search stands: whether its current solution is valid, and whether its incumbent is. */
    void advance(int cycleNow, double phaseNow, boolean valid, boolean incumbentValid) {
        if (cycleNow != cycle) {
            cycle = cycleNow;
            lastValidPhase = 0;
            isFinalStage = false;
        }
        phase = phaseNow;
        lastValidPhase = valid ? phase : lastValidPhase;
        hasValidPlan = incumbentValid;
        invalidIterations += incumbentValid ? 0 : parameters.penaltyInterval;
    }

    /** Returns whether a valid plan is so hard to find that the search must put validity first. */
    public boolean isTight() {
        return hasValidPlan
                ? parameters.staysTight && invalidIterations > 2 * parameters.tightAfterIterations
                : invalidIterations > parameters.tightAfterIterations;
    }

    /** Returns whether the weights follow {@link PenaltyManager#balance()}, and not the factors below. */
    boolean balancesWeights() {
        return isTight() && phase <= parameters.finalPhase;
    }

    /** Returns whether cooling should wait, since it is of no use without a valid plan. */
    public boolean holdsTemperature() {
        return balancesWeights() && !hasValidPlan && parameters.staysTight;
    }

    /**
     * Enters the final stage if it is due, and returns whether it did. Unless the problem is tight, it is not due
     * before the solution has been valid late in this cycle, since the incumbent is then from a hotter or an earlier
     * part of the search.
     */
    boolean enterFinalStage() {
        boolean due = !isFinalStage
                && cycle > 0
                && phase > parameters.finalPhase
                && (isTight() || lastValidPhase > parameters.tighteningPhase);
        isFinalStage |= due;
        return due;
    }

    public boolean isFinalStage() {
        return isFinalStage;
    }

    boolean defersOrders() {
        return isRelaxed() && phase < parameters.deferralPhase;
    }

    boolean isPlannedCountsStage() {
        return isRelaxed() && phase < parameters.plannedCountsPhase;
    }

    double loadCostWeight(double stopsPerTour, boolean hasWindows) {
        double left = isRelaxed() ? Math.max(0, 1 - phase / parameters.loadCostPhase) : 0;
        double share = left * (hasWindows ? Math.min(1, parameters.loadCostStops / stopsPerTour) : 1);
        return parameters.loadCostWeight * share * share;
    }

    /** Returns whether the early part of this cycle may search a relaxation, since a valid plan is in hand. */
    private boolean isRelaxed() {
        return parameters.relaxes && !isTight() && hasValidPlan && cycle > 0;
    }

    double increase() {
        double rising = hasValidPlan && !isFinalStage
                ? parameters.penaltyIncrease + 3 * overdue() * overdue()
                : Double.POSITIVE_INFINITY;
        return Math.min(parameters.maxPenaltyIncrease, rising);
    }

    double decrease() {
        return isFinalStage ? 1 : Math.min(1, parameters.penaltyDecrease + overdue());
    }

    /** Returns the cap on a weight, as a multiple of its initial value. It lifts late in the cycle. */
    double ceiling() {
        double late = Math.max(0, phase - parameters.tighteningPhase) / (1 - parameters.tighteningPhase);
        return phase > parameters.finalPhase
                ? Double.POSITIVE_INFINITY
                : parameters.weightCeiling * StrictMath.pow(1_000, late * late);
    }

    /** Returns the share of the cycle by which a valid solution is overdue. */
    private double overdue() {
        return Math.max(0, phase - Math.max(parameters.tighteningPhase, lastValidPhase + GRACE));
    }
}
