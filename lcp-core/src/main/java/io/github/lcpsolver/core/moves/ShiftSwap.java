package io.github.lcpsolver.core.moves;

import io.github.lcpsolver.core.eval.Move;
import io.github.lcpsolver.core.eval.Shift;
import io.github.lcpsolver.core.eval.Solution;

/** Lets the order's shift swap all its tours with another lorry on that day, or with the same lorry on another. */
final class ShiftSwap implements Operator {
    private static final int MOST_TRIED = 32;

    @Override
    public void propose(int order, Workbench bench) {
        Solution solution = bench.solution();
        int[] shifts = bench.shiftsNear(order);
        Shift own = solution.shiftOf(order);
        int start = bench.dice().below(shifts.length);
        for (int i = 0, tried = 0; i < shifts.length && tried < MOST_TRIED; i++) {
            Shift other = solution.shift(shifts[(start + i) % shifts.length]);
            if ((other.day() == own.day()) != (other.lorry() == own.lorry())) {
                Move move = bench.draft();
                refill(move, own, other, bench);
                refill(move, other, own, bench);
                bench.offer();
                tried++;
            }
        }
    }

    private static void refill(Move move, Shift shift, Shift source, Workbench bench) {
        move.dropAll(shift);
        for (int rank = 0; rank < source.count(); rank++) {
            int hold = source.day() == shift.day() ? source.hold(rank) : bench.earliestHold(source, rank, shift);
            move.put(shift, shift.count() + rank, source.route(rank), hold);
        }
    }
}
