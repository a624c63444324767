package io.github.lcpsolver.core.route;

import io.github.lcpsolver.core.model.Instance;

/** The price of one unit of each breach. */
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

    public void set(PenaltyWeights other) {
        stockChanged();
        System.arraycopy(other.ofConstraint, 0, ofConstraint, 0, ofConstraint.length);
        for (int type = 0; type < ofStock.length; type++) {
            System.arraycopy(other.ofStock[type], 0, ofStock[type], 0, ofStock[type].length);
        }
    }

    /** Returns the penalty for what a shift breaks on its own. */
    public double penalty(Shift shift) {
        long[] violation = shift.violations;
        return ofConstraint[Constraint.LOAD] * (double) violation[Constraint.LOAD]
                + ofConstraint[Constraint.PRECEDENCE] * (double) violation[Constraint.PRECEDENCE]
                + ofConstraint[Constraint.ACCESS] * (double) violation[Constraint.ACCESS]
                + ofConstraint[Constraint.DURATION] * (double) violation[Constraint.DURATION]
                + ofConstraint[Constraint.LATENESS] * (double) violation[Constraint.LATENESS]
                + ofConstraint[Constraint.TOUR_RULE] * (double) violation[Constraint.TOUR_RULE];
    }
}
