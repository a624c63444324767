package io.github.lcpsolver.benchmarks.bound;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.Objective;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Travel;
import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.OrderData;
import io.github.lcpsolver.core.evaluator.model.VehicleData;
import io.github.lcpsolver.core.rules.packing.DepthFirstPacker;
import io.github.lcpsolver.core.rules.packing.FitVerdict;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Vehicles that differ only in their homes and days, with the cost and the time of each leg. Places are orders, and
 * then the abattoir. A tour's <em>start</em> is one of these vehicles, at its home, or else the abattoir.
 */
final class VehicleKind {
    final Instance instance;
    final List<VehicleData> vehicles;
    final VehicleData vehicle;
    final AbattoirData abattoir;
    final PenRelaxation pens;

    /** The orders that it may carry alone. */
    final int[] orders;

    /**
     * By place, and from the abattoir's number on by start; then by place. Infinite if there is no road or a rule bars
     * the leg.
     */
    final double[][] cost;

    final int[][] driving;

    /** The same with the work at its end: the stop, or the unloading and the wash without the time for each animal. */
    final int[][] work;

    /** By vehicle. */
    final int[][] shifts;

    final long maxDutySeconds;

    private VehicleKind(Instance instance, List<VehicleData> vehicles) {
        this.instance = instance;
        this.vehicles = vehicles;
        vehicle = vehicles.get(0);
        abattoir = instance.abattoirs.get(0);
        DepthFirstPacker packer = new DepthFirstPacker(instance.orders.animals);
        orders = IntStream.range(0, instance.orders.count)
                .filter(order -> instance.compatibility.allowsVehicle(order, vehicle)
                        && instance.compatibility.allowsAbattoir(order, abattoir)
                        && mayFit(packer, new int[] {order}))
                .toArray();
        pens = new PenRelaxation(instance, vehicle.source, orders);
        shifts = vehicles.stream().map(own -> shiftsOf(instance, own)).toArray(int[][]::new);
        maxDutySeconds = Arrays.stream(shifts)
                .flatMapToInt(Arrays::stream)
                .mapToLong(shift -> Math.min(vehicle.maxDutySeconds, endOf(shift) - instance.bounds[shift].start))
                .reduce(0, Math::max);
        int places = instance.orders.count + 1;
        cost = new double[places + vehicles.size()][places];
        driving = new int[cost.length][places];
        work = new int[cost.length][places];
        for (int from = 0; from < cost.length; from++) {
            for (int to = 0; to < places; to++) {
                setLeg(from, to);
            }
        }
    }

