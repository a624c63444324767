package io.github.lcpsolver.core.route;

import io.github.lcpsolver.core.model.Instance;

/** The price of one unit of each breach. */
public final class PenaltyWeights {
    /** By {@link Constraint}. */
    public final double[] term = new double[Constraint.COUNT];
    /** For a head too few or too many: by type, then period. Whoever changes it calls {@link #stockChanged()}. */
    public final double[][] stock;

    public int stockVersion;

    public PenaltyWeights(Instance instance) {
        stock = new double[instance.orders.types.size()][instance.periods.length];
    }

    public void stockChanged() {
        stockVersion++;
    }

    public void set(PenaltyWeights other) {
        stockChanged();
        System.arraycopy(other.term, 0, term, 0, term.length);
        for (int type = 0; type < stock.length; type++) {
            System.arraycopy(other.stock[type], 0, stock[type], 0, stock[type].length);
        }
    }

    /** Returns the penalty for what a shift breaks on its own. */
    public double penalty(Shift shift) {
        long[] breach = shift.breach;
        return term[Constraint.LOAD] * (double) breach[Constraint.LOAD]
                + term[Constraint.PRECEDENCE] * (double) breach[Constraint.PRECEDENCE]
                + term[Constraint.ACCESS] * (double) breach[Constraint.ACCESS]
                + term[Constraint.DURATION] * (double) breach[Constraint.DURATION]
                + term[Constraint.LATENESS] * (double) breach[Constraint.LATENESS]
                + term[Constraint.OWN] * (double) breach[Constraint.OWN];
    }
}
