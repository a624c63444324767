package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.check.Robustness;
import io.github.lcpsolver.core.check.Shortfall;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.SearchParameters;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.solution.Move;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.solution.SolutionSnapshot;
import io.github.lcpsolver.core.solution.StockViolations;
import io.github.lcpsolver.core.temporal.DisjunctiveSearch.Outcome;
import io.github.lcpsolver.core.timetable.TimetableSearch;

/** The best solution that a worker has seen, by its {@link Score}. */
public final class Incumbent {
    private final SolutionSnapshot snapshot = new SolutionSnapshot();
    private final StockViolations stock;
    private final double stockSeverity;
    private final SearchParameters parameters;
    private final Robustness robustness;
    private Score score = Score.NONE;

    /** Whether it is valid only with a timetable of the complete search. */
    private boolean isRetimed;

    /** The work that the complete search may do. It grows with each update, which bounds its share of the time. */
    private long timetableCredit;

    private final long maxSavedCredit;

    /**
     * The quality of a solution. Scores are compared component by component.
     *
     * @param severity Σ {@link Severity} × violation, which is 0 for a valid solution
     * @param asked the seconds by which a valid solution misses what the caller has asked for
     * @param surcharged the cost with the {@link Robustness#surcharge} of a valid solution
     * @param cost the cost without penalties
     * @param rides decides among equals
     */
    public record Score(double severity, long asked, long surcharged, long cost, RideTotals rides) {
        /** Worse than any solution. */
        public static final Score NONE =
                new Score(Double.POSITIVE_INFINITY, 0, Long.MAX_VALUE, Long.MAX_VALUE, RideTotals.NONE);

        /** Returns the score without what only tells equals apart. */
        public Score withoutRides() {
            return with(RideTotals.NONE);
        }

        Score with(RideTotals other) {
            return new Score(severity, asked, surcharged, cost, other);
        }

        public boolean isBeatenBy(Score other) {
            if (other.severity != severity) {
                return other.severity < severity;
            }
            if (other.asked != asked) {
                return other.asked < asked;
            }
            return other.surcharged != surcharged ? other.surcharged < surcharged : other.rides.isBetterThan(rides);
        }
    }

    public Incumbent(Instance instance) {
        this(instance, 0);
    }

    /** Creates one that has so much work for the complete search to begin with. */
    Incumbent(Instance instance, long credit) {
        timetableCredit = credit;
        maxSavedCredit = credit;
        parameters = instance.parameters;
        robustness = instance.options.robustness();
        stockSeverity = Severity.ofStock(instance);
        stock = new StockViolations(instance);
    }

    /** Keeps a copy of the solution if it is better. */
    public void update(Solution solution) {
        long cost = solution.cost() + solution.timetableCost();
        // Most solutions lose even with a perfect stock and no queues, which are slower to count.
        double ofTours = severityOfTours(solution);
        timetableCredit = Math.min(maxSavedCredit, timetableCredit)
                + (isValid() ? parameters.timetableWork : parameters.timetableWorkWhileInvalid);
        Shortfall ofRides = new Shortfall(0, solution.violation(Constraint.RESERVE));
        if (score.isBeatenBy(score(solution, ofTours, ofRides, cost, RideTotals.NONE))) {
            double severity = totalSeverity(solution);
            long fullCost = cost + stock.changeCost;
            // What another timetable would lack of its reserve is not known, and so taken to be the most.
            Shortfall ifRetimed = robustness.isWanted() ? Shortfall.UNKNOWN : Shortfall.NONE;
            boolean retimed = severity > 0
                    && ofTours == 0
                    && score.isBeatenBy(score(solution, 0, ifRetimed, cost, RideTotals.NONE))
                    && hasValidTimetable(solution);
            Score found = retimed
                    ? score(solution, 0, ifRetimed, fullCost, RideTotals.NONE)
                    : score(solution, severity, stock.shortfall, fullCost, RideTotals.NONE);
            Score full = score.isBeatenBy(found) ? found.with(RideTotals.of(solution)) : score;
            if (score.isBeatenBy(full)) {
                score = full;
                snapshot.take(solution);
                isRetimed = retimed;
            }
        }
    }

    private Score score(Solution solution, double severity, Shortfall shortfall, long cost, RideTotals rides) {
        Shortfall counted = severity > 0 ? Shortfall.NONE : shortfall;
        long surcharge = (long) (Robustness.surcharge(counted) * (double) solution.drivingCost());
        return new Score(severity, robustness.asked(counted), cost + surcharge, cost, rides);
    }

    /**
     * Asks the complete search about a solution that fails only by the queues or the stock, as far as there is credit.
     */
    private boolean hasValidTimetable(Solution solution) {
        // Its cost is that of the dispatcher's timetable and head counts, and so must not displace an exact figure.
        boolean isEstimate = solution.instance.costModel.dependsOnTimetable()
                || solution.inventory.keepsPlannedCounts()
                || (solution.instance.costModel.perHeadChanged > 0 && solution.instance.stockRules.isFlexible());
        if (timetableCredit <= 0 || (isEstimate && isValid() && !isRetimed)) {
            return false;
        }
        TimetableSearch search = new TimetableSearch(solution);
        Outcome outcome = search.run(parameters.timetableLimit(solution.tours()), true);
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
        return isValid() && penalizedCost < (double) score.surcharged - Move.EPSILON;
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
