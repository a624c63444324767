package io.github.lcpsolver.core.search.tabu;

import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.operators.WholeTourOperator;
import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.search.OperatorCounters;
import io.github.lcpsolver.core.search.SearchWorker;
import io.github.lcpsolver.core.solution.Move;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.views.BestMoveSelector;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;

/**
 * One iteration of tabu search over every operator. The score of each order's best move is cached. It is evaluated anew
 * when the order is in a changed route and has changed shift or is its first stop, for a few more orders in rotation,
 * and before the move is chosen.
 */
public final class TabuStep {
    private static final int REFRESHED_PER_STEP = 4;
    private static final int MAX_CONFIRMATIONS = 8;

    private final SearchWorker worker;
    private final Solution solution;
    private final TabuMemory memory;
    private final BestMoveSelector selector;
    private final Operator[] operators;
    private final OperatorCounters.Counter[] counters;

    /** By order. */
    private final double[] cachedScore;

    private final IntArrayList stale = new IntArrayList();
    private int lastRefreshed;

    public TabuStep(SearchWorker worker) {
        this.worker = worker;
        solution = worker.solution;
        memory = new TabuMemory(worker, false);
        selector = new BestMoveSelector(worker.plan, this::score);
        operators = worker.config.operators().toArray(Operator[]::new);
        counters = worker.counters.of(operators);
        cachedScore = new double[worker.plan.orders()];
        invalidateCache();
    }

    /** Must be called when the solution has been changed from outside. */
    public void invalidateCache() {
        stale.clear();
        IntStream.range(0, cachedScore.length).forEach(stale::add);
    }

    /** Tries to insert one unassigned order. Then it makes the best admissible move, even if uphill, and commits. */
    public void step() {
        memory.nextIteration();
        if (solution.unassigned.count() > 0) {
            worker.recreate.insert(solution.unassigned.order(worker.random.below(solution.unassigned.count())));
        }
        for (int i = 0; i < REFRESHED_PER_STEP; i++) {
            lastRefreshed = (lastRefreshed + 1) % cachedScore.length;
            stale.add(lastRefreshed);
        }
        while (!stale.isEmpty()) {
            evaluate(stale.popInt());
        }
        selectMove();
        if (selector.found()) {
            remember(selector.best());
            worker.counters.of(selector.bestOperatorName()).successes++;
            selector.applyBest();
        }
        solution.commit();
        worker.incumbent.update(solution);
        memory.countIfGood();
    }

    /**
     * Evaluates the order with the best cached score until one stays the best, or else takes the best of those tried.
     */
    private void selectMove() {
        int chosen = -1;
        for (int tries = 0; tries < MAX_CONFIRMATIONS; tries++) {
            int order = bestCachedOrder();
            if (order == chosen) {
                break;
            }
            evaluate(order);
            if (cachedScore[order] <= cachedScore[bestCachedOrder()]) {
                return;
            }
            chosen = chosen < 0 || cachedScore[order] < cachedScore[chosen] ? order : chosen;
        }
        evaluate(chosen);
    }

    private int bestCachedOrder() {
        int best = 0;
        for (int order = 1; order < cachedScore.length; order++) {
            best = cachedScore[order] < cachedScore[best] ? order : best;
        }
        return best;
    }

    /** Leaves an order's best move in the selector. The moves of a whole tour count as those of its first order. */
    private void evaluate(int order) {
        selector.begin(Double.POSITIVE_INFINITY);
        long now = System.nanoTime();
        for (int i = 0; i < operators.length && worker.plan.isMovable(order); i++) {
            boolean applies = solution.indexOf(order) == 0 || !(operators[i] instanceof WholeTourOperator);
            if (applies && operators[i].weight(worker.plan) > 0) {
                selector.runOperator(operators[i], counters[i].name, order);
                now = counters[i].recordTry(now);
            }
        }
        cachedScore[order] = selector.bestScore();
    }

    /** Returns infinity for a tabu move without aspiration. An uphill move also pays the frequency penalty. */
    private double score(Move move, double delta) {
        boolean tabu = false;
        boolean changesShifts = false;
        double penalty = 0;
        for (int i = 0; i < move.shifts(); i++) {
            Shift draft = move.shift(i);
            for (int turn = 0; turn < draft.tours; turn++) {
                for (int stop = 0; stop < draft.routes[turn].size; stop++) {
                    int order = draft.routes[turn].stops[stop];
                    if (enters(order, draft)) {
                        changesShifts = true;
                        tabu |= memory.isTabu(order, draft, turn);
                        penalty += memory.frequencyPenalty(order, draft, turn);
                    }
                }
            }
        }
        if (delta < -Move.EPSILON) {
            boolean admissible = !tabu || worker.incumbent.isImprovedBy(solution.penalizedCostWithoutQueues() + delta);
            return admissible ? delta : Double.POSITIVE_INFINITY;
        }
        // A move that the memory does not record, or that costs nothing, could be made and unmade for ever.
        return tabu || !changesShifts || delta < Move.EPSILON ? Double.POSITIVE_INFINITY : delta + penalty;
    }

    /** Forbids the orders of a move to return to the shifts that they leave, and marks the scores that it outdates. */
    private void remember(Move move) {
        for (int i = 0; i < move.shifts(); i++) {
            Shift draft = move.shift(i);
            for (int turn = 0; turn < draft.tours; turn++) {
                for (int stop = 0; stop < draft.routes[turn].size; stop++) {
                    int order = draft.routes[turn].stops[stop];
                    boolean enters = enters(order, draft);
                    if (enters && solution.isPlanned(order)) {
                        memory.forbidReturn(order);
                    }
                    if (!solution.isPlanned(order)
                            || ((enters || stop == 0) && solution.routeOf(order) != draft.routes[turn])) {
                        stale.add(order);
                    }
                }
            }
        }
    }

    private boolean enters(int order, Shift draft) {
        return !solution.isPlanned(order) || solution.shiftOf(order).number != draft.number;
    }
}
