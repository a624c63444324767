package io.github.lcpsolver.core.eval;

import io.github.lcpsolver.core.model.Instance;

/** The price of one unit of each breach. */
public final class Weights {
    /** By {@link Term}. */
    public final double[] term = new double[Term.COUNT];
    /** For a head too few or too many: by type, then period. Whoever changes it calls {@link #stockChanged()}. */
    public final double[][] stock;

    int stockVersion;

    public Weights(Instance instance) {
        stock = new double[instance.orders.types.size()][instance.periods.length];
    }

    public void stockChanged() {
        stockVersion++;
    }

    public void set(Weights other) {
        stockChanged();
        System.arraycopy(other.term, 0, term, 0, term.length);
        for (int type = 0; type < stock.length; type++) {
            System.arraycopy(other.stock[type], 0, stock[type], 0, stock[type].length);
        }
    }

    /** Returns the penalty for what a shift breaks on its own. */
    public double penalty(Shift shift) {
        long[] breach = shift.breach;
        return term[Term.LOAD] * (double) breach[Term.LOAD]
                + term[Term.PRECEDENCE] * (double) breach[Term.PRECEDENCE]
                + term[Term.ACCESS] * (double) breach[Term.ACCESS]
                + term[Term.DURATION] * (double) breach[Term.DURATION]
                + term[Term.LATENESS] * (double) breach[Term.LATENESS]
                + term[Term.OWN] * (double) breach[Term.OWN];
    }
}
