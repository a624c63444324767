package io.github.lcpsolver.core.moves;

import io.github.lcpsolver.core.eval.Shift;
import io.github.lcpsolver.core.eval.Solution;
import io.github.lcpsolver.core.model.Instance;

/** Holds the order's tour for another period of its day, at any abattoir. */
public final class Rehold implements Operator {
    @Override
    public void propose(int order, Workbench bench) {
        Solution solution = bench.solution();
        Instance instance = solution.instance;
        Shift shift = solution.shiftOf(order);
        int rank = solution.rankOf(order);
        for (int site = 0; site < instance.sites.size(); site++) {
            int first = instance.sites.get(site).firstPeriod(shift.day());
            for (int period = first; first >= 0 && period <= instance.periods[first].evening(); period++) {
                if (period != shift.hold(rank)) {
                    bench.draft().hold(shift, rank, period);
                    bench.offer();
                }
            }
        }
    }
}
