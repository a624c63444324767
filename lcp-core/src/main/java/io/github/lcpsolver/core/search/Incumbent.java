package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.solution.Move;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.evaluator.solution.SolutionSnapshot;
import io.github.lcpsolver.core.evaluator.solution.StockViolations;
import io.github.lcpsolver.core.evaluator.temporal.DisjunctiveSearch.Outcome;
import io.github.lcpsolver.core.evaluator.timetable.TimetableSearch;
import io.github.lcpsolver.core.rules.check.PlanValue;
import io.github.lcpsolver.core.rules.check.Robustness;
import io.github.lcpsolver.core.rules.check.Shortfall;

/** The best solution that a worker has seen, by its {@link Score}. */
public final class Incumbent {
    /** The work that the complete timetable search may do for each solution that is offered. */
    private static final int TIMETABLE_WORK = 40;

    private static final int TIMETABLE_WORK_WHILE_INVALID = 500;

    private final SolutionSnapshot snapshot = new SolutionSnapshot();
    private final StockViolations stock;
    private final RideTotals.Counter rides;
    private final double stockSeverity;

    private final Robustness robustness;
    private Score score = Score.NONE;
    /** What the cheapest valid solution that it has seen allows a more robust one to cost. */
    private double maxCost = Double.POSITIVE_INFINITY;

    /** Whether it is valid only with a timetable of the complete search. */
    private boolean isRetimed;

    /** The work that the complete search may do. It grows with each update, which bounds its share of the time. */
    private long timetableCredit;

    private final long maxSavedCredit;

    /**
     * The quality of a solution. Scores are compared component by component.
     *
     * @param severity Σ {@link Severity} × violation, which is 0 for a valid solution
     * @param value its cost without penalties and, if it is valid, its robustness
     * @param rides decides among equals
     */
    public record Score(double severity, PlanValue value, RideTotals rides) {
        /** Worse than any solution. */
        public static final Score NONE = new Score(
                Double.POSITIVE_INFINITY, new PlanValue(0, Long.MAX_VALUE, 0, Long.MAX_VALUE), RideTotals.NONE);

        public long cost() {
            return (long) value.cost();
        }

        /** Returns the score without what only tells equals apart. */
        public Score withoutRides() {
            return new Score(severity, value, RideTotals.NONE);
        }

        public boolean isBeatenBy(Score other) {
            int rank = other.severity != severity
                    ? Double.compare(other.severity, severity)
                    : other.value.rankAgainst(value);
            return rank < 0 || (rank == 0 && other.rides.isBetterThan(rides));
        }
    }

    public Incumbent(Instance instance) {
        this(instance, 0);
    }

    /** Creates one that has so much work for the complete search to begin with. */
    Incumbent(Instance instance, long credit) {
        timetableCredit = credit;
        maxSavedCredit = credit;

        robustness = instance.options.robustness();
        stockSeverity = Severity.ofStock(instance);
        stock = new StockViolations(instance);
        rides = new RideTotals.Counter(instance);
    }

    /** Keeps a copy of the solution if it is better. */
    public void update(Solution solution) {
        long cost = solution.cost() + solution.timetableCost();
        double ofTours = severityOfTours(solution);
        timetableCredit =
                Math.min(maxSavedCredit, timetableCredit) + (isValid() ? TIMETABLE_WORK : TIMETABLE_WORK_WHILE_INVALID);
        if (losesBeforeStockAndQueues(ofTours, cost)) {
            return;
        }
        double severity = totalSeverity(solution);
        // What another timetable would lack of its robustness is not known, and so taken to be the most.
        Shortfall ifRetimed = robustness.isWanted() ? Shortfall.UNKNOWN : Shortfall.NONE;
        boolean retimed = severity > 0
                && ofTours == 0
                && score.isBeatenBy(score(solution, 0, ifRetimed, cost))
                && hasValidTimetable(solution);
        Score found =
                score(solution, retimed ? 0 : severity, retimed ? ifRetimed : stock.shortfall, cost + stock.changeCost);
        keepIfBetter(solution, found, retimed);
    }

    /** Most solutions lose even with a perfect stock and no queues, which are slower to count. */
    private boolean losesBeforeStockAndQueues(double severityOfTours, long cost) {
        if (severityOfTours != score.severity) {
            return severityOfTours > score.severity;
        }
        double limit = Math.min(score.value.surcharged(), isValid() ? maxCost : Double.POSITIVE_INFINITY);
        return score.value.asked() == 0 && (double) cost > limit;
    }

    private void keepIfBetter(Solution solution, Score found, boolean retimed) {
        if (found.severity == 0 && (!isValid() || found.value.asked() <= score.value.asked())) {
            maxCost = Math.min(
                    found.value.maxCost(),
                    found.value.asked() < score.value.asked() ? Double.POSITIVE_INFINITY : maxCost);
        }
        if (score.isBeatenBy(found) && (found.value.cost() <= maxCost || !isValid())) {
            Score full = new Score(found.severity, found.value, rides.count(solution));
            if (score.isBeatenBy(full)) {
                score = full;
                snapshot.take(solution);
                isRetimed = retimed;
            }
        }
    }

    /** Returns a score whose rides are taken to be the best. */
    private Score score(Solution solution, double severity, Shortfall shortfall, long cost) {
        return new Score(
                severity,
                PlanValue.of(
                        (double) cost,
                        (double) solution.drivingCost(),
                        robustness,
                        severity > 0 ? Shortfall.NONE : shortfall),
                RideTotals.NONE);
    }

    /**
     * Asks the complete search about a solution that fails only by the queues or the stock, as far as there is credit.
     */
    private boolean hasValidTimetable(Solution solution) {
        // Its cost is that of the dispatcher's timetable and head counts, and so must not displace an exact figure.
        boolean isEstimate = solution.instance.costModel.dependsOnTimetable()
                || (solution.instance.costModel.perHeadChanged > 0 && solution.instance.stockRules.isFlexible());
        if (timetableCredit <= 0 || (isEstimate && isValid() && !isRetimed)) {
            return false;
        }
        TimetableSearch search = new TimetableSearch(solution);
        Outcome outcome = search.run(TimetableSearch.limit(solution), true);
        timetableCredit -= search.work();
        return outcome == Outcome.FOUND;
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
        return isValid() && penalizedCost < Math.min(score.value.surcharged(), maxCost) - Move.EPSILON;
    }

    public Score score() {
        return score;
    }

    /** Gives a solution its tours. */
    public Solution restore(Solution solution) {
        return snapshot.restore(solution);
    }

    private static double severityOfTours(Solution solution) {
        double sum = Severity.of(Constraint.UNASSIGNED) * (double) solution.violation(Constraint.UNASSIGNED)
                + Severity.of(Constraint.WEEK_DRIVING) * (double) solution.violation(Constraint.WEEK_DRIVING)
                + Severity.of(Constraint.FLEET_RULE) * (double) solution.violation(Constraint.FLEET_RULE);
        for (int constraint = 0; constraint < Constraint.PER_SHIFT; constraint++) {
            sum += Severity.of(constraint) * (double) solution.violation(constraint);
        }
        return sum;
    }
}
