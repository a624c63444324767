package io.github.lcpsolver.core;

import io.github.lcpsolver.api.FarmCost;
import io.github.lcpsolver.api.FleetSize;
import io.github.lcpsolver.api.Solver;
import io.github.lcpsolver.api.StepListener;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.tools.estimate.FarmCostEstimator;
import io.github.lcpsolver.core.tools.estimate.FleetReducer;
import java.util.List;

/** Answers two questions of a manager. The answers are estimates, from a heuristic's plans. */
public final class Estimates {
    private Estimates() {}

    /**
     * Returns the best plan found for each size of the fleet, from the whole down to the first that gets no valid plan.
     * Each step gives up the vehicle that has carried least, or if that fails the least used of another build, and
     * searches on from the plan before. A cancellation ends it with the sizes so far.
     *
     * @param stop the limit of each search
     */
    public static List<FleetSize> fleetSizes(Problem problem, Solver solver, Stop stop, StepListener listener) {
        return new FleetReducer(problem, solver, stop).run(listener);
    }

    /**
     * Returns what each farm with an order costs in a plan, the largest share first. A tour's cost is shared in
     * proportion to each order's floor area × its distance from the abattoir, and a skip cost goes to its own farm. The
     * saving is that of the {@link PlanEditor} on taking out the farm's stops: it leaves out the lairage, and what a
     * new plan could gain from the free pens.
     *
     * @throws IllegalArgumentException if the plan has what the problem lacks, an empty tour, or an order twice
     */
    public static List<FarmCost> farmCosts(Problem problem, Plan plan, StepListener listener) {
        return new FarmCostEstimator(problem, plan).run(listener);
    }
}
