package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.route.Route;
import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.solution.Solution;

/**
 * What tells plans of equal cost apart: first the calls at farms, then the time on board.
 *
 * @param headSeconds Σ heads × seconds of driving and loading from the start of their stop, without waits
 */
public record RideTotals(long visits, double headSeconds) {
    /** Better than those of any tour. */
    static final RideTotals NONE = new RideTotals(0, 0);

    static RideTotals of(Solution solution) {
        long visits = 0;
        double headSeconds = 0;
        for (Shift shift : solution.shifts) {
            for (int turn = 0; turn < shift.tours; turn++) {
                visits += shift.routes[turn].summary.visits;
                headSeconds += headSeconds(solution.instance, shift, turn, shift.routes[turn]);
            }
        }
        return new RideTotals(visits, headSeconds);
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
