package io.github.lcpsolver.core.insertion;

import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.solution.Move;
import io.github.lcpsolver.core.solution.Solution;

/** A place for an order: an index in a tour, or a new tour. It is reused, so that choosing one allocates nothing. */
public final class InsertionPosition {
    /** The index of a new tour. */
    public static final int ALONE = -1;

    public int shift;
    int rank;
    int index;
    int hold;

    public void set(int inShift, int atRank, int atIndex, int withHold) {
        shift = inShift;
        rank = atRank;
        index = atIndex;
        hold = withHold;
    }

    /** Puts an absent order here. */
    public void fill(Solution solution, Move move, int order) {
        Shift target = solution.shift(shift);
        if (index == ALONE) {
            move.clear().open(target, rank, hold).add(order);
        } else {
            move.clear().insert(order, target, rank, index).hold(target, rank, hold);
        }
        move.apply();
    }
}
