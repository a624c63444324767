package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.evaluator.route.PenaltyWeights;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.search.parameters.Parameter;
import io.github.lcpsolver.core.search.parameters.Parameters;

/**
 * Steers the {@link PenaltyManager} by the phase. Early on, a weight falls faster than it rises, so that its constraint
 * is violated most of the time, and tours pay a load cost. Late, the weights rise the faster, the longer a valid
 * solution has been overdue.
 */
final class PenaltySchedule {
    private static final double DECREASE_PER_INCREASE = 2;
    private static final double TIGHTENING_GAIN = 3;

    /** The load cost is lower where tours have more stops than this. */
    private static final double LOAD_COST_STOPS = 7;

    private final Solution solution;
    private final PenaltyManager penalties;
    private final Parameters parameters;

    /** The weights as they were before they were last tightened. */
    private final PenaltyWeights untightened;

    private double lastPhase;
    private double lastValidPhase;
    private int updatesAtPhase;
    private double phasePerUpdate;

    PenaltySchedule(Solution solution, PenaltyManager penalties, Parameters parameters) {
        this.solution = solution;
        this.penalties = penalties;
        this.parameters = parameters;
        untightened = new PenaltyWeights(solution.instance);
        untightened.set(solution.weights);
    }

    /** Updates the weights, given whether the current solution is valid, and whether any has been. */
    void update(PhaseSchedule phases, boolean isValid, boolean hasValidPlan) {
        double phase = phases.phase();
        double tightening = parameters.get(Parameter.TIGHTENING_PHASE);
        trackPhase(phase, phase < tightening && !phases.isQuenching());
        lastValidPhase = isValid ? phase : lastValidPhase;
        double overdue = Math.max(0, phase - Math.max(tightening, lastValidPhase));
        double maxStep = parameters.get(Parameter.MAX_PENALTY_STEP);
        double step = Math.min(maxStep, parameters.get(Parameter.PENALTY_STEP) * Math.sqrt(phasePerUpdate));
        double remaining = Math.max(0, 1 - phase / parameters.get(Parameter.RELAXATION_PHASE));
        int orders = solution.instance.orders.count;

        if (hasValidPlan) {
            penalties.seekRobustness(phase <= tightening);
        }
        penalties.setStockSurcharge(hasValidPlan ? 0 : parameters.get(Parameter.STOCK_SURCHARGE));
        penalties.update(
                hasValidPlan ? step : maxStep,
                1 + TIGHTENING_GAIN * overdue * overdue,
                Math.min(1, 1 - (hasValidPlan ? DECREASE_PER_INCREASE : 1 / DECREASE_PER_INCREASE) * step + overdue),
                remaining > 0
                        ? parameters.get(Parameter.PENALTY_LIMIT) * orders * solution.instance.nearest.meanRemoteness
                        : Double.POSITIVE_INFINITY);

        // A replan is to keep most of its tours, which a load cost would dissolve.
        boolean hasLoadCost = hasValidPlan && solution.instance.earlier.tours.isEmpty();
        double share = hasLoadCost ? remaining * Math.min(1, LOAD_COST_STOPS * solution.tours() / orders) : 0;
        solution.weights.ofLoadCost = parameters.get(Parameter.LOAD_COST) * share * share;
    }

    /** Takes over the state of another schedule, and its weights. */
    void set(PenaltySchedule other) {
        solution.weights.set(other.solution.weights);
        untightened.set(other.untightened);
        lastPhase = other.lastPhase;
        lastValidPhase = other.lastValidPhase;
        updatesAtPhase = other.updatesAtPhase;
        phasePerUpdate = other.phasePerUpdate;
    }

    /** Measures how fast the phase rises. When it has fallen back, so do the weights. */
    private void trackPhase(double phase, boolean isUntightened) {
        updatesAtPhase++;
        if (phase < lastPhase) {
            solution.weights.set(untightened);
            lastValidPhase = 0;
        } else if (phase > lastPhase) {
            phasePerUpdate = (phase - lastPhase) / updatesAtPhase;
        }
        updatesAtPhase = phase == lastPhase ? updatesAtPhase : 0;
        lastPhase = phase;
        if (isUntightened) {
            untightened.set(solution.weights);
        }
    }
}
