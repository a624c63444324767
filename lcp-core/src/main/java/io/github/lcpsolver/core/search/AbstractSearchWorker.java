package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.extend.Start;
import io.github.lcpsolver.core.insertion.RecreateStep;
import io.github.lcpsolver.core.model.SeededRandom;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.views.LivePlanView;
import java.util.Optional;

/** What every walk has: a solution with its penalties, the best one so far, and a way to start. */
public abstract class AbstractSearchWorker implements SearchWorker {
    public final LivePlanView plan;
    public final Solution solution;
    public final PenaltyManager penalties;
    public final Incumbent incumbent;
    public final RecreateStep recreate;
    public final OperatorCounters counters = new OperatorCounters();

    private final Optional<Start> start;

    public AbstractSearchWorker(SharedSearchData shared, long seed, SearchConfig config) {
        solution = shared.newSolution();
        plan = new LivePlanView(solution, shared.proximity(), new SeededRandom(seed));
        penalties = new PenaltyManager(solution, shared.proximity());
        incumbent = new Incumbent(shared.instance());
        recreate = new RecreateStep(plan);
        start = config.start();
        if (config.checking()) {
            solution.setAuditor(new SolutionAuditor(solution, shared.packingCache()));
        }
    }

    /** Builds the first solution by the recipe's start, or else by the algorithm's own. */
    public final void construct(Runnable own) {
        if (start.isPresent()) {
            recreate.applier.begin("The start");
            start.get().build(recreate.applier);
            recreate.construct();
        } else {
            own.run();
        }
        incumbent.update(solution);
    }

    @Override
    public final Incumbent incumbent() {
        return incumbent;
    }

    @Override
    public final OperatorCounters counters() {
        return counters;
    }
}
