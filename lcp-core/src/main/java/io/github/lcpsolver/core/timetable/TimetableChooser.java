package io.github.lcpsolver.core.timetable;

import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.temporal.DisjunctiveSearch.Outcome;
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
    private TimetableBuilder builder;
    private CheckedPlan earliest;
    private Outcome outcome = Outcome.FOUND;

    /** Finds the earliest times of a solution, which must not change while this is in use. */
    public TimetableChooser(Solution solution, IntPredicate limit, Function<List<Tour>, CheckedPlan> check) {
        this.solution = solution;
        this.check = check;
        builder = new TimetableBuilder(solution);
        earliest = check.apply(builder.tours());
        if (!earliest.verdict().valid()) {
            outcome = search(limit, true);
            if (outcome != Outcome.FOUND && solution.violation(Constraint.QUEUE) > 0) {
                search(limit, false);
            }
        }
    }

    /** Returns what is known of a timetable that keeps every rule on time and stock. */
    public Outcome outcome() {
        return outcome;
    }

    public CheckedPlan earliest() {
        return earliest;
    }

    /** Returns the plan with {@linkplain TourPostponer postponed} tours, unless that is worse than the earliest. */
    public CheckedPlan postponed() {
        CheckedPlan postponed = check.apply(builder.postponeTours().tours());
        return postponed.isAsGoodAs(earliest) ? postponed : earliest;
    }

    private Outcome search(IntPredicate limit, boolean withStock) {
        TimetableSearch search = new TimetableSearch(solution);
        Outcome result = search.run(limit, withStock);
        if (result == Outcome.FOUND) {
            builder = new TimetableBuilder(solution, search);
            earliest = check.apply(builder.tours());
        }
        return result;
    }
}
