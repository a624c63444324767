package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.ProximityData;
import io.github.lcpsolver.core.evaluator.model.StopSignal;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.evaluator.solution.SolutionSnapshot;
import io.github.lcpsolver.core.rules.packing.PackingCache;

/** What all workers on one instance share. */
public record SharedSearchData(Instance instance, ProximityData proximity, PackingCache packingCache, StopSignal stop) {
    public SharedSearchData(Instance instance) {
        this(instance, StopSignal.NEVER);
    }

    public SharedSearchData(Instance instance, StopSignal stop) {
        this(instance, new ProximityData(instance, stop), new PackingCache(instance.orders.count), stop);
    }

    /** Returns a solution with the tours of the earlier plan, if there is one. */
    public Solution newSolution() {
        return SolutionSnapshot.ofEarlierPlan(instance).restore(new Solution(instance, packingCache));
    }
}
