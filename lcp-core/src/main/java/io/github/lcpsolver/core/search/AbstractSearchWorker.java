package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.extend.Start;
import io.github.lcpsolver.core.insertion.RecreateStep;
import io.github.lcpsolver.core.model.SeededRandom;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.views.LivePlanView;
import java.util.Optional;

/** What every walk has: a solution with its penalties, the best one so far, and a way to start. */
public abstract class AbstractSearchWorker implements SearchWorker {
    public final LivePlanView scene;
    public final Solution solution;
    public final PenaltyManager pressure;
    public final Incumbent best;
    public final RecreateStep recreate;
    public final OperatorCounters tally = new OperatorCounters();

    private final Optional<Start> start;

    public AbstractSearchWorker(SharedSearchData terrain, long seed, SearchConfig recipe) {
        solution = terrain.newSolution();
        scene = new LivePlanView(solution, terrain.geography(), new SeededRandom(seed));
        pressure = new PenaltyManager(solution, terrain.geography());
        best = new Incumbent(terrain.instance());
        recreate = new RecreateStep(scene);
        start = recipe.start();
        if (recipe.checking()) {
            solution.audit(new SolutionAuditor(solution, terrain.memory()));
        }
    }

    /** Builds the first solution by the recipe's start, or else by the algorithm's own. */
    public final void construct(Runnable own) {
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
    public final OperatorCounters tally() {
        return tally;
    }
}
