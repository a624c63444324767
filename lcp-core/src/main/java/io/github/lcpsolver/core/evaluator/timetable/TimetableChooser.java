package io.github.lcpsolver.core.evaluator.timetable;

import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.evaluator.temporal.DisjunctiveSearch.Outcome;
import io.github.lcpsolver.core.rules.check.Robustness;
import io.github.lcpsolver.core.rules.check.Shortfall;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * Chooses a solution's timetable: the dispatcher's if that gives a valid plan, and else that of the complete search.
 * The plain evaluator has the last word on each.
 */
public final class TimetableChooser {
    private final Solution solution;
    private final Function<List<Tour>, CheckedPlan> check;
    private final IntPredicate limit;
    private TimetableBuilder builder;
    private CheckedPlan earliest;
    private Outcome outcome = Outcome.FOUND;

    /** Finds the earliest times of a solution, which must not change while this is in use. */
    public TimetableChooser(Solution solution, IntPredicate limit, Function<List<Tour>, CheckedPlan> check) {
        this.solution = solution;
        this.check = check;
        this.limit = limit;
        builder = new TimetableBuilder(solution);
        earliest = check.apply(builder.tours());
        if (!earliest.verdict().valid()) {
            outcome = search(true);
            if (outcome != Outcome.FOUND && solution.violation(Constraint.QUEUE) > 0) {
                search(false);
            }
        }
    }

    /** Returns what is known of a timetable that keeps every rule on time and stock. */
    public Outcome outcome() {
        return outcome;
    }

    /** Returns the solution's tours at the times that were last chosen. */
    public List<Tour> tours() {
        return builder.tours();
    }

    public CheckedPlan earliest() {
        return earliest;
    }

    /**
     * Returns the plan with the best times: those of the complete search if they are more robust, and then with
     * {@linkplain TourPostponer postponed} tours, unless that is worse.
     */
    public CheckedPlan best() {
        Robustness wanted = earliest.robustness();
        if (wanted.steady()
                && !earliest.shortfall().equals(Shortfall.NONE)
                && !searchRobust(wanted)
                && wanted.hasReserve()
                && earliest.shortfall().unsteadySeconds() > 0) {
            searchRobust(Robustness.STEADY);
        }
        CheckedPlan postponed = check.apply(builder.postponeTours(wanted).tours());
        return postponed.isAsGoodAs(earliest) ? postponed.orBetter(earliest) : earliest;
    }

    private boolean searchRobust(Robustness robustness) {
        TimetableSearch search = new TimetableSearch(solution, robustness);
        if (search.run(limit, true) != Outcome.FOUND) {
            return false;
        }
        TimetableBuilder found = new TimetableBuilder(solution, search);
        CheckedPlan checked = check.apply(found.tours());
        boolean isBetter = !earliest.orBetter(checked).equals(earliest);
        builder = isBetter ? found : builder;
        earliest = isBetter ? checked : earliest;
        return isBetter;
    }

    private Outcome search(boolean withStock) {
        TimetableSearch search = new TimetableSearch(solution);
        Outcome result = search.run(limit, withStock);
        if (result == Outcome.FOUND) {
            builder = new TimetableBuilder(solution, search);
            earliest = check.apply(builder.tours());
        }
        return result;
    }
}
