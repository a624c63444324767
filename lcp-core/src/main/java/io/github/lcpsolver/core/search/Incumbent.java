package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.solution.SolutionSnapshot;
import io.github.lcpsolver.core.solution.StockViolations;

/** The best solution seen: the one that breaks least, then misses the brief least, then has the lowest expense. */
public final class Incumbent {
    private final SolutionSnapshot snapshot = new SolutionSnapshot();
    private final StockViolations stock;
    private final double stockGravity;
    private Standing standing = Standing.NONE;

    /**
     * How good a solution is.
     *
     * @param gravity all that it breaks as one number, which is 0 if it breaks nothing
     * @param shortfall the heads by which its stock misses what the brief asks for
     * @param expense its expense in full
     */
    public record Standing(double gravity, long shortfall, long expense) {
        /** Worse than any solution. */
        public static final Standing NONE = new Standing(Double.POSITIVE_INFINITY, 0, Long.MAX_VALUE);

        public boolean isBeatenBy(Standing other) {
            return isBeatenBy(other.gravity, other.shortfall, other.expense);
        }

        private boolean isBeatenBy(double otherGravity, long otherShortfall, long otherExpense) {
            if (otherGravity != gravity) {
                return otherGravity < gravity;
            }
            return otherShortfall != shortfall ? otherShortfall < shortfall : otherExpense < expense;
        }
    }

    public Incumbent(Instance instance) {
        stockGravity = PenaltyManager.stockGravity(instance);
        stock = new StockViolations(instance);
    }

    /** Keeps the solution if it is better, and returns whether it was. */
    public boolean consider(Solution solution) {
        long expense = solution.expense() + solution.timetableExpense();
        if (!standing.isBeatenBy(gravityOfTours(solution), 0, expense)) {
            return false;
        }
        double gravity = gravity(solution);
        if (!standing.isBeatenBy(gravity, stock.aimsInAll(), expense)) {
            return false;
        }
        standing = new Standing(gravity, stock.aimsInAll(), expense);
        snapshot.take(solution);
        return true;
    }

    public double gravity(Solution solution) {
        return gravityOfTours(solution)
                + stockGravity * (double) stock.count(solution).rulesInAll()
                + PenaltyManager.gravity(Constraint.QUEUE) * (double) solution.breach(Constraint.QUEUE);
    }

    private static double gravityOfTours(Solution solution) {
        double sum = PenaltyManager.gravity(Constraint.ABSENT) * (double) solution.breach(Constraint.ABSENT);
        for (int term = 0; term < Constraint.OF_A_SHIFT; term++) {
            sum += PenaltyManager.gravity(term) * (double) solution.breach(term);
        }
        return sum;
    }

    /** Returns whether the incremental evaluator finds no broken rule in it. */
    public boolean isValid() {
        return standing.gravity == 0;
    }

    /** Returns whether a solution of this cost, penalties included, would be the best valid one. */
    public boolean isUndercutBy(double cost) {
        return isValid() && cost < (double) standing.expense - 1e-6;
    }

    public Standing standing() {
        return standing;
    }

    public SolutionSnapshot snapshot() {
        return snapshot;
    }
}
