package io.github.lcpsolver.core;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.TourOutline;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.complete.TourListCompleter;
import java.util.List;

/** Turns a planner's bare list of tours into a plan, which can then be checked, simulated or improved. */
public final class PlanCompleter {
    private PlanCompleter() {}

    /**
     * Finds pens and a timetable, and changes no tour's vehicle, day or stops. A vehicle drives its tours of a day in
     * the order given. The timetable is the one that breaks least of those that a short search meets, and the same
     * every time. Of a load that does not fit, the orders that are loaded last get no pens.
     *
     * @throws InvalidInputException if a tour has no stop, names what the problem lacks, or is on a day when no
     *     abattoir is open
     */
    public static Plan complete(Problem problem, List<TourOutline> tours) {
        return new TourListCompleter(problem, tours).plan();
    }
}
