package io.github.lcpsolver.api;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Verdict;
import java.util.List;

/**
 * The best plan that a search has found for a part of the fleet. It is an estimate: a longer search, or other vehicles,
 * may do better.
 *
 * @param vehicles the ids of the vehicles that it may use
 * @param plan the plan, valid or not
 * @param verdict its cost and the rules that it breaks
 */
public record FleetSize(List<String> vehicles, Plan plan, Verdict verdict) {
    /** Copies the list. */
    public FleetSize {
        vehicles = List.copyOf(vehicles);
    }
}
