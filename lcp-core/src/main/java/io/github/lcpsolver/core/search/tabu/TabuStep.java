package io.github.lcpsolver.core.search.tabu;

import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.insertion.RecreateStep;
import io.github.lcpsolver.core.model.SeededRandom;
import io.github.lcpsolver.core.operators.WholeTourOperator;
import io.github.lcpsolver.core.route.Route;
import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.search.AbstractSearchWorker;
import io.github.lcpsolver.core.search.Incumbent;
import io.github.lcpsolver.core.search.OperatorCounters;
import io.github.lcpsolver.core.search.SearchConfig;
import io.github.lcpsolver.core.solution.Move;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.views.BestMoveSelector;
import io.github.lcpsolver.core.views.LivePlanView;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Tabu search over every operator. It caches the price of each order's best move, and prices again only the orders that
 * the last move touched, a few more in turn, and the one whose cached price is lowest, until that price is confirmed.
 */
public final class TabuStep {
    private static final int REFRESHED_PER_STEP = 4;
    private static final int MAX_CONFIRMATIONS = 8;

    private static final double EPSILON = 1e-6;

    private final Solution solution;
    private final Incumbent incumbent;
    private final TabuMemory memory;
    private final LivePlanView plan;
    private final BestMoveSelector selector;
    private final RecreateStep recreate;
    private final OperatorCounters allCounters;
    private final Operator[] operators;
    private final OperatorCounters.Counter[] counters;
    private final SeededRandom random;
    private final double[] cachedScore;
    private final IntArrayList stale = new IntArrayList();
    private int nextRefreshed;

    public TabuStep(AbstractSearchWorker worker, SearchConfig config) {
        plan = worker.plan;
        solution = plan.solution;
        incumbent = worker.incumbent;
        random = plan.random;
        recreate = worker.recreate;
        allCounters = worker.counters;
        memory = new TabuMemory(config.tabu(), plan.proximity, false);
        selector = new BestMoveSelector(plan, this::score);
        operators = config.operators().toArray(Operator[]::new);
        counters = config.operators().stream()
                .map(Operator::name)
                .map(allCounters::of)
                .toArray(OperatorCounters.Counter[]::new);
        cachedScore = new double[plan.orders()];
        invalidateCache();
    }

    /** Must be called when the solution has been changed from outside. */
    public void invalidateCache() {
        stale.clear();
        for (int order = 0; order < cachedScore.length; order++) {
            stale.add(order);
        }
    }

    /** Makes the best move that is allowed, even if it is uphill, and commits. */
    public void step() {
        memory.nextIteration();
        if (solution.unassigned.count() > 0) {
            recreate.insert(solution.unassigned.order(random.below(solution.unassigned.count())));
        }
        for (int i = 0; i < REFRESHED_PER_STEP; i++) {
            nextRefreshed = (nextRefreshed + 1) % cachedScore.length;
            stale.add(nextRefreshed);
        }
        while (!stale.isEmpty()) {
            evaluate(stale.popInt());
        }
        if (choose()) {
            apply(selector.best());
        }
        solution.commit();
        incumbent.update(solution);
        memory.countIfGood(solution, incumbent);
    }

    /** Leaves the chosen move on the bench. If no price is confirmed soon, it takes the best of those priced anew. */
    private boolean choose() {
        int chosen = -1;
        for (int tries = 0; tries < MAX_CONFIRMATIONS; tries++) {
            int order = bestCachedOrder();
            if (order == chosen) {
                break;
            }
            evaluate(order);
            if (cachedScore[order] <= cachedScore[bestCachedOrder()]) {
                return selector.found();
            }
            chosen = chosen < 0 || cachedScore[order] < cachedScore[chosen] ? order : chosen;
        }
        evaluate(chosen);
        return selector.found();
    }

    private int bestCachedOrder() {
        int best = 0;
        for (int order = 1; order < cachedScore.length; order++) {
            best = cachedScore[order] < cachedScore[best] ? order : best;
        }
        return best;
    }

    /** A tour's own moves are priced with its first order alone. */
    private void evaluate(int order) {
        selector.begin(Double.POSITIVE_INFINITY);
        long now = System.nanoTime();
        for (int i = 0; i < operators.length && plan.isMovable(order); i++) {
            if ((solution.indexOf(order) == 0 || !(operators[i] instanceof WholeTourOperator))
                    && operators[i].weight(plan) > 0) {
                selector.runOperator(operators[i], counters[i].name, order);
                now = counters[i].recordTry(now);
            }
        }
        cachedScore[order] = selector.bestScore();
    }

    private double score(Move move, double delta) {
        boolean tabu = false;
        boolean transfers = false;
        double penalty = 0;
        for (int i = 0; i < move.shifts(); i++) {
            Shift draft = move.shift(i);
            for (int turn = 0; turn < draft.tours(); turn++) {
                Route route = draft.route(turn);
                for (int stop = 0; stop < route.size(); stop++) {
                    int order = route.stop(stop);
                    if (!solution.isPlanned(order) || solution.shiftOf(order).number() != draft.number()) {
                        transfers = true;
                        tabu |= memory.isTabu(order, draft, turn);
                        penalty += memory.frequencyPenalty(order, draft, turn);
                    }
                }
            }
        }
        if (delta < -EPSILON) {
            return !tabu || incumbent.isImprovedBy(solution.penalizedCostWithoutQueues() + delta)
                    ? delta
                    : Double.POSITIVE_INFINITY;
        }
        // A move that no attribute records, or that changes nothing, could be made and unmade for ever.
        return tabu || !transfers || delta < EPSILON ? Double.POSITIVE_INFINITY : delta + penalty;
    }

    private void apply(Move move) {

        for (int i = 0; i < move.shifts(); i++) {
            Shift draft = move.shift(i);
            for (int turn = 0; turn < draft.tours(); turn++) {
                Route route = draft.route(turn);
                for (int stop = 0; stop < route.size(); stop++) {
                    int order = route.stop(stop);
                    if (!solution.isPlanned(order)) {
                        stale.add(order);
                        continue;
                    }
                    if (solution.routeOf(order) != route
                            && (stop == 0 || solution.shiftOf(order).number() != draft.number())) {
                        stale.add(order);
                    }
                    if (solution.shiftOf(order).number() != draft.number()) {
                        memory.forbid(order, solution.shiftOf(order), solution.turnOf(order));
                    }
                }
            }
        }
        allCounters.of(selector.bestOperatorName()).successes++;
        selector.apply();
    }
}
