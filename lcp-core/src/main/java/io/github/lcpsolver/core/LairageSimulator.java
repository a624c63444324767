package io.github.lcpsolver.core;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.simulation.PickUp;
import io.github.lcpsolver.api.simulation.Risk;
import io.github.lcpsolver.api.simulation.Simulation;
import io.github.lcpsolver.api.simulation.Variation;
import io.github.lcpsolver.core.tools.simulate.PickUpEstimator;
import io.github.lcpsolver.core.tools.simulate.PlanSimulator;
import io.github.lcpsolver.core.tools.simulate.RiskEstimator;
import java.util.List;

/**
 * A discrete-event simulation of a plan. Nothing starts before its planned time, vehicles queue for ramps and wash bays
 * in the order in which they are ready, and drivers keep their planned breaks and their rest. Each slaughter line takes
 * animals at a constant rate through each period. Animals count from the end of their unloading, and a slaughter line
 * that ran out of animals makes up its backlog as soon as they arrive.
 *
 * <p>The plan need not be valid. The methods throw an {@link InvalidInputException} if it names a vehicle, abattoir or
 * order that the problem lacks, or uses a road that does not exist.
 */
public final class LairageSimulator {
    private static final int MAX_RUNS = 1_000_000;

    private LairageSimulator() {}

    /** Runs a plan with the problem's times. A valid plan then runs exactly as planned. */
    public static Simulation simulate(Problem problem, Plan plan) {
        return new PlanSimulator(problem, plan).asPlanned();
    }

    /** Returns the interval to tell the farmer of each stop, if times vary so. A review has those of the defaults. */
    public static List<PickUp> pickUps(Problem problem, Plan plan, Variation variation) {
        return PickUpEstimator.of(new PlanSimulator(problem, plan), variation);
    }

    /**
     * Runs a plan many times, with times that vary. The same seed gives the same result.
     *
     * @param runs from 2 to 1,000,000
     */
    public static Risk assess(Problem problem, Plan plan, Variation variation, int runs, long seed) {
        if (runs < 2 || runs > MAX_RUNS) {
            throw new IllegalArgumentException("runs must be from 2 to " + MAX_RUNS + ", not " + runs + ".");
        }
        return new RiskEstimator(new PlanSimulator(problem, plan), variation, seed).run(runs);
    }
}
