package io.github.lcpsolver.core.tools.diagnosis;

import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.VehicleData;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A tally of the tours that large loads have taken, so that orders are not split for a lorry that is used up. */
final class FreeTours {
    private final Instance instance;

    /** By shift. */
    private final int[] taken;

    FreeTours(Instance instance) {
        this.instance = instance;
        taken = new int[instance.shifts];
    }

    FreeTours copy() {
        FreeTours copy = new FreeTours(instance);
        System.arraycopy(taken, 0, copy.taken, 0, taken.length);
        return copy;
    }

    /** Returns the vehicles that may serve an order and have a tour left for it, the smallest first. */
    List<VehicleData> vehiclesFor(int order) {
        return freeShifts(order)
                .mapToObj(shift -> instance.shiftVehicle[shift])
                .distinct()
                .sorted(Comparator.comparingLong(vehicle -> vehicle.body.totalArea()))
                .toList();
    }

    /** Counts a tour of a vehicle for an order, if it has one left. */
    void take(int order, VehicleData vehicle) {
        freeShifts(order)
                .filter(shift -> instance.shiftVehicle[shift].equals(vehicle))
                .findFirst()
                .ifPresent(shift -> taken[shift]++);
    }

    private IntStream freeShifts(int order) {
        return IntStream.range(0, instance.shifts)
                .filter(shift -> instance.compatibility.allowsVehicle(order, instance.shiftVehicle[shift])
                        && instance.compatibility.allowsDay(order, instance.shiftDay[shift])
                        && taken[shift] < maxTours(order, shift));
    }

    /** Estimates the round trips from the order's abattoir for which a shift has the time, and at least one. */
    private long maxTours(int order, int shift) {
        VehicleData vehicle = instance.shiftVehicle[shift];
        AbattoirData abattoir = instance.nearest.near[order][0];
        int day = instance.shiftDay[shift];
        long driving = Math.max(
                1, 2 * vehicle.driveSeconds(instance.travel.seconds(instance.orders.place[order], abattoir.place)));
        long atAbattoir = (long) abattoir.unloadSeconds + abattoir.washSeconds;
        long open = (long) Math.min(
                        instance.periods[instance.firstPeriod(day, abattoir)].lastArrival(), instance.bounds[shift].end)
                - instance.bounds[shift].start;
        long trips = Math.min(
                vehicle.maxDrivingSeconds / driving,
                Math.min(vehicle.maxDutySeconds, open + atAbattoir)
                        / (driving + instance.orders.stopSeconds[order] + atAbattoir));
        return Math.min(vehicle.source.maxTours(), Math.max(1, trips));
    }
}
