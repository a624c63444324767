package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.eval.Solution;
import io.github.lcpsolver.core.extend.Start;
import io.github.lcpsolver.core.model.Dice;
import io.github.lcpsolver.core.views.Scene;
import java.util.Optional;

/** What every walk has: a solution with its penalties, the best one so far, and a way to start. */
abstract class Walker implements Walk {
    final Scene scene;
    final Solution solution;
    final Pressure pressure;
    final Incumbent best;
    final Recreate recreate;
    final Tally tally = new Tally();

    private final Optional<Start> start;

    Walker(Terrain terrain, long seed, Recipe recipe) {
        solution = terrain.newSolution();
        scene = new Scene(solution, terrain.geography(), new Dice(seed));
        pressure = new Pressure(solution, terrain.geography());
        best = new Incumbent(terrain.instance());
        recreate = new Recreate(scene);
        start = recipe.start();
        if (recipe.checking()) {
            solution.audit(new Audit(solution, terrain.memory()));
        }
    }

    /** Builds the first solution by the recipe's start, or else by the algorithm's own. */
    final void construct(Runnable own) {
        if (start.isPresent()) {
            recreate.site.begin("The start");
            start.get().build(recreate.site);
            recreate.construct();
        } else {
            own.run();
        }
        best.consider(solution);
    }

    @Override
    public final Incumbent best() {
        return best;
    }

    @Override
    public final Tally tally() {
        return tally;
    }
}
