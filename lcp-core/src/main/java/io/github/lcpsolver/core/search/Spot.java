package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.eval.Move;
import io.github.lcpsolver.core.eval.Shift;
import io.github.lcpsolver.core.eval.Solution;

/** A place for an order: an index in a tour, or a new tour. It is reused, so that choosing one allocates nothing. */
final class Spot {
    /** The index of a new tour. */
    static final int ALONE = -1;

    int shift;
    int rank;
    int index;
    int hold;

    void set(int inShift, int atRank, int atIndex, int withHold) {
        shift = inShift;
        rank = atRank;
        index = atIndex;
        hold = withHold;
    }

    /** Puts an absent order here. */
    void fill(Solution solution, Move move, int order) {
        Shift target = solution.shift(shift);
        if (index == ALONE) {
            move.clear().open(target, rank, hold).add(order);
        } else {
            move.clear().insert(order, target, rank, index).hold(target, rank, hold);
        }
        move.apply();
    }
}
