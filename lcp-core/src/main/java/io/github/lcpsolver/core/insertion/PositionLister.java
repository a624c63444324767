package io.github.lcpsolver.core.insertion;

import io.github.lcpsolver.core.model.AbattoirData;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.PlaceLegs;
import io.github.lcpsolver.core.model.VehicleData;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.route.PenaltyWeights;
import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.route.TourPath;
import io.github.lcpsolver.core.solution.Solution;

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

    /** For the tour that is being listed: the cost of a unit of detour, and the least that the order adds besides. */
    private double perLength;

    private double besidesDetour;

    PositionLister(Solution solution, InsertionEvaluator evaluator) {
        this.evaluator = evaluator;
        instance = solution.instance;
        weights = solution.weights;
        legs = evaluator.legs;
    }

    /** Lists a tour by its shortest detour. */
    void listShortest(TourPath path, long skipped, double limit) {
        Shift shift = path.shift;
        long detour = evaluator.detour(path, skipped);
        select(path);
        double bound = perLength * (double) detour + besidesDetour;
        if (bound < limit && detour != InsertionEvaluator.NONE) {
            candidates.add(bound, shift.number, path.turn, evaluator.index, shift.earliestPeriod[path.turn]);
        }
    }

    /** Lists all positions of a tour, with the time warp that the windows are sure to cause. */
    void listIndices(TourPath path, long skipped, double limit) {
        indices.clear();
        Shift shift = path.shift;
        select(path);
        int last = evaluator.lastIndex(path);
        legs.load(path.places, evaluator.firstIndex(path), last + 2);
        for (int i = evaluator.firstIndex(path); i <= last; i++) {
            long detour =
                    (long) legs.lengthInto[path.places[i]] + legs.lengthFrom[path.places[i + 1]] - path.lengths[i];
            double bound = perLength * (double) detour + besidesDetour;
            if (bound < limit && instance.windows.any) {
                bound += weights.ofConstraint[Constraint.LATENESS] * (double) timeWarp(path, i);
            }
            if (bound < limit && (skipped >>> i & 1) == 0) {
                indices.add(bound, shift.number, path.turn, i, shift.earliestPeriod[path.turn]);
            }
        }
    }

    private long timeWarp(TourPath path, int leg) {
        int order = evaluator.order;
        VehicleData vehicle = path.shift.vehicle;
        int place = instance.orders.place[order];
        boolean beginsVisit = path.places[leg] != place && path.places[leg + 1] != place;
        long arrival = path.earliestStart[leg] + vehicle.driveSeconds(legs.secondsInto[path.places[leg]]);
        long start = Math.max(arrival, instance.windows.opens(order, path.shift.day));
        long late = Math.max(0, start - instance.windows.closes(order, path.shift.day));
        long service =
                (long) instance.orders.loadSeconds[order] + (beginsVisit ? instance.orders.stopSeconds[order] : 0);
        long next = start - late + service + vehicle.driveSeconds(legs.secondsFrom[path.places[leg + 1]]);
        return late + Math.max(0, next - path.latestEnd[leg]);
    }

    private void select(TourPath path) {
        Shift shift = path.shift;
        VehicleData vehicle = shift.vehicle;
        perLength = vehicle.costPerLength;
        besidesDetour =
                evaluator.minCostBesidesDetour(shift, shift.unloadPeriod[path.turn]) - evaluator.maxSaving(shift);
        if (weights.ofLoadCost > 0) {
            double before = vehicle.loadFactor(path.volume, path.weightKg);
            double after = loadFactorWithOrder(vehicle, path.volume, path.weightKg);
            besidesDetour += weights.ofLoadCost * perLength * (double) path.length * (after - before);
            perLength *= 1 + weights.ofLoadCost * after;
        }
    }

    private double loadFactorWithOrder(VehicleData vehicle, long volume, long weightKg) {
        return vehicle.loadFactor(
                volume + instance.volume[evaluator.order], weightKg + instance.orders.weightKg[evaluator.order]);
    }

    /** Lists a new tour at each turn of a shift, with the seconds by which it would exceed the limits of the day. */
    void listNewTours(Shift shift, AbattoirData abattoir, double discount, double limit) {
        int order = evaluator.order;
        int period = abattoir.firstPeriod[shift.day];
        VehicleData vehicle = shift.vehicle;
        if (period < 0 || !instance.compatibility.allows(order, vehicle, shift.day, abattoir)) {
            return;
        }
        long fixed = instance.costModel.perTour + (shift.tours == 0 ? vehicle.costPerDay : 0);
        double extra =
                evaluator.minCostBesidesDetour(shift, period) + (double) fixed - discount - evaluator.maxSaving(shift);
        long spareDriving = Math.max(0, vehicle.maxDrivingSeconds - shift.driveSeconds);
        long spareDuty = Math.max(0, vehicle.maxDutySeconds - shift.busySeconds)
                - instance.orders.stopSeconds[order]
                - instance.orders.loadSeconds[order]
                - abattoir.unloadSeconds
                - abattoir.washSeconds;
        double loadFactor = loadFactorWithOrder(vehicle, 0, 0);
        for (int turn = 0; turn <= shift.tours; turn++) {
            long length = instance.travel.lengthVia(shift.origin(turn), instance.orders.place[order], abattoir.place);
            long nextLegChange = evaluator.nextLegChange(shift, turn, abattoir);
            double loadLength = loadFactor * (double) length;
            if (turn < shift.tours) {
                loadLength += vehicle.loadFactor(shift.paths[turn].volume, shift.paths[turn].weightKg)
                        * (double) nextLegChange;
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
