package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.eval.Move;
import io.github.lcpsolver.core.eval.Route;
import io.github.lcpsolver.core.eval.Shift;
import io.github.lcpsolver.core.eval.Solution;
import io.github.lcpsolver.core.model.Dice;
import io.github.lcpsolver.core.model.Geography;
import io.github.lcpsolver.core.model.Instance;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Swaps a tour with a shorter one of a larger lorry, and takes out the orders that then do not fit. Large lorries
 * belong on long tours, but the swap pays only once the long tour has taken on more orders, so it must come with a
 * ruin.
 */
final class Upgrade {
    private static final int SHIFTS_TRIED = 12;

    private final Solution solution;
    private final Instance instance;
    private final Geography geography;

    private final Dice dice;
    private final Move move;

    Upgrade(Solution solution, Geography geography, Dice dice) {
        this.solution = solution;
        this.geography = geography;

        this.dice = dice;
        instance = solution.instance;
        move = new Move(solution);
    }

    /** Upgrades the tour of a planned order if it can, and adds the orders that were taken out to the list. */
    void tourOf(int order, IntArrayList removed) {
        Shift own = solution.shiftOf(order);
        int rank = solution.rankOf(order);
        int[] region = geography.shiftsNear[solution.siteOf(order).number];
        int first = firstFrom(region, instance.firstShift[own.day()]);
        int shifts = firstFrom(region, instance.firstShift[own.day() + 1]) - first;
        for (int i = 0; i < SHIFTS_TRIED && shifts > 0; i++) {
            Shift other = solution.shift(region[first + dice.below(shifts)]);
            int turn = dice.below(other.count() + (other.hasRoom() ? 1 : 0));
            if (other.lorry().body.floor() > own.lorry().body.floor()
                    && (turn == other.count()
                            || (!other.route(turn).isFixed()
                                    && geography.remoteness[other.route(turn).stop(0)]
                                            < geography.remoteness[order]))) {
                swap(own, rank, other, turn);
                evict(own, removed);
                evict(other, removed);
                return;
            }
        }
    }

    private static int firstFrom(int[] ascending, int shift) {
        int at = Arrays.binarySearch(ascending, shift);
        return at < 0 ? -at - 1 : at;
    }

    private void swap(Shift own, int rank, Shift other, int turn) {
        if (turn < other.count()) {
            move.clear().swap(own, rank, other, turn);
        } else {
            move.clear().drop(own, rank).put(other, dice.below(turn + 1), own.route(rank), own.hold(rank));
        }
        move.apply();
    }

    private void evict(Shift shift, IntArrayList removed) {
        for (int order = misfit(shift); order >= 0; order = misfit(shift)) {
            move.clear().remove(order).apply();
            removed.add(order);
        }
    }

    /** Returns an order without which the shift breaks less, or -1 if its loads fit. */
    private int misfit(Shift shift) {
        for (int rank = 0; rank < shift.count(); rank++) {
            Route route = shift.route(rank);
            for (int i = 0; i < route.size() && shift.lorry().hasTrailer && !route.isFixed(); i++) {
                if (instance.orders.narrow[route.stop(i)]) {
                    return route.stop(i);
                }
            }
            if (solution.overload(shift.lorry(), route) > 0) {
                return route.stop(dice.below(route.size()));
            }
        }
        return -1;
    }
}
