package io.github.lcpsolver.core.search.insertion;

import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.PlaceLegs;
import io.github.lcpsolver.core.evaluator.model.VehicleData;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.route.PenaltyWeights;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.route.TourPath;
import io.github.lcpsolver.core.evaluator.solution.DeltaEstimator;
import io.github.lcpsolver.core.evaluator.solution.Solution;

/** Lists the positions of the evaluator's order, each with an estimate of its delta cost that is seldom too high. */
final class PositionLister {
    /** Tours and new tours. */
    final CandidatePositionQueue candidates = new CandidatePositionQueue();

    /** The positions of one tour. */
    final CandidatePositionQueue indices = new CandidatePositionQueue();

    private final Instance instance;
    private final PenaltyWeights weights;
    private final InsertionEvaluator evaluator;
    private final PlaceLegs legs;

    private final DeltaEstimator estimator;

    PositionLister(Solution solution, InsertionEvaluator evaluator) {
        this.evaluator = evaluator;
        instance = solution.instance;
        weights = solution.weights;
        legs = evaluator.legs;
        estimator = new DeltaEstimator(solution);
    }

    /** Lists a tour by its shortest detour. */
    void listShortest(TourPath path, long skipped, double limit) {
        Shift shift = path.shift;
        long detour = evaluator.detour(path, skipped);
        double besides = besidesDetour(path);
        if (detour != InsertionEvaluator.NONE && besides + shift.vehicle.costPerLength * (double) detour < limit) {
            double bound = besides + estimator.ofExchange(path, -1, evaluator.order, detour);
            if (bound < limit) {
                candidates.add(bound, shift.number, path.turn, evaluator.index, shift.earliestPeriod[path.turn]);
            }
        }
    }

    /** Lists all positions of a tour, with the time warp that the windows are sure to cause. */
    void listIndices(TourPath path, long skipped, double limit) {
        indices.clear();
        Shift shift = path.shift;
        int order = evaluator.order;
        double besides = besidesDetour(path) + estimator.ofExchange(path, -1, order, 0);
        int last = path.lastLegFor(instance.orders, order);
        legs.load(path.places, 0, last + 2);
        for (int i = path.firstLegFor(instance.orders, order); i <= last; i++) {
            long detour =
                    (long) legs.lengthInto[path.places[i]] + legs.lengthFrom[path.places[i + 1]] - path.lengths[i];
            double bound = besides + shift.vehicle.costPerLength * (double) detour;
            bound += bound < limit ? estimator.ofTimeWarp(path, i, i, order, legs) : 0;
            if (bound < limit && (skipped >>> i & 1) == 0) {
                indices.add(bound, shift.number, path.turn, i, shift.earliestPeriod[path.turn]);
            }
        }
    }

    private double besidesDetour(TourPath path) {
        return evaluator.minCostBesidesDetour(path.shift, path.shift.unloadPeriod[path.turn])
                - evaluator.maxSaving(path.shift);
    }

    /** Lists a new tour at each turn of a shift, with the seconds by which it would exceed the limits of the day. */
    void listNewTours(Shift shift, AbattoirData abattoir, double limit) {
        int order = evaluator.order;
        int period = abattoir.firstPeriod[shift.day];
        VehicleData vehicle = shift.vehicle;
        if (period < 0 || !instance.compatibility.allows(order, vehicle, shift.day, abattoir)) {
            return;
        }
        long fixed = instance.costModel.perTour + (shift.tours == 0 ? vehicle.costPerDay - shift.bounds.idleCost : 0);
        double extra = evaluator.minCostBesidesDetour(shift, period) + (double) fixed - evaluator.maxSaving(shift);
        long spareDriving = Math.max(0, shift.bounds.maxDrivingSeconds - (shift.tours == 0 ? 0 : shift.driveSeconds));
        long spareDuty = Math.max(0, vehicle.maxDutySeconds - shift.busySeconds)
                - instance.orders.stopSeconds[order]
                - instance.orders.loadSeconds[order]
                - abattoir.unloadSeconds
                - abattoir.washSeconds;
        double loadFactor = vehicle.loadCostShare(instance.volume[order], instance.orders.weightKg[order]);
        for (int turn = 0; turn <= shift.tours; turn++) {
            long length = instance.travel.lengthVia(shift.origin(turn), instance.orders.place[order], abattoir.place);
            long nextLegChange = evaluator.nextLegChange(shift, turn, abattoir);
            double loadLength = loadFactor * (double) length;
            if (turn < shift.tours) {
                loadLength += shift.paths[turn].loadCostShare * (double) nextLegChange;
            }
            double driving = vehicle.minSecondsPerLength * (double) (length + nextLegChange);
            double excess = Math.max(0, driving - (double) spareDriving) + Math.max(0, driving - (double) spareDuty);
            double bound = vehicle.costPerLength * ((double) (length + nextLegChange) + weights.ofLoadCost * loadLength)
                    + extra
                    + weights.ofConstraint[Constraint.DURATION] * excess;
            if (bound < limit) {
                candidates.add(bound, shift.number, turn, InsertionPosition.NEW_TOUR, period);
            }
        }
    }
}
