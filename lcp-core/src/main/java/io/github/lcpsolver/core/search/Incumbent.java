package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.eval.Snapshot;
import io.github.lcpsolver.core.eval.Solution;
import io.github.lcpsolver.core.eval.Term;
import io.github.lcpsolver.core.model.Instance;

/** The best solution seen: the one that breaks least, and among those the shortest. */
public final class Incumbent {
    private final Snapshot snapshot = new Snapshot();
    private final long[][] stockBreaches;
    private final double stockGravity;
    private double gravity = Double.POSITIVE_INFINITY;
    private long metres = Long.MAX_VALUE;

    public Incumbent(Instance instance) {
        stockGravity = Pressure.stockGravity(instance);
        stockBreaches = new long[instance.orders.types.size()][instance.periods.length];
    }

    /** Keeps the solution if it is better, and returns whether it was. */
    boolean consider(Solution solution) {
        if (isValid() && solution.metres() >= metres) {
            return false;
        }
        double breaches = gravity(solution);
        if (!isBeatenBy(breaches, solution.metres())) {
            return false;
        }
        gravity = breaches;
        metres = solution.metres();
        snapshot.take(solution);
        return true;
    }

    /** Returns all that a solution breaks as one number, which is 0 if it breaks nothing. */
    double gravity(Solution solution) {
        double sum = stockGravity * (double) solution.stockBreaches(stockBreaches);
        for (int term = 0; term < Term.COUNT; term++) {
            sum += Pressure.gravity(term) * (double) solution.breach(term);
        }
        return sum;
    }

    /** Returns whether a solution with these figures would be better. */
    public boolean isBeatenBy(double otherGravity, long otherMetres) {
        return otherGravity < gravity || (otherGravity == gravity && otherMetres < metres);
    }

    /** Returns whether the incremental evaluator finds no fault with it. */
    public boolean isValid() {
        return gravity == 0;
    }

    public double gravity() {
        return gravity;
    }

    public long metres() {
        return metres;
    }

    public Snapshot snapshot() {
        return snapshot;
    }
}
