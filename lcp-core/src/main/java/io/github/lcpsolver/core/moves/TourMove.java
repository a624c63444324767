package io.github.lcpsolver.core.moves;

import io.github.lcpsolver.core.eval.Shift;
import io.github.lcpsolver.core.eval.Solution;

/** Gives the order's tour to another lorry, another day or another turn. */
final class TourMove implements Operator {
    private static final int SHIFTS_TRIED = 8;

    @Override
    public void propose(int order, Workbench bench) {
        Solution solution = bench.solution();
        Shift own = solution.shiftOf(order);
        int rank = solution.rankOf(order);
        for (int i = 0; i <= SHIFTS_TRIED; i++) {
            Shift shift = i == 0 ? own : bench.randomShift(order);
            int hold = bench.earliestHold(own, rank, shift);
            for (int turn = 0; turn <= shift.count(); turn++) {
                if (shift == own ? turn != rank && turn != rank + 1 : shift.hasRoom()) {
                    bench.draft().drop(own, rank).put(shift, turn, own.route(rank), hold);
                    bench.offer();
                }
            }
        }
    }
}
