package io.github.lcpsolver.core;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.tools.replan.CarryOver;

/** Lets one planning horizon start where the plan of the one before ends. */
public final class NextWeek {
    private NextWeek() {}

    /**
     * Returns the next problem with what a plan leaves to it:
     *
     * <ul>
     *   <li>the stock after the last day, as the initial stock of each lairage that both have. A shortage is not
     *       carried over.
     *   <li>the end of each driver's last day, and the driving in the calendar week of the next problem's first day
     *   <li>the orders that are left out, with their farms and categories. They lose the windows that are over, and the
     *       vehicles and abattoirs that the next problem lacks.
     * </ul>
     *
     * @throws InvalidInputException if the next problem does not begin after the first, has another order of the same
     *     id as one that is left out, or cannot take that; or if the plan names what its problem lacks
     */
    public static Problem carryOver(Problem problem, Plan plan, Problem next) {
        return new CarryOver(problem, plan, next).problem();
    }
}
