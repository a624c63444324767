package io.github.lcpsolver.core.search.paper;

import io.github.lcpsolver.core.insertion.InsertionEvaluator;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.solution.Solution;
import java.util.Arrays;

/**
 * Remembers the least extra driving for each order in each shift, until that shift changes. An iteration changes two
 * shifts or so, and so a scan of the whole neighbourhood passes over most of it at a glance.
 */
final class DetourCache {
    private static final long MOST_ENTRIES = 10_000_000;

    private final Solution solution;
    private final InsertionEvaluator insertion;
    private final long[] seen;

    /** By order, then shift, in pairs: the least where the load may fit, and where it cannot. NaN is not known. */
    private final float[][] least;

    DetourCache(Solution solution, InsertionEvaluator insertion) {
        this.solution = solution;
        this.insertion = insertion;
        Instance instance = solution.instance;
        seen = new long[instance.shifts];
        Arrays.fill(seen, -1);
        least = new float[(long) instance.orders.count * instance.shifts > MOST_ENTRIES ? 0 : instance.orders.count]
                [2 * instance.shifts];
    }

    /** Forgets the shifts that have had a commit since the last call. */
    void refresh() {
        for (int shift = 0; shift < seen.length; shift++) {
            for (int order = 0; order < least.length && seen[shift] != solution.commitsOf(shift); order++) {
                least[order][2 * shift] = Float.NaN;
            }
            seen[shift] = solution.commitsOf(shift);
        }
    }

    /**
     * Returns a bound on the price of the order that the insertion is prepared for, in a shift that is as it was
     * committed.
     */
    double bound(int order, Shift shift) {
        if (least.length == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        float[] row = least[order];
        int at = 2 * shift.number();
        if (Float.isNaN(row[at])) {
            learn(shift, row, at);
        }
        double overloading = row[at + 1] + solution.weights.term[Constraint.LOAD];
        return row[at] < overloading ? row[at] : overloading;
    }

    /** Returns whether the order is sure to overload a tour that is not overloaded now. */
    boolean overloads(Shift shift, int rank) {
        return !insertion.mayFit(shift.lorry(), shift.route(rank))
                && solution.overload(shift.lorry(), shift.route(rank)) == 0;
    }

    private void learn(Shift shift, float[] row, int at) {
        row[at] = Float.POSITIVE_INFINITY;
        row[at + 1] = Float.POSITIVE_INFINITY;
        for (int rank = 0; rank < shift.count(); rank++) {
            note(row, overloads(shift, rank) ? at + 1 : at, shift, insertion.detour(shift, rank, 0));
        }
        for (int site = 0; site < solution.instance.sites.size() && shift.hasRoom(); site++) {
            int hold = solution.instance.sites.get(site).firstPeriod(shift.day());
            for (int rank = 0; rank <= shift.count() && hold >= 0; rank++) {
                note(row, at, shift, insertion.detourAlone(shift, rank, hold));
            }
        }
    }

    private static void note(float[] row, int at, Shift shift, long detour) {
        row[at] = Math.min(row[at], Math.nextDown((float) (shift.lorry().rate * (double) detour)));
    }
}
