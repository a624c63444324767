package io.github.lcpsolver.core.route;

import io.github.lcpsolver.core.model.Instance;

/** The penalty for one unit of each violation. The penalty manager adapts them. */
public final class PenaltyWeights {
    /** By {@link Constraint}. */
    public final double[] ofConstraint = new double[Constraint.COUNT];

    /** For a head too few or too many: by type, then period. Whoever changes it calls {@link #stockChanged()}. */
    public final double[][] ofStock;

    public int stockVersion;

    public PenaltyWeights(Instance instance) {
        ofStock = new double[instance.orders.types.size()][instance.periods.length];
    }

    public void stockChanged() {
        stockVersion++;
    }

    /** Returns Σ weight × violation over the constraints of a shift. */
    public double penalty(long[] violations) {
        double penalty = 0;
        for (int constraint = 0; constraint < Constraint.PER_SHIFT; constraint++) {
            penalty += ofConstraint[constraint] * (double) violations[constraint];
        }
        return penalty;
    }
}
