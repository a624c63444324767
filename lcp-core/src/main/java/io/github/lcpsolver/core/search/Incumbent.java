package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.solution.Move;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.solution.SolutionSnapshot;
import io.github.lcpsolver.core.solution.StockViolations;

/** The best solution that a worker has seen, by its {@link Score}. */
public final class Incumbent {
    private final SolutionSnapshot snapshot = new SolutionSnapshot();
    private final StockViolations stock;
    private final double stockSeverity;
    private Score score = Score.NONE;

    /**
     * The quality of a solution. Scores are compared component by component.
     *
     * @param severity Σ {@link Severity} × violation, which is 0 for a valid solution
     * @param shortfall the heads by which the stock misses its targets
     * @param cost the cost without penalties
     */
    public record Score(double severity, long shortfall, long cost) {
        /** Worse than any solution. */
        public static final Score NONE = new Score(Double.POSITIVE_INFINITY, 0, Long.MAX_VALUE);

        public boolean isBeatenBy(Score other) {
            if (other.severity != severity) {
                return other.severity < severity;
            }
            return other.shortfall != shortfall ? other.shortfall < shortfall : other.cost < cost;
        }
    }

    public Incumbent(Instance instance) {
        stockSeverity = Severity.ofStock(instance);
        stock = new StockViolations(instance);
    }

    /** Keeps a copy of the solution if it is better. */
    public void update(Solution solution) {
        long cost = solution.cost() + solution.timetableCost();
        // Most solutions lose even with a perfect stock and no queues, which are slower to count.
        if (score.isBeatenBy(new Score(severityOfTours(solution), 0, cost))) {
            Score full = new Score(totalSeverity(solution), stock.targetTotal, cost);
            if (score.isBeatenBy(full)) {
                score = full;
                snapshot.take(solution);
            }
        }
    }

    /** Returns the {@link Score#severity()} of any solution. */
    public double totalSeverity(Solution solution) {
        return severityOfTours(solution)
                + stockSeverity * (double) stock.count(solution).ruleTotal
                + Severity.of(Constraint.QUEUE) * (double) solution.violation(Constraint.QUEUE);
    }

    /** Returns whether the incremental evaluator finds no broken rule in it. */
    public boolean isValid() {
        return score.severity == 0;
    }

    /** The aspiration criterion: returns whether a penalized cost is below the cost of a valid incumbent. */
    public boolean isImprovedBy(double penalizedCost) {
        return isValid() && penalizedCost < (double) score.cost - Move.EPSILON;
    }

    public Score score() {
        return score;
    }

    /** Gives a solution its tours. */
    public Solution restore(Solution solution) {
        return snapshot.restore(solution);
    }

    private static double severityOfTours(Solution solution) {
        double sum = Severity.of(Constraint.UNASSIGNED) * (double) solution.violation(Constraint.UNASSIGNED);
        for (int constraint = 0; constraint < Constraint.PER_SHIFT; constraint++) {
            sum += Severity.of(constraint) * (double) solution.violation(constraint);
        }
        return sum;
    }
}
