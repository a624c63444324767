package io.github.lcpsolver.api;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Verdict;

/**
 * A listener that also gets the best valid plan while the search runs, to draw or to save it. A search with a plain
 * {@link ProgressListener} does not build these plans.
 */
public interface BestPlanListener extends ProgressListener {
    /**
     * Is called with the first valid plan, and then with each better one. Plans that follow each other closely are
     * merged into the last of them, so that building them and this call take at most a tenth of the time. Their tours
     * run as early as they can: only the result has the final times.
     *
     * @param verdict the verdict of a check from scratch, which is valid
     */
    void onBestPlan(Plan plan, Verdict verdict);

    @Override
    default void onProgress(Progress progress) {}
}
