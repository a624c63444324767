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

    /** By {@link Constraint}: a shift that violates it at all is charged so many units more. */
    private final long[] shiftSurcharge = new long[Constraint.PER_SHIFT];

    public PenaltyWeights(Instance instance) {
        ofStock = new double[instance.orders.types.size()][instance.periods.length];
        ofTargets = new double[ofStock.length][instance.stockTargets.isPresent() ? instance.periods.length : 0];
        stockSurcharge = new long[ofStock.length];
    }

    /** Charges a shift so many seconds more for being late at all, and as many for being too long at all. */
    public void setTimeSurcharge(int seconds) {
        shiftSurcharge[Constraint.LATENESS] = seconds;
        shiftSurcharge[Constraint.DURATION] = seconds;
    }

    public void stockChanged() {
        stockVersion++;
    }

    /** Returns Σ weight × (violation + surcharge) over the constraints that a shift violates. */
    public double penalty(Shift shift) {
        double penalty = 0;
        for (int constraint = 0; constraint < Constraint.PER_SHIFT; constraint++) {
            penalty += ofConstraint[constraint] * (double) chargedUnits(shift, constraint);
        }
        return penalty;
    }

    /** Returns that for one constraint. */
    public double penalty(int constraint, long violation) {
        return violation == 0 ? 0 : ofConstraint[constraint] * (double) (violation + shiftSurcharge[constraint]);
    }

    /** Returns the same for all shifts of a solution. */
    public double penalty(ViolationTotals totals) {
        double penalty = 0;
        for (int constraint = 0; constraint < Constraint.PER_SHIFT; constraint++) {
            long units = totals.sum[constraint] + shiftSurcharge[constraint] * totals.violatingShifts[constraint];
            penalty += ofConstraint[constraint] * (double) units;
        }
        return penalty;
    }

    /**
     * Returns the change in the penalized cost of a shift from one state to another, without its stock and its week.
     */
    public double delta(Shift from, Shift to) {
        double delta = (double) (to.cost - from.cost) + ofLoadCost * (double) (to.loadCost - from.loadCost);
        for (int constraint = 0; constraint < Constraint.PER_SHIFT; constraint++) {
            delta +=
                    ofConstraint[constraint] * (double) (chargedUnits(to, constraint) - chargedUnits(from, constraint));
        }
        return delta;
    }

    /** Takes over the weights of another solution of the instance. */
    public void set(PenaltyWeights other) {
        System.arraycopy(other.ofConstraint, 0, ofConstraint, 0, ofConstraint.length);
        System.arraycopy(other.shiftSurcharge, 0, shiftSurcharge, 0, shiftSurcharge.length);
        for (int type = 0; type < ofStock.length; type++) {
            System.arraycopy(other.ofStock[type], 0, ofStock[type], 0, ofStock[type].length);
            System.arraycopy(other.ofTargets[type], 0, ofTargets[type], 0, ofTargets[type].length);
        }
        System.arraycopy(other.stockSurcharge, 0, stockSurcharge, 0, stockSurcharge.length);
        ofLoadCost = other.ofLoadCost;
        stockChanged();
    }

    private long chargedUnits(Shift shift, int constraint) {
        long violation = shift.violations[constraint];
        return violation == 0 ? 0 : violation + shiftSurcharge[constraint];
    }
}
