package io.github.lcpsolver.core.evaluator.solution;

import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.OrderData;
import io.github.lcpsolver.core.evaluator.model.PlaceLegs;
import io.github.lcpsolver.core.evaluator.model.VehicleData;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.route.PenaltyWeights;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.route.TourPath;

/**
 * Estimates in constant time what a change to one tour adds to the penalized cost, and seldom too much. It sees the
 * driving, the load, the limits of the day and the windows. Insertion and local search evaluate a move exactly only if
 * this estimate is low enough.
 */
public final class DeltaEstimator {
    private final Instance instance;
    private final OrderData orders;
    private final PenaltyWeights weights;
    private final OverloadEvaluator overloads;
    private final double perDutySecond;

    public DeltaEstimator(Solution solution) {
        instance = solution.instance;
        orders = instance.orders;
        weights = solution.weights;
        overloads = solution.overloads;
        perDutySecond = instance.costModel.perDutySecond;
    }

    /** Returns the delta if one order leaves a tour, another joins it, and it gets longer. An order may be -1. */
    public double ofExchange(TourPath path, int leaving, int joining, long length) {
        long volume = 0;
        long weightKg = 0;
        long seconds = 0;
        if (leaving >= 0) {
            volume -= instance.volume[leaving];
            weightKg -= orders.weightKg[leaving];
            seconds -= orders.handlingSeconds[leaving];
        }
        if (joining >= 0) {
            volume += instance.volume[joining];
            weightKg += orders.weightKg[joining];
            seconds += orders.handlingSeconds[joining];
        }
        return ofSums(path, length, volume, weightKg) + ofDayLimits(path.shift, length, seconds);
    }

    /** Returns the delta of the driving, the load cost and the payload, if a tour gains so much of each sum. */
    public double ofSums(TourPath path, long length, long volume, long weightKg) {
        VehicleData vehicle = path.shift.vehicle;
        double paidLength = (double) length;
        if (weights.ofLoadCost > 0) {
            double share = vehicle.loadCostShare(path.volume + volume, path.weightKg + weightKg);
            paidLength += weights.ofLoadCost
                    * ((double) (path.length + length) * share - (double) path.length * path.loadCostShare);
        }
        long excessKg = vehicle.excessKg(path.weightKg + weightKg) - vehicle.excessKg(path.weightKg);
        return vehicle.costPerLength * paidLength + weights.ofConstraint[Constraint.PAYLOAD] * (double) excessKg;
    }

    /**
     * Returns the delta of the wages and of the limits on driving and duty, if a shift gains so much length and other
     * work.
     */
    public double ofDayLimits(Shift shift, long length, long handlingSeconds) {
        long driving = (long) (shift.vehicle.minSecondsPerLength * (double) length);
        long before = excessSeconds(shift, 0, 0);
        long after = excessSeconds(shift, driving, driving + handlingSeconds);
        double delta = weights.ofConstraint[Constraint.DURATION] * (double) (after - before);
        return perDutySecond == 0 ? delta : delta + ofWages(shift, driving + handlingSeconds);
    }

    /** More work is taken to fill idle time first, and less work to shorten the day. */
    private double ofWages(Shift shift, long work) {
        return perDutySecond * (double) (work < 0 ? work : Math.max(0, work - (shift.dutySeconds - shift.busySeconds)));
    }

    private static long excessSeconds(Shift shift, long moreDriving, long moreDuty) {
        return Math.max(0, shift.driveSeconds + moreDriving - shift.bounds.maxDrivingSeconds)
                + Math.max(0, shift.busySeconds + moreDuty - shift.vehicle.maxDutySeconds);
    }

    /** Returns the delta of the pens' penalty for such an exchange, where a load that does not fit counts one head. */
    public double ofPens(TourPath path, int leaving, int joining) {
        VehicleData vehicle = path.shift.vehicle;
        int before = path.shift.violations[Constraint.PENS] == 0 ? 0 : overloads.headsWithoutPen(vehicle, path.route);
        return weights.ofConstraint[Constraint.PENS]
                * ((path.route.mayFit(vehicle, leaving, joining) ? 0 : 1) - before);
    }

    /**
     * Returns the penalty for the time warp that an order is sure to cause between the start of one leg and the end of
     * that or a later one (Nagata, Bräysy and Dullaert, 2010).
     */
    public double ofTimeWarp(TourPath path, int firstLeg, int lastLeg, int order, PlaceLegs legs) {
        if (!instance.windows.any) {
            return 0;
        }
        VehicleData vehicle = path.shift.vehicle;
        int before = path.places[firstLeg];
        int after = path.places[lastLeg + 1];
        boolean beginsVisit = before != orders.place[order] && after != orders.place[order];
        long arrival = path.earliestStart[firstLeg] + vehicle.driveSeconds(legs.secondsInto[before]);
        long start = Math.max(arrival, instance.windows.opens(order, path.shift.day));
        long late = Math.max(0, start - instance.windows.closes(order, path.shift.day));
        long service = (long) orders.loadSeconds[order] + (beginsVisit ? orders.stopSeconds[order] : 0);
        long next = start - late + service + vehicle.driveSeconds(legs.secondsFrom[after]);
        return ofLateness(late + Math.max(0, next - path.latestEnd[lastLeg]));
    }

    /** Returns the same for going from the start of a leg of one tour to the end of a leg of another. */
    public double ofTimeWarp(TourPath from, int fromLeg, TourPath to, int toLeg) {
        if (!instance.windows.any || to.shift.day != from.shift.day || toLeg == to.size) {
            return 0;
        }
        int seconds = instance.travel.seconds(from.places[fromLeg], to.places[toLeg + 1]);
        long latest = to.shift.maxTours == 1
                ? to.latestEnd[toLeg]
                : instance.windows.closes(to.route.stops[toLeg], to.shift.day);
        return ofLateness(Math.max(0, from.earliestStart[fromLeg] + from.shift.vehicle.driveSeconds(seconds) - latest));
    }

    /** Returns the same for serving one order at any time before another, in a shift that is not late as it is. */
    public double ofPrecedence(Shift shift, int first, int second) {
        if (!instance.windows.any || shift.violations[Constraint.LATENESS] > 0) {
            return 0;
        }
        long gap = (long) instance.windows.opens(first, shift.day) - instance.windows.closes(second, shift.day);
        return ofLateness(Math.max(0, gap));
    }

    private double ofLateness(long seconds) {
        return weights.ofConstraint[Constraint.LATENESS] * (double) seconds;
    }
}
