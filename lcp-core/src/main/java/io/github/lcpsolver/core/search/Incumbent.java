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
    private final double stockSeverity;
    private Score score = Score.NONE;

    /**
     * How good a solution is.
     *
     * @param violation all that it breaks as one number, which is 0 if it breaks nothing
     * @param shortfall the heads by which its stock misses what the brief asks for
     * @param cost its expense in full
     */
    public record Score(double violation, long shortfall, long cost) {
        /** Worse than any solution. */
        public static final Score NONE = new Score(Double.POSITIVE_INFINITY, 0, Long.MAX_VALUE);

        public boolean isBeatenBy(Score other) {
            return isBeatenBy(other.violation, other.shortfall, other.cost);
        }

        private boolean isBeatenBy(double otherViolation, long otherShortfall, long otherCost) {
            if (otherViolation != violation) {
                return otherViolation < violation;
            }
            return otherShortfall != shortfall ? otherShortfall < shortfall : otherCost < cost;
        }
    }

    public Incumbent(Instance instance) {
        stockSeverity = PenaltyManager.stockSeverity(instance);
        stock = new StockViolations(instance);
    }

    /** Keeps the solution if it is better, and returns whether it was. */
    public boolean update(Solution solution) {
        long cost = solution.cost() + solution.timetableCost();
        if (!score.isBeatenBy(violationScoreOfTours(solution), 0, cost)) {
            return false;
        }
        double violation = violationScore(solution);
        if (!score.isBeatenBy(violation, stock.targetTotal(), cost)) {
            return false;
        }
        score = new Score(violation, stock.targetTotal(), cost);
        snapshot.take(solution);
        return true;
    }

    public double violationScore(Solution solution) {
        return violationScoreOfTours(solution)
                + stockSeverity * (double) stock.count(solution).ruleTotal()
                + PenaltyManager.severity(Constraint.QUEUE) * (double) solution.violation(Constraint.QUEUE);
    }

    private static double violationScoreOfTours(Solution solution) {
        double sum =
                PenaltyManager.severity(Constraint.UNASSIGNED) * (double) solution.violation(Constraint.UNASSIGNED);
        for (int term = 0; term < Constraint.PER_SHIFT; term++) {
            sum += PenaltyManager.severity(term) * (double) solution.violation(term);
        }
        return sum;
    }

    /** Returns whether the incremental evaluator finds no broken rule in it. */
    public boolean isValid() {
        return score.violation == 0;
    }

    /** Returns whether a solution of this cost, penalties included, would be the best valid one. */
    public boolean isImprovedBy(double cost) {
        return isValid() && cost < (double) score.cost - 1e-6;
    }

    public Score score() {
        return score;
    }

    public SolutionSnapshot snapshot() {
        return snapshot;
    }
}
