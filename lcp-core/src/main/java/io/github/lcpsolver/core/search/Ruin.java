package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.eval.Move;
import io.github.lcpsolver.core.eval.Route;
import io.github.lcpsolver.core.eval.Shift;
import io.github.lcpsolver.core.eval.Solution;
import io.github.lcpsolver.core.eval.Term;
import io.github.lcpsolver.core.model.Dice;
import io.github.lcpsolver.core.model.Geography;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Takes strings of stops out of tours that pass near one order (after Christiaens and Vanden Berghe). */
final class Ruin {
    private static final double MEAN_REMOVED = 6;
    private static final double LONGEST_STRING = 10;
    private static final double SPLIT_CHANCE = 0.5;
    private static final double RELEASE_CHANCE = 0.5;

    private static final int MOST_ABSENT_RETRIED = 4;
    private static final int OPTIONAL_NEIGHBOURS = 16;

    private final Solution solution;
    private final Geography geography;
    private final Dice dice;
    private final Territory territory;
    private final Move move;
    /** By order: the last round in which its tour was ruined. */
    private final long[] ruinedIn;

    private long round;

    Ruin(Solution solution, Geography geography, Dice dice, Territory territory) {
        this.territory = territory;
        this.solution = solution;
        this.geography = geography;
        this.dice = dice;
        move = new Move(solution);
        ruinedIn = new long[solution.instance.orders.count];
    }

    /** Adds a few of the absent orders to the list: missing ones, and optional ones near the seed and anywhere. */
    void recallAbsent(int seed, IntArrayList removed) {
        int absent = solution.absentCount();
        if (absent == 0) {
            return;
        }
        long missing = solution.breach(Term.ABSENT);
        int start = dice.below(absent);
        for (int i = 0; i < absent && removed.size() < Math.min(missing, MOST_ABSENT_RETRIED); i++) {
            int order = solution.absentOrder((start + i) % absent);
            if (!solution.instance.orders.optional[order]) {
                recall(order, removed);
            }
        }
        recall(seed, removed);
        if (absent > missing) {
            int[] neighbours = geography.neighbours[seed];
            for (int i = 0; i < Math.min(neighbours.length, OPTIONAL_NEIGHBOURS); i++) {
                if (dice.chance(0.5)) {
                    recall(neighbours[i], removed);
                }
            }
            for (int draws = dice.below(MOST_ABSENT_RETRIED); draws > 0; draws--) {
                recall(solution.absentOrder(dice.below(absent)), removed);
            }
        }
    }

    private void recall(int order, IntArrayList removed) {
        if (!solution.isPlanned(order) && territory.has(order) && !removed.contains(order)) {
            removed.add(order);
        }
    }

    /** Ruins the tours around an order, and adds what was removed to the list. */
    void around(int seed, IntArrayList removed) {
        round++;
        double longest = Math.min(LONGEST_STRING, meanTourSize());
        int strings = 1 + (int) (dice.fraction() * (4 * MEAN_REMOVED / (1 + longest) - 1));
        int[] neighbours = geography.neighbours[seed];
        for (int i = -1; i < neighbours.length && strings > 0; i++) {
            int order = i < 0 ? seed : neighbours[i];
            if (solution.isPlanned(order) && territory.has(order) && ruinedIn[order] != round) {
                cut(order, longest, removed);
                strings--;
            }
        }
    }

    private double meanTourSize() {
        return Math.max(2, (double) solution.instance.orders.count / Math.max(1, solution.tours()));
    }

    /** Removes a string that holds the order, and sometimes spares a stretch in its middle. */
    private void cut(int order, double longest, IntArrayList removed) {
        Route route = solution.routeOf(order);
        int size = route.size();
        int length = Math.min(size, 1 + (int) (dice.fraction() * Math.min(size, longest)));

        int spared = length > 1 && length < size && dice.chance(SPLIT_CHANCE) ? 1 + dice.below(size - length) : 0;
        int span = length + spared;
        int lowest = Math.max(0, solution.indexOf(order) - span + 1);
        int from = lowest + dice.below(Math.min(solution.indexOf(order), size - span) - lowest + 1);
        int gap = spared == 0 ? from : from + 1 + dice.below(length - 1);

        Shift shift = solution.shiftOf(order);
        int rank = solution.rankOf(order);
        Route rest = move.clear().rewrite(shift, rank);
        for (int i = 0; i < size; i++) {
            ruinedIn[route.stop(i)] = round;
            if (i < from || i >= from + span || (i >= gap && i < gap + spared)) {
                rest.add(route.stop(i));
            } else {
                removed.add(route.stop(i));
            }
        }
        if (dice.chance(RELEASE_CHANCE)) {
            move.hold(shift, rank, solution.instance.periods[shift.hold(rank)].first());
        }
        move.apply();
    }
}
