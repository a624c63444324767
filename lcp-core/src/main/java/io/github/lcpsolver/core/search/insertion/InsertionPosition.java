package io.github.lcpsolver.core.search.insertion;

import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.solution.Move;
import io.github.lcpsolver.core.evaluator.solution.Solution;

/** A position for an order: an index in a tour, or a new tour. It is reused, so that choosing one allocates nothing. */
public final class InsertionPosition {
    /** The index that stands for a new tour before the turn. */
    public static final int NEW_TOUR = -1;

    public int shift;
    public int turn;
    public int index;
    int earliestPeriod;

    public void set(int shift, int turn, int index, int earliestPeriod) {
        this.shift = shift;
        this.turn = turn;
        this.index = index;
        this.earliestPeriod = earliestPeriod;
    }

    /** Puts an unassigned order here. */
    public void insert(Solution solution, Move move, int order) {
        Shift target = solution.shift(shift);
        if (index == NEW_TOUR) {
            move.clear().open(target, turn, earliestPeriod).add(order);
        } else {
            move.clear().insert(order, target, turn, index).setEarliestPeriod(target, turn, earliestPeriod);
        }
        move.apply();
    }

    /** All new tours of a shift count as one. */
    boolean isInSameTourAs(InsertionPosition other) {
        return shift == other.shift
                && (index == NEW_TOUR ? other.index == NEW_TOUR : other.index != NEW_TOUR && turn == other.turn);
    }
}
