package io.github.lcpsolver.core.evaluator.model;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Limits;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.rules.packing.VehicleBody;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The objective in the search's own <em>cost unit</em>, which is about the cost of driving a metre in a typical
 * vehicle. Temperatures and penalties then scale with the map, whatever the currency. With the default objective, a
 * cost is a distance in metres.
 */
public final class CostModel {
    /** Where driving is free, it still has this weight, so that of two equal plans the shorter wins. */
    private static final double TIE_BREAK = 1e-4;

    private static final double MAX_COST = 1e14;

    public final double currencyPerUnit;

    public final long perTour;

    public final long perHeadChanged;

    public final double perDutySecond;

    /** For an order that loses its day or its vehicle in a replan. */
    public final long perChange;

    /** For one that keeps them, in a tour that cannot keep its times. */
    public final long perRetime;

    /** By order: the cost of skipping it, of a second on board, and of a night in lairage for all its animals. */
    public final long[] skip;

    public final double[] perRideSecond;
    public final long[] perNight;

    /** By type: the distinct costs of one animal's night, ascending. Each is a <em>level</em>. */
    public final double[][] nightLevels;

    /** By order, type and level: the animals. Only the types with a level above zero are filled in. */
    public final int[][][] nightHeads;

    public final boolean hasRideCosts;
    public final boolean hasOvernightCosts;

    private final double baseCostPerLength;
    private final boolean allFree;
    private final long maxPerDay;

    CostModel(Problem problem, OrderData orders, TravelData travel, NearestAbattoirs nearest, SolveOptions options) {
        double[] rides = sums(orders, category -> category.rideCostPerHour() / 3600);
        double[] nights = sums(orders, Category::overnightCost);
        double[] skips = orders.list.stream()
                .mapToDouble(order -> order.skipCost().orElse(0))
                .toArray();
        double wage = problem.objective().perDutyHour() / 3600;
        double tour = 2 * nearest.meanRemoteness;
        Vehicle typical = typicalVehicle(problem, orders, travel.costPerLength * tour);
        double scale = Math.max(
                travel.costPerLength * typical.costFactor() + wage * TravelData.SECONDS_PER_METRE,
                Math.max(
                        mean(rides) * TravelData.SECONDS_PER_METRE,
                        (problem.objective().perTour() + typical.costPerDay()) / tour));
        scale = scale > 0
                ? scale
                : Math.max(
                                Math.max(mean(skips), mean(nights)),
                                problem.objective().perHeadChanged())
                        / tour;
        allFree = scale == 0;
        currencyPerUnit = allFree ? 1e-3 : scale;
        baseCostPerLength = travel.costPerLength / currencyPerUnit;
        perDutySecond = wage / currencyPerUnit;
        perTour = toUnits(problem.objective().perTour());
        perHeadChanged = toUnits(problem.objective().perHeadChanged());
        maxPerDay = toUnits(problem.vehicles().stream()
                .mapToDouble(Vehicle::costPerDay)
                .max()
                .orElse(0));
        OptionalDouble changeCost =
                options.replanning().map(Replanning::changeCost).orElse(OptionalDouble.of(0));
        perChange = changeCost.isPresent() ? toUnits(changeCost.getAsDouble()) : Math.round(nearest.meanRemoteness);
        OptionalDouble retimeCost =
                options.replanning().map(Replanning::retimeCost).orElse(OptionalDouble.empty());
        perRetime = retimeCost.isPresent() ? toUnits(retimeCost.getAsDouble()) : perChange / 5;
        skip = Arrays.stream(skips).mapToLong(this::toUnits).toArray();
        perRideSecond =
                Arrays.stream(rides).map(amount -> amount / currencyPerUnit).toArray();
        perNight = Arrays.stream(nights).mapToLong(this::toUnits).toArray();
        hasRideCosts = mean(rides) > 0;
        hasOvernightCosts = mean(nights) > 0;
        nightLevels = orders.types.stream().map(type -> levels(problem, type)).toArray(double[][]::new);
        nightHeads = IntStream.range(0, hasOvernightCosts ? orders.count : 0)
                .mapToObj(order -> headsByLevel(orders, order))
                .toArray(int[][][]::new);
    }

