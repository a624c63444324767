package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.eval.PackMemory;
import io.github.lcpsolver.core.eval.Snapshot;
import io.github.lcpsolver.core.eval.Solution;
import io.github.lcpsolver.core.model.Geography;
import io.github.lcpsolver.core.model.Instance;

/** What all walks over one instance share. */
public record Terrain(Instance instance, Geography geography, PackMemory memory) {
    public Terrain(Instance instance) {
        this(instance, new Geography(instance), new PackMemory(instance));
    }

    /** Returns a solution with the tours of the former plan, if there is one. */
    public Solution newSolution() {
        Solution solution = new Solution(instance, memory);
        Snapshot.ofFormerPlan(instance).restore(solution);
        return solution;
    }
}
