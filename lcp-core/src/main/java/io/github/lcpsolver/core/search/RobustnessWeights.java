package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.ProximityData;
import io.github.lcpsolver.core.evaluator.model.StockTargets;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.evaluator.solution.StockViolations;
import io.github.lcpsolver.core.rules.check.Robustness;
import java.util.Arrays;

/**
 * Adapts the weights of the {@link Robustness} as those of the rules: one for the tours' reserves, and one for each
 * type and period. The weight of a second is capped at 2% of the driving cost / (600 + S), where S is the recent
 * shortfall in seconds of the tours, or of the line. So what is far out of reach is cheap to miss, and cannot draw the
 * search away from short plans. What the caller has asked for may weigh more, though less than a rule.
 */
final class RobustnessWeights {
    private static final double CAP_SHARE = 0.02;
    private static final double CAP_SECONDS = 600;
    /** The share of a shortfall that is carried from one update to the next. */
    private static final double MEMORY = 0.9;
    /** The least weight of a second, as a share of the mean remoteness. */
    private static final double FLOOR = 2e-5;

    /** The cap for what the caller has asked for, as a share of that for a stock rule. */
    private static final double ASKED_SHARE = 0.2;

    private static final double MAX_INCREASE = 1.2;

    private final Solution solution;
    private final Instance instance;
    private final double maxItemCost;
    /** The recent shortfall of the tours in seconds. */
    private double ofTours;
    /** The same of the lines, by type and then abattoir. */
    private final double[][] ofLines;

    private boolean areActive;
    private boolean mayDecrease;

    RobustnessWeights(Solution solution, ProximityData proximity) {
        this.solution = solution;
        instance = solution.instance;
        maxItemCost = proximity.maxItemCost;
        ofLines = new double[instance.orders.types.size()][instance.abattoirs.size()];
    }

    void activate(boolean allowDecrease) {
        areActive = true;
        mayDecrease = allowDecrease;
    }

    void update(StockViolations stock, double increase, double decrease) {
        if (areActive && instance.stockTargets.isPresent()) {
            double up = Math.min(MAX_INCREASE, increase);
            double down = mayDecrease ? decrease : 1;
            updateTours(up, down);
            updateLines(instance.stockTargets.get(), stock, up, down);
        }
    }

    private void updateTours(double increase, double decrease) {
        long lacking = solution.violation(Constraint.RESERVE);
        ofTours = MEMORY * ofTours + (1 - MEMORY) * (double) lacking;
        double maxAsked = instance.options.robustness().fixedSeconds() > 0 ? maxItemCost / 10 : 0;
        double[] weights = solution.weights.ofConstraint;
        weights[Constraint.RESERVE] = Math.min(
                Math.max(floor(), weights[Constraint.RESERVE] * (lacking > 0 ? increase : decrease)),
                Math.max(cap(ofTours), maxAsked));
    }

    private void updateLines(StockTargets targets, StockViolations stock, double increase, double decrease) {
        double maxAsked =
                instance.options.robustness().isAsked() ? ASKED_SHARE * Severity.ofStock(instance) * maxItemCost : 0;
        for (int type = 0; type < ofLines.length; type++) {
            double[] weights = solution.weights.ofTargets[type];
            long[] beyond = stock.ofTargets[type];
            for (AbattoirData abattoir : instance.abattoirs) {
                double perHead = targets.secondsPerHead[type][abattoir.number];
                long heads = Arrays.stream(beyond, abattoir.startPeriod, abattoir.endPeriod)
                        .sum();
                double recent = MEMORY * ofLines[type][abattoir.number] + (1 - MEMORY) * perHead * (double) heads;
                ofLines[type][abattoir.number] = recent;
                double cap = Math.max(perHead * cap(recent), maxAsked);
                for (int p = abattoir.startPeriod; p < abattoir.endPeriod; p++) {
                    weights[p] = Math.min(
                            cap, Math.max(floor() * perHead, weights[p] * (beyond[p] > 0 ? increase : decrease)));
                }
            }
        }
        solution.weights.stockChanged();
    }

    private double floor() {
        return FLOOR * instance.nearest.meanRemoteness;
    }

    private double cap(double shortfallSeconds) {
        return CAP_SHARE * (double) solution.drivingCost() / (CAP_SECONDS + shortfallSeconds);
    }
}
