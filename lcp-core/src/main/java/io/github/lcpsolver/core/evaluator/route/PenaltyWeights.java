package io.github.lcpsolver.core.evaluator.route;

import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.StockTargets;

/** The penalty for one unit of each violation. The penalty manager adapts them. */
public final class PenaltyWeights {
    /** By {@link Constraint}. */
    public final double[] ofConstraint = new double[Constraint.COUNT];

    /** For a head too few or too many: by type, then period. Whoever changes it calls {@link #stockChanged()}. */
    public final double[][] ofStock;

    /** The same for a head beyond the {@link StockTargets}. */
    public final double[][] ofTargets;
    /** By type: a period that breaks its bounds at all is charged so many heads more. */
    public final long[] stockSurcharge;

    public int stockVersion;

    /**
     * For the {@link Shift#loadCost}, which is no violation. Moving an order to a shorter tour or a larger vehicle
     * saves driving only once a whole tour has gone. This term rewards each step towards that.
     */
    public double ofLoadCost;

    public PenaltyWeights(Instance instance) {
        ofStock = new double[instance.orders.types.size()][instance.periods.length];
        ofTargets = new double[ofStock.length][instance.stockTargets.isPresent() ? instance.periods.length : 0];
        stockSurcharge = new long[ofStock.length];
    }

    public void stockChanged() {
        stockVersion++;
    }

    /** Returns Σ weight × violation over the constraints of a shift, given the violations of one or their sums. */
    public double penalty(long[] violations) {
        double penalty = 0;
        for (int constraint = 0; constraint < Constraint.PER_SHIFT; constraint++) {
            penalty += ofConstraint[constraint] * (double) violations[constraint];
        }
        return penalty;
    }

    /**
     * Returns the change in the penalized cost of a shift from one state to another, without its stock and its week.
     */
    public double delta(Shift from, Shift to) {
        double delta = (double) (to.cost - from.cost) + ofLoadCost * (double) (to.loadCost - from.loadCost);
        for (int constraint = 0; constraint < Constraint.PER_SHIFT; constraint++) {
            delta += ofConstraint[constraint] * (double) (to.violations[constraint] - from.violations[constraint]);
        }
        return delta;
    }

    /** Takes over the weights of another solution of the instance. */
    public void set(PenaltyWeights other) {
        System.arraycopy(other.ofConstraint, 0, ofConstraint, 0, ofConstraint.length);
        for (int type = 0; type < ofStock.length; type++) {
            System.arraycopy(other.ofStock[type], 0, ofStock[type], 0, ofStock[type].length);
            System.arraycopy(other.ofTargets[type], 0, ofTargets[type], 0, ofTargets[type].length);
        }
        System.arraycopy(other.stockSurcharge, 0, stockSurcharge, 0, stockSurcharge.length);
        ofLoadCost = other.ofLoadCost;
        stockChanged();
    }
}
