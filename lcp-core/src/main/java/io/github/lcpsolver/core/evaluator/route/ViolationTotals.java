package io.github.lcpsolver.core.evaluator.route;

/** The violations of all shifts of a solution, by {@link Constraint}: their sum, and how many shifts have one. */
public final class ViolationTotals {
    final long[] sum = new long[Constraint.PER_SHIFT];
    final int[] violatingShifts = new int[Constraint.PER_SHIFT];

    public long sum(int constraint) {
        return sum[constraint];
    }

    /** Takes account of a shift's change from one state to another. */
    public void replace(Shift from, Shift to) {
        for (int constraint = 0; constraint < Constraint.PER_SHIFT; constraint++) {
            sum[constraint] += to.violations[constraint] - from.violations[constraint];
            violatingShifts[constraint] +=
                    Long.signum(to.violations[constraint]) - Long.signum(from.violations[constraint]);
        }
    }
}
