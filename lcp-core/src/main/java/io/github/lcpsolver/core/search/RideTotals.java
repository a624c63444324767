package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import org.jspecify.annotations.Nullable;

/**
 * What tells plans of equal cost apart: first the calls at farms, then the time on board.
 *
 * @param headSeconds Σ heads × seconds of driving and loading from the start of their stop, without waits
 */
public record RideTotals(long visits, double headSeconds) {
    /** Better than those of any tour. */
    static final RideTotals NONE = new RideTotals(0, 0);

    /** Sums those of a solution. It counts again only the shifts that have changed since it last saw them. */
    static final class Counter {
        private final @Nullable Shift[] counted;
        private final long[] versions;
        private final RideTotals[] byShift;

        Counter(Instance instance) {
            counted = new Shift[instance.shifts];
            versions = new long[instance.shifts];
            byShift = new RideTotals[instance.shifts];
        }

        RideTotals count(Solution solution) {
            RideTotals sum = NONE;
            for (Shift shift : solution.shifts) {
                if (counted[shift.number] != shift || versions[shift.number] != shift.version) {
                    counted[shift.number] = shift;
                    versions[shift.number] = shift.version;
                    byShift[shift.number] = of(solution.instance, shift);
                }
                sum = sum.plus(byShift[shift.number]);
            }
            return sum;
        }
    }

    private static RideTotals of(Instance instance, Shift shift) {
        RideTotals sum = NONE;
        for (int turn = 0; turn < shift.tours; turn++) {
            sum = sum.plus(of(instance, shift, turn, shift.routes[turn]));
        }
        return sum;
    }

    /** Returns those of a summarized route in the place of a tour. */
    static RideTotals of(Instance instance, Shift shift, int turn, Route route) {
        return new RideTotals(route.summary.visits, headSeconds(instance, shift, turn, route));
    }

    private static double headSeconds(Instance instance, Shift shift, int turn, Route route) {
        double headSeconds = 0;
        long onBoard = 0;
        for (int i = 0; i < route.size; i++) {
            for (int heads : instance.orders.heads[route.stops[i]]) {
                onBoard += heads;
            }
            int leg = i + 1 < route.size
                    ? route.legSeconds[i + 1]
                    : instance.travel.secondsInto(shift.abattoir(turn).place, route.places[i]);
            headSeconds += (double) onBoard
                    * (double) (route.serviceSeconds(i, shift.vehicle) + shift.vehicle.driveSeconds(leg));
        }
        return headSeconds + (double) onBoard * (double) route.unloadSeconds(shift.vehicle, shift.abattoir(turn));
    }

    RideTotals plus(RideTotals other) {
        return new RideTotals(visits + other.visits, headSeconds + other.headSeconds);
    }

    boolean isBetterThan(RideTotals other) {
        return visits != other.visits ? visits < other.visits : headSeconds < other.headSeconds;
    }
}
