package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.evaluator.model.StopSignal;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.random.SeededRandom;
import io.github.lcpsolver.core.search.insertion.RecreateStep;
import io.github.lcpsolver.core.search.views.DraftApplier;
import io.github.lcpsolver.core.search.views.LivePlanView;
import java.util.List;

/**
 * One thread's search, and what each algorithm needs for it. Its path depends on its seed and on the calls made to it,
 * and in a repeatable search never on the clock.
 */
public abstract class SearchWorker {
    public final Solution solution;

    public final SeededRandom random;
    public final LivePlanView plan;
    public final PenaltyManager penalties;
    public final Incumbent incumbent;
    public final RecreateStep recreate;
    public final DraftApplier applier;
    public final OperatorCounters counters = new OperatorCounters();
    public final SearchConfig config;
    protected final StopSignal stop;

    protected SearchWorker(SharedSearchData shared, long seed, SearchConfig config) {
        this.config = config;
        stop = shared.stop();
        solution = shared.newSolution();

        random = new SeededRandom(seed);
        plan = new LivePlanView(solution, shared.proximity(), random);
        penalties = new PenaltyManager(solution, shared.proximity());
        incumbent = new Incumbent(shared.instance());
        recreate = new RecreateStep(solution, shared.proximity(), random, config.parameters());
        applier = new DraftApplier(plan, recreate);
        if (config.checking()) {
            solution.setAuditor(new SolutionAuditor(solution, shared.packingCache()));
        }
    }

    /** Builds the first solution: by the caller's start, completed greedily, or else by the algorithm's own. */
    public void start() {
        if (config.start().isPresent()) {
            config.start().get().build(applier.forOperator("The start"));
            recreate.construct(stop);
        } else {
            construct();
        }
        incumbent.update(solution);
    }

    /** The algorithm's own start, by default greedy insertion. */
    protected void construct() {
        recreate.construct(stop);
    }

    /** Makes one iteration. The progress is the share of the budget that is spent, and always 0 without a limit. */
    public abstract void step(double progress);

    /** Returns a number of iterations that takes some milliseconds. */
    public abstract int iterationsPerRound();

    /** Is called on its own thread after its last step of a round, even if that has thrown. */
    public void endRound() {}

    /**
     * Lets the workers cooperate. It is called on the first of them before each round.
     *
     * @param isRepeatable whether the round must not depend on which thread is faster
     */
    public void beginRound(List<SearchWorker> workers, boolean isRepeatable) {}
}
