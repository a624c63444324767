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

    private static final double INCREASE = 1.1;
    private static final double DECREASE = 0.98;
    private static final double F = Double.parseDouble(System.getProperty("f", "1"));

    boolean areActive;

    private final Solution solution;
    private final Instance instance;
    private final double maxPerSecond;
    private final Price ofRides = new Price();
    /** By type, then abattoir. */
    private final Price[][] ofLines;

    private final class Price {
        private double recentSeconds = -1;
        private double asked;

        /** Returns the weight of a second. */
        double update(double seconds, boolean isAsked) {
            recentSeconds = recentSeconds < 0 ? seconds : MEMORY * recentSeconds + (1 - MEMORY) * seconds;
            double slope = F * (double) solution.drivingCost() * Robustness.surchargePerSecond(recentSeconds);
            asked = isAsked ? Math.min(maxPerSecond, Math.max(asked, slope) * (seconds > 0 ? INCREASE : DECREASE)) : 0;
            return Math.max(asked, slope);
        }
    }

    RobustnessPrices(Solution solution, ProximityData proximity) {
        this.solution = solution;
        instance = solution.instance;
        maxPerSecond = proximity.maxItemCost / 600;
        ofLines = new Price[instance.orders.types.size()][instance.abattoirs.size()];
        Arrays.stream(ofLines).forEach(byAbattoir -> Arrays.setAll(byAbattoir, abattoir -> new Price()));
    }

    void update(StockViolations stock) {
        if (!areActive || instance.stockTargets.isEmpty()) {
            return;
        }
        Robustness robustness = instance.options.robustness();
        solution.weights.ofConstraint[Constraint.RESERVE] =
                ofRides.update((double) solution.violation(Constraint.RESERVE), robustness.fixedSeconds() > 0);
        for (int type = 0; type < ofLines.length; type++) {
            for (AbattoirData abattoir : instance.abattoirs) {
                double perHead = instance.stockTargets.get().secondsPerHead[type][abattoir.number];
                long heads = Arrays.stream(stock.ofTargets[type], abattoir.startPeriod, abattoir.endPeriod)
                        .sum();
                double weight =
                        perHead * ofLines[type][abattoir.number].update(perHead * (double) heads, robustness.isAsked());
                Arrays.fill(solution.weights.ofTargets[type], abattoir.startPeriod, abattoir.endPeriod, weight);
            }
        }
    }
}
