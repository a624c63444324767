package io.github.lcpsolver.core.moves;

import io.github.lcpsolver.core.eval.Shift;
import io.github.lcpsolver.core.eval.Solution;

/** Lets the order's tour and another change lorry, day and turn. */
final class TourSwap implements Operator {
    private static final int SHIFTS_TRIED = 12;

    @Override
    public void propose(int order, Workbench bench) {
        Solution solution = bench.solution();
        Shift own = solution.shiftOf(order);
        int rank = solution.rankOf(order);
        for (int i = 0; i < SHIFTS_TRIED; i++) {
            Shift shift = bench.randomShift(order);
            for (int turn = 0; turn < shift.count(); turn++) {
                if (shift != own || turn != rank) {
                    bench.draft().swap(own, rank, shift, turn);
                    bench.offer();
                }
            }
        }
    }
}