    static List<VehicleKind> of(Instance instance) {
        return instance.vehicles.stream()
                .filter(vehicle ->
                        vehicle.mayUnloadAt[0] && !vehicle.lacksRoadHome[0] && shiftsOf(instance, vehicle).length > 0)
                .collect(Collectors.groupingBy(
                        vehicle -> List.of(
                                vehicle.source.toBuilder()
                                        .id("")
                                        .home(Optional.empty())
                                        .days(List.of())
                                        .hours(List.of())
                                        .build(),
                                IntStream.range(0, instance.orders.count)
                                        .filter(order -> instance.compatibility.allowsVehicle(order, vehicle))
                                        .boxed()
                                        .toList()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(alike -> new VehicleKind(instance, alike))
                .toList();
    }

    private static int[] shiftsOf(Instance instance, VehicleData vehicle) {
        return IntStream.range(0, instance.shifts)
                .filter(shift -> instance.shiftVehicle[shift].equals(vehicle)
                        && instance.abattoirs.get(0).firstPeriod[instance.shiftDay[shift]] >= 0)
                .toArray();
    }

    /** Returns the last second at which a shift's last wash can end. */
    long endOf(int shift) {
        return Math.min(instance.bounds[shift].end, Units.DAY_SECONDS + abattoir.washSeconds);
    }

    /** Returns the number of the abattoir, as a place and as the start of a day's later tours. */
    int depot() {
        return instance.orders.count;
    }

    /** Returns the start of a vehicle's first tour of a day. */
    int homeOf(int member) {
        return depot() + 1 + member;
    }

    /** Returns the most tours that a valid plan can have from a start. */
    int maxToursFrom(int start) {
        long tours = start > depot()
                ? shifts[start - depot() - 1].length
                : Arrays.stream(shifts).mapToLong(own -> own.length).sum() * (vehicle.maxTours - 1);
        return (int) Math.min(orders.length, tours);
    }

    /** Returns false only if it is proven that the orders do not fit together. */
    boolean mayFit(DepthFirstPacker packer, int[] load) {
        return Arrays.stream(load)
                                .mapToLong(order -> instance.orders.weightKg[order])
                                .sum()
                        <= vehicle.payloadKg
                && packer.pack(vehicle.body, load, load.length, DepthFirstPacker.FULL_STEP_LIMIT) != FitVerdict.NO;
    }

    /** Returns the seconds that an order adds to a ride, apart from the leg from it and the fixed time of its visit. */
    int handlingSeconds(int order) {
        return instance.orders.loadSeconds[order] + instance.orders.unloadSeconds[order];
    }

    /**
     * Returns the seconds of a ride that a leg from an order takes: its handling, the driving, and the fixed time at
     * the leg's end.
     */
    int rideSeconds(int from, int to) {
        return handlingSeconds(from) + work[from][to] - (to == depot() ? abattoir.washSeconds : handlingSeconds(to));
    }

    private void setLeg(int from, int to) {
        Optional<Travel.Leg> leg = from == to || isBarred(from, to)
                ? Optional.empty()
                : instance.problem.travel().leg(placeOf(from), placeOf(to));
        if (leg.isEmpty()) {
            cost[from][to] = Double.POSITIVE_INFINITY;
            return;
        }
        long metres = leg.get().metres();
        long seconds = vehicle.driveSeconds(leg.get().seconds());
        double fixed = from < depot() ? 0 : instance.problem.objective().perTour();
        if (from > depot()) {
            // Every day has one first tour, so that bears the costs of the day and the drive home.
            fixed += vehicle.source.costPerDay();
            Optional<Travel.Leg> home = instance.problem
                    .travel()
                    .leg(placeOf(depot()), placeOf(from))
                    .filter(unused -> vehicle.returnsHome);
            fixed += home.map(way -> costOf(
                            way.metres(), vehicle.driveSeconds(way.seconds()), vehicle.driveSeconds(way.seconds())))
                    .orElse(0.0);
        }
        long busy = seconds
                + (to == depot()
                        ? abattoir.unloadSeconds + vehicle.unloadSeconds + abattoir.washSeconds
                        : stopSeconds(from, to));
        driving[from][to] = (int) Math.min(seconds, 2L * Units.DAY_SECONDS);
        work[from][to] = (int) Math.min(busy, 4L * Units.DAY_SECONDS);
        cost[from][to] = fixed + costOf(metres, seconds, busy);
    }

    private long stopSeconds(int from, int to) {
        return (long) handlingSeconds(to)
                + (isOneVisit(from, to) ? 0 : instance.orders.stopSeconds[to] + vehicle.stopSeconds);
    }

    private double costOf(long metres, long drivingSeconds, long dutySeconds) {
        Objective objective = instance.problem.objective();
        return vehicle.source.costFactor()
                        * (objective.perKm() * (double) metres / 1000
                                + objective.perHour() * (double) drivingSeconds / 3600)
                + objective.perDutyHour() * (double) dutySeconds / 3600;
    }

    private boolean isOneVisit(int from, int to) {
        return from < depot() && instance.orders.place[from] == instance.orders.place[to];
    }

    /** Rules H1 to H3, and that a tour has a stop. */
    private boolean isBarred(int from, int to) {
        OrderData data = instance.orders;
        if (from >= depot() || to == depot()) {
            return from >= depot() && to == depot();
        }
        return data.zone[from] != data.zone[to]
                || (!isOneVisit(from, to) && (data.infected[from] || data.breeding[to]));
    }

    private Place placeOf(int place) {
        if (place > depot()) {
            return instance.problem.homeOf(vehicles.get(place - depot() - 1).source);
        }
        return place == depot()
                ? abattoir.source.place()
                : instance.orders.farms.get(place).place();
    }

    double maxLegCost() {
        return Arrays.stream(cost)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }
}
