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
    private static final int REFRESHED_IN_TURN = 4;
    private static final int MOST_CONFIRMATIONS = 8;

    private static final double NOTHING = 1e-6;

    private final Solution solution;
    private final Incumbent best;
    private final TabuMemory memory;
    private final LivePlanView scene;
    private final BestMoveSelector bench;
    private final RecreateStep recreate;
    private final OperatorCounters tally;
    private final Operator[] operators;
    private final OperatorCounters.Line[] lines;
    private final SeededRandom dice;
    private final double[] cached;
    private final IntArrayList stale = new IntArrayList();
    private int turn;

    public TabuStep(AbstractSearchWorker walker, SearchConfig recipe) {
        scene = walker.scene;
        solution = scene.solution;
        best = walker.best;
        dice = scene.dice;
        recreate = walker.recreate;
        tally = walker.tally;
        memory = new TabuMemory(recipe.rules(), scene.geography, false);
        bench = new BestMoveSelector(scene, this::judge);
        operators = recipe.operators().toArray(Operator[]::new);
        lines = recipe.operators().stream().map(Operator::name).map(tally::of).toArray(OperatorCounters.Line[]::new);
        cached = new double[scene.orders()];
        forgetPrices();
    }

    /** Must be called when the solution has been changed from outside. */
    public void forgetPrices() {
        stale.clear();
        for (int order = 0; order < cached.length; order++) {
            stale.add(order);
        }
    }

    /** Makes the best move that is allowed, even if it is uphill, and commits. */
    public void step() {
        memory.nextIteration();
        if (solution.absences.count() > 0) {
            recreate.place(solution.absences.order(dice.below(solution.absences.count())));
        }
        for (int i = 0; i < REFRESHED_IN_TURN; i++) {
            turn = (turn + 1) % cached.length;
            stale.add(turn);
        }
        while (!stale.isEmpty()) {
            price(stale.popInt());
        }
        if (choose()) {
            make(bench.best());
        }
        solution.commit();
        best.consider(solution);
        memory.countIfGood(solution, best);
    }

    /** Leaves the chosen move on the bench. If no price is confirmed soon, it takes the best of those priced anew. */
    private boolean choose() {
        int chosen = -1;
        for (int tries = 0; tries < MOST_CONFIRMATIONS; tries++) {
            int order = cheapest();
            if (order == chosen) {
                break;
            }
            price(order);
            if (cached[order] <= cached[cheapest()]) {
                return bench.found();
            }
            chosen = chosen < 0 || cached[order] < cached[chosen] ? order : chosen;
        }
        price(chosen);
        return bench.found();
    }

    private int cheapest() {
        int cheapest = 0;
        for (int order = 1; order < cached.length; order++) {
            cheapest = cached[order] < cached[cheapest] ? order : cheapest;
        }
        return cheapest;
    }

    /** A tour's own moves are priced with its first order alone. */
    private void price(int order) {
        bench.begin(Double.POSITIVE_INFINITY);
        long now = System.nanoTime();
        for (int i = 0; i < operators.length && scene.isMovable(order); i++) {
            if ((solution.indexOf(order) == 0 || !(operators[i] instanceof WholeTourOperator))
                    && operators[i].weight(scene) > 0) {
                bench.hear(operators[i], lines[i].name, order);
                now = lines[i].tried(now);
            }
        }
        cached[order] = bench.bestPrice();
    }

    private double judge(Move move, double price) {
        boolean tabu = false;
        boolean transfers = false;
        double penalty = 0;
        for (int i = 0; i < move.shifts(); i++) {
            Shift draft = move.shift(i);
            for (int rank = 0; rank < draft.count(); rank++) {
                Route route = draft.route(rank);
                for (int stop = 0; stop < route.size(); stop++) {
                    int order = route.stop(stop);
                    if (!solution.isPlanned(order) || solution.shiftOf(order).number() != draft.number()) {
                        transfers = true;
                        tabu |= memory.isTabu(order, draft, rank);
                        penalty += memory.penalty(order, draft, rank);
                    }
                }
            }
        }
        if (price < -NOTHING) {
            return !tabu || best.isUndercutBy(solution.costWithoutQueues() + price) ? price : Double.POSITIVE_INFINITY;
        }
        // A move that no attribute records, or that changes nothing, could be made and unmade for ever.
        return tabu || !transfers || price < NOTHING ? Double.POSITIVE_INFINITY : price + penalty;
    }

    private void make(Move move) {

        for (int i = 0; i < move.shifts(); i++) {
            Shift draft = move.shift(i);
            for (int rank = 0; rank < draft.count(); rank++) {
                Route route = draft.route(rank);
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
                        memory.forbid(order, solution.shiftOf(order), solution.rankOf(order));
                    }
                }
            }
        }
        tally.of(bench.bestAuthor()).successes++;
        bench.apply();
    }
}