    /**
     * Returns the vehicle that would carry the median animal if the cheapest were filled first. One that is too dear to
     * be used thus has no part in the unit.
     */
    private static Vehicle typicalVehicle(Problem problem, OrderData orders, double costOfTour) {
        double floor = Math.max(1, Arrays.stream(orders.floor).asDoubleStream().sum());
        double weightKg =
                Math.max(1, Arrays.stream(orders.weightKg).asDoubleStream().sum());
        List<Vehicle> cheapestFirst = problem.vehicles().stream()
                .sorted(Comparator.comparingDouble(vehicle -> vehicle.costFactor() * costOfTour + vehicle.costPerDay()))
                .toList();
        double carried = 0;
        for (Vehicle vehicle : cheapestFirst) {
            double ofOneTour = Math.min(
                    (double) new VehicleBody(vehicle).totalArea() / floor,
                    vehicle.payloadKg().orElse(Integer.MAX_VALUE) / weightKg);
            carried += ofOneTour
                    * vehicle.maxTours()
                    * vehicle.days().map(Collection::size).orElse(problem.days().size());
            if (carried >= 0.5) {
                return vehicle;
            }
        }
        return cheapestFirst.get(cheapestFirst.size() / 2);
    }

    /** Returns the cost of one unit of length in a vehicle. */
    double costPerLength(Vehicle vehicle) {
        double rate = baseCostPerLength * vehicle.costFactor();
        return rate > 0 ? rate : allFree ? 1 : TIE_BREAK;
    }

    /** Returns whether a part of the cost is known only once the docks are dispatched. */
    public boolean dependsOnTimetable() {
        return hasRideCosts || hasOvernightCosts || perDutySecond > 0;
    }

    /** Returns the most that one order can cost, apart from its driving. */
    double maxFixedCost() {
        long order = LongStream.concat(Arrays.stream(skip), Arrays.stream(perNight))
                .max()
                .orElse(0);
        return (double) Math.max(
                Math.max(order, perHeadChanged),
                Math.max(
                        perTour + maxPerDay + (long) (perDutySecond * Units.DAY_SECONDS),
                        Math.max(perChange, perRetime)));
    }

    /** Converts an amount in the problem's currency to cost units. */
    public long toUnits(double amount) {
        return Math.round(Math.min(MAX_COST, amount / currencyPerUnit));
    }

    private double[] levels(Problem problem, String type) {
        double[] levels = problem.categories().stream()
                .filter(category -> category.type().equals(type))
                .mapToDouble(this::level)
                .sorted()
                .distinct()
                .toArray();
        return Arrays.stream(levels).sum() > 0 ? levels : new double[0];
    }

    private double level(Category category) {
        return Math.min(MAX_COST / Limits.HEADS_IN_LOT, category.overnightCost() / currencyPerUnit);
    }

    private int[][] headsByLevel(OrderData orders, int order) {
        int[][] heads =
                Arrays.stream(nightLevels).map(levels -> new int[levels.length]).toArray(int[][]::new);
        for (Lot lot : orders.list.get(order).animals()) {
            Category category = orders.category(lot);
            int type = orders.types.indexOf(category.type());
            if (heads[type].length > 0) {
                heads[type][Arrays.binarySearch(nightLevels[type], level(category))] += lot.count();
            }
        }
        return heads;
    }

    private static double[] sums(OrderData orders, ToDoubleFunction<Category> perHead) {
        return orders.list.stream()
                .mapToDouble(order -> order.animals().stream()
                        .mapToDouble(lot -> lot.count() * perHead.applyAsDouble(orders.category(lot)))
                        .sum())
                .toArray();
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(0);
    }
}
