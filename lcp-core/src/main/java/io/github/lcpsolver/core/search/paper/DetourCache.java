package io.github.lcpsolver.core.search.paper;

import io.github.lcpsolver.core.insertion.InsertionEvaluator;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.solution.Solution;
import java.util.Arrays;

/**
 * Caches the least extra driving for each order in each shift, until that shift changes. An iteration changes about two
 * shifts, so a scan of the whole neighbourhood dismisses most of it by one look-up for each shift.
 */
final class DetourCache {
    private static final long MAX_ENTRIES = 10_000_000;

    private final Solution solution;
    private final InsertionEvaluator insertion;
    private final long[] commitsSeen;

    /**
     * By order, then shift, two entries: for the tours that the order may fit, and for those that it overloads. NaN is
     * unknown.
     */
    private final float[][] minDetour;

    DetourCache(Solution solution, InsertionEvaluator insertion) {
        this.solution = solution;
        this.insertion = insertion;
        Instance instance = solution.instance;
        commitsSeen = new long[instance.shifts];
        Arrays.fill(commitsSeen, -1);
        minDetour = new float[(long) instance.orders.count * instance.shifts > MAX_ENTRIES ? 0 : instance.orders.count]
                [2 * instance.shifts];
    }

    /** Forgets the shifts that have had a commit since the last call. */
    void refresh() {
        for (int shift = 0; shift < commitsSeen.length; shift++) {
            for (int order = 0; order < minDetour.length && commitsSeen[shift] != solution.commitsOf(shift); order++) {
                minDetour[order][2 * shift] = Float.NaN;
            }
            commitsSeen[shift] = solution.commitsOf(shift);
        }
    }

    /** Returns a lower bound on the delta cost of the prepared order, in a shift that is as it was committed. */
    double lowerBound(int order, Shift shift) {
        if (minDetour.length == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        float[] row = minDetour[order];
        int at = 2 * shift.number;
        if (Float.isNaN(row[at])) {
            compute(shift, row, at);
        }
        double overloading = row[at + 1] + solution.weights.ofConstraint[Constraint.LOAD];
        return row[at] < overloading ? row[at] : overloading;
    }

    /** Returns whether the order is sure to overload a tour that is not overloaded now. */
    boolean overloads(Shift shift, int turn) {
        return !insertion.mayFit(shift.vehicle, shift.routes[turn])
                && solution.overloads.overload(shift.vehicle, shift.routes[turn]) == 0;
    }

    private void compute(Shift shift, float[] row, int at) {
        row[at] = Float.POSITIVE_INFINITY;
        row[at + 1] = Float.POSITIVE_INFINITY;
        for (int turn = 0; turn < shift.tours; turn++) {
            keepMinimum(row, overloads(shift, turn) ? at + 1 : at, shift, insertion.detour(shift, turn, 0));
        }
        for (int abattoir = 0; abattoir < solution.instance.abattoirs.size() && shift.hasRoom(); abattoir++) {
            int earliestPeriod = solution.instance.abattoirs.get(abattoir).firstPeriod[shift.day];
            for (int turn = 0; turn <= shift.tours && earliestPeriod >= 0; turn++) {
                keepMinimum(row, at, shift, insertion.newTourDetour(shift, turn, earliestPeriod));
            }
        }
    }

    private static void keepMinimum(float[] row, int at, Shift shift, long detour) {
        row[at] = Math.min(row[at], Math.nextDown((float) (shift.vehicle.costPerLength * (double) detour)));
    }
}
