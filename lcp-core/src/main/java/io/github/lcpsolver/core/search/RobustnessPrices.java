package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.check.Robustness;
import io.github.lcpsolver.core.model.AbattoirData;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.ProximityData;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.solution.StockViolations;
import java.util.Arrays;

/**
 * Sets the weights of the {@link Robustness}: one for the rides, and one for each line. Each is the slope of
 * {@link Robustness#surcharge} at its recent shortfall. So what is far out of reach is cheap to miss, and cannot draw
 * the search away from short plans. What the caller has asked for has a factor on that, which rises while it is missed.
 */
final class RobustnessPrices {
    /** The share of the shortfall that is carried from one update to the next. */
    private static final double MEMORY = Double.parseDouble(System.getProperty("mem", "0.9"));

    private static final double INCREASE = 1.05;
    private static final double DECREASE = 0.98;
    private static final double F = Double.parseDouble(System.getProperty("f", "1"));

    boolean areActive;

    private final Solution solution;
    private final Instance instance;
    /** The most that what is asked for may weigh, which is far less than a rule may. */
    private final double maxPerRideSecond;

    private final double maxPerHead;
    private final Price ofRides = new Price();
    /** By type, then abattoir. */
    private final Price[][] ofLines;

    private final class Price {
        private double recentSeconds = -1;
        private double asked;

        /** Returns the weight of a unit that lasts so many seconds. The maximum is 0 unless it is asked for. */
        double update(long units, double unitSeconds, double maxAsked) {
            double seconds = unitSeconds * (double) units;
            recentSeconds = recentSeconds < 0 ? seconds : MEMORY * recentSeconds + (1 - MEMORY) * seconds;
            double slope =
                    F * unitSeconds * (double) solution.drivingCost() * Robustness.surchargePerSecond(recentSeconds);
            asked = Math.min(maxAsked, Math.max(asked, slope) * (units > 0 ? INCREASE : DECREASE));
            return Math.max(asked, slope);
        }
    }

    RobustnessPrices(Solution solution, ProximityData proximity) {
        this.solution = solution;
        instance = solution.instance;
        maxPerRideSecond = proximity.maxItemCost / 10;
        maxPerHead = 0.01 * Severity.ofStock(instance) * proximity.maxItemCost;
        ofLines = new Price[instance.orders.types.size()][instance.abattoirs.size()];
        Arrays.stream(ofLines).forEach(byAbattoir -> Arrays.setAll(byAbattoir, abattoir -> new Price()));
    }

    void update(StockViolations stock) {
        if (!areActive || instance.stockTargets.isEmpty()) {
            return;
        }
        Robustness robustness = instance.options.robustness();
        solution.weights.ofConstraint[Constraint.RESERVE] = ofRides.update(
                solution.violation(Constraint.RESERVE), 1, robustness.fixedSeconds() > 0 ? maxPerRideSecond : 0);
        for (int type = 0; type < ofLines.length; type++) {
            for (AbattoirData abattoir : instance.abattoirs) {
                double perHead = instance.stockTargets.get().secondsPerHead[type][abattoir.number];
                long heads = Arrays.stream(stock.ofTargets[type], abattoir.startPeriod, abattoir.endPeriod)
                        .sum();
                double weight =
                        ofLines[type][abattoir.number].update(heads, perHead, robustness.isAsked() ? maxPerHead : 0);
                Arrays.fill(solution.weights.ofTargets[type], abattoir.startPeriod, abattoir.endPeriod, weight);
            }
        }
    }
}
