package io.github.lcpsolver.core.search.paper;

import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.search.insertion.InsertionEvaluator;
import java.util.Arrays;

/**
 * Caches lower bounds on the delta cost of taking each order out of its tour, and of putting it into each shift, until
 * that shift changes. An iteration changes about two shifts, so a scan dismisses most of its neighbourhood by a
 * look-up.
 *
 * <p>A bound starts as the least detour, and is raised to what an evaluation shows. Weights move by a known factor at
 * most in an iteration, so the penalties in it are scaled to hold for a number of iterations, and then forgotten.
 */
final class DeltaBoundCache {
    private static final long MAX_ENTRIES = 10_000_000;
    private static final int LIFETIME = 32;

    private final Solution solution;
    private final InsertionEvaluator insertion;
    private final long[] commitsSeen;
    private final double minWeightRatio;
    private final double maxWeightRatio;

    /** By order, then shift: the cost of the least detour, and the bound. NaN is unknown. */
    private final float[][] detours;

    private final float[][] insertions;

    /** By order. */
    private final double[] removals;

    private int iteration;

    DeltaBoundCache(Solution solution, InsertionEvaluator insertion) {
        this.solution = solution;
        this.insertion = insertion;
        Instance instance = solution.instance;
        minWeightRatio = StrictMath.pow(PaperSearch.PENALTY_DECREASE, LIFETIME);
        maxWeightRatio = StrictMath.pow(PaperSearch.PENALTY_INCREASE, LIFETIME);
        commitsSeen = new long[instance.shifts];
        Arrays.fill(commitsSeen, -1);
        int rows = (long) instance.orders.count * instance.shifts > MAX_ENTRIES ? 0 : instance.orders.count;
        detours = new float[rows][instance.shifts];
        insertions = new float[rows][instance.shifts];
        removals = new double[rows];
    }

    /**
     * Begins an iteration. It forgets the shifts that have had a commit, and the penalties of some orders in rotation.
     */
    void nextIteration() {
        for (int shift = 0; shift < commitsSeen.length; shift++) {
            for (int order = 0; order < detours.length && commitsSeen[shift] != solution.commitsOf(shift); order++) {
                detours[order][shift] = Float.NaN;
                insertions[order][shift] = Float.NaN;
            }
            commitsSeen[shift] = solution.commitsOf(shift);
        }
        iteration = (iteration + 1) % LIFETIME;
        for (int order = iteration; order < detours.length; order += LIFETIME) {
            System.arraycopy(detours[order], 0, insertions[order], 0, commitsSeen.length);
            removals[order] = Double.NEGATIVE_INFINITY;
        }
    }

    /**
     * Returns false if the prepared order, which is in a tour, is sure to have no move with a delta cost below a limit.
     */
    boolean mayHaveMoveBelow(int order, double limit) {
        if (detours.length == 0
                || Float.isNaN(insertions[order][solution.shiftOf(order).number])
                || insertion.maySave()) {
            return true;
        }
        float[] row = insertions[order];
        float end = Math.nextUp((float) (limit - removals[order]));
        for (int shift = 0; shift < row.length; shift++) {
            if (!(row[shift] >= end) && insertionBound(order, solution.shift(shift)) < end) {
                return true;
            }
        }
        return false;
    }

    /** Returns the bound for the prepared order, which must not be in that shift. */
    double insertionBound(int order, Shift shift) {
        if (detours.length == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        if (Float.isNaN(insertions[order][shift.number])) {
            detours[order][shift.number] = Math.nextDown((float) minDetourCost(order, shift));
            insertions[order][shift.number] = detours[order][shift.number];
        }
        return insertions[order][shift.number];
    }

    /**
     * Records that no insertion into a shift costs less, at the present weights. The driving of a week depends on other
     * shifts too.
     */
    void recordInsertion(int order, Shift shift, double delta) {
        if (detours.length > 0 && shift.vehicle.maxWeekDrivingSeconds == Integer.MAX_VALUE) {
            double detour = detours[order][shift.number];
            insertions[order][shift.number] =
                    Math.nextDown((float) (detour + minWeightRatio * Math.max(0, delta - detour)));
        }
    }

    /** Records the delta cost of a removal from a shift, and the part of it that is penalties. */
    void recordRemoval(int order, Shift shift, double delta, double ofPenalties) {
        if (detours.length > 0) {
            removals[order] = shift.vehicle.maxWeekDrivingSeconds < Integer.MAX_VALUE
                    ? Double.NEGATIVE_INFINITY
                    : delta - (maxWeightRatio - 1) * Math.abs(ofPenalties);
        }
    }

    private double minDetourCost(int order, Shift shift) {
        long min = InsertionEvaluator.NONE;
        if (solution.instance.compatibility.allowsVehicle(order, shift.vehicle)) {
            for (int turn = 0; turn < shift.tours; turn++) {
                min = Math.min(min, insertion.detour(shift.paths[turn], 0));
            }
            for (int abattoir = 0; abattoir < solution.instance.abattoirs.size() && shift.canAddTour(); abattoir++) {
                int period = solution.instance.abattoirs.get(abattoir).firstPeriod[shift.day];
                for (int turn = 0; turn <= shift.tours && period >= 0; turn++) {
                    min = Math.min(min, insertion.newTourDetour(shift, turn, period));
                }
            }
        }
        return shift.vehicle.costPerLength * (double) min;
    }
}
