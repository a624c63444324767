package io.github.lcpsolver.core.search.tabu;

import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.solution.Move;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.evaluator.solution.SolutionSnapshot;
import io.github.lcpsolver.core.search.CyclicSearch;
import io.github.lcpsolver.core.search.Incumbent;
import io.github.lcpsolver.core.search.NeighbourSampler;
import io.github.lcpsolver.core.search.WorkerHeuristic;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * One iteration of tabu search with a candidate list (Glover and Laguna, 1997). A candidate is an operator's best move
 * among the neighbours of a random order, or a compound move: a ruin with its recreate step. The first admissible
 * candidate that improves is made. If the list has none, the best admissible one is made, though it goes uphill.
 */
final class TabuStep {
    private final CyclicSearch search;
    private final Solution solution;
    private final TabuMemory memory;
    private final NeighbourSampler sampler;
    private final SolutionSnapshot best = new SolutionSnapshot();
    private final Move move;

    /** The orders that the uncommitted change has moved to another shift, and the shift that each has left. */
    private final IntArrayList moved = new IntArrayList();

    private final IntArrayList origins = new IntArrayList();

    TabuStep(CyclicSearch search) {
        this.search = search;
        solution = search.solution;
        memory = new TabuMemory(search, false);
        sampler = search.sampler;
        move = new Move(solution);
    }

    /** Makes at most one move and commits. Returns the number of candidates that it has tried. */
    int step(int listLength) {
        memory.nextIteration();
        double current = solution.penalizedCost();
        double bestScore = solution.instance.nearest.meanRemoteness;
        Incumbent.Score bestBefore = search.incumbent.score();
        WorkerHeuristic chosen = null;
        int tries = 0;
        for (; tries < listLength && bestScore >= 0 && sampler.draw(); tries++) {
            long began = System.nanoTime();
            double score = sampler.apply(current + bestScore) ? score(current) : Double.POSITIVE_INFINITY;
            WorkerHeuristic rejected = score < bestScore ? chosen : sampler.drawn();
            if (score < bestScore) {
                bestScore = score;
                chosen = sampler.drawn();
                best.takeChanges(solution);
            }
            if (score >= 0) {
                solution.rollBack();
            }
            if (rejected != null) {
                rejected.report(false, false);
            }
            sampler.drawn().counter().recordTry(began);
        }
        if (chosen != null) {
            if (bestScore >= 0) {
                best.apply(solution, move);
            }
            commit();
            chosen.report(true, bestBefore.isBeatenBy(search.incumbent.score()));
        }
        return Math.max(1, tries);
    }

    /**
     * Returns the delta cost of the uncommitted change, with the frequency penalty if it goes uphill. It is infinite
     * for a tabu move that gives no new incumbent, and for one that could be made and unmade for ever: it costs
     * nothing, or goes uphill unseen by the memory.
     */
    private double score(double current) {
        double delta = solution.penalizedCost() - current;
        boolean aspires = search.incumbent.isImprovedBy(current + delta);
        search.incumbent.update(solution);
        listMovedOrders();
        boolean isTabu = false;
        double penalty = 0;
        for (int i = 0; i < moved.size(); i++) {
            Shift target = solution.shiftOf(moved.getInt(i));
            isTabu |= memory.isTabu(moved.getInt(i), target, 0);
            penalty += delta > 0 ? memory.frequencyPenalty(moved.getInt(i), target, 0) : 0;
        }
        boolean couldCycle = delta > -Move.EPSILON && (delta < Move.EPSILON || moved.isEmpty());
        return (isTabu && !aspires) || couldCycle ? Double.POSITIVE_INFINITY : delta + penalty;
    }

    private void commit() {
        listMovedOrders();
        for (int i = 0; i < moved.size(); i++) {
            memory.forbid(moved.getInt(i), solution.shift(origins.getInt(i)), 0);
        }

        solution.commit();
        memory.countIfGood();
    }

    private void listMovedOrders() {
        moved.clear();
        origins.clear();
        for (int i = 0; i < solution.touchedShifts(); i++) {
            Shift before = solution.committedShift(i);
            for (int turn = 0; turn < before.tours; turn++) {
                for (int stop = 0; stop < before.routes[turn].size; stop++) {
                    int order = before.routes[turn].stops[stop];
                    if (solution.isPlanned(order) && solution.shiftOf(order).number != before.number) {
                        moved.add(order);
                        origins.add(before.number);
                    }
                }
            }
        }
    }
}
