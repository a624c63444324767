package io.github.lcpsolver.core.model;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Limits;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The objective in the search's own unit of <em>expense</em>, which is about the cost of driving a metre. Temperatures
 * and penalties can then follow the map, whatever the currency. With the default objective, an expense is a distance.
 */
public final class CostModel {
    /** Where driving is free, it still has this weight, so that of two equal plans the shorter wins. */
    private static final double TIE_BREAK = 1e-4;

    private static final double LARGEST = 1e14;

    /** The cost of one unit. */
    public final double unit;

    public final long perTour;

    /** For an order that loses its day or its vehicle. */
    public final long perChange;

    /** By order: of leaving it out, if it may be; of a second on board; of a night for all its animals. */
    public final long[] skip;

    public final double[] ride;
    public final long[] night;

    /** By type: the different expenses of one animal's night, ascending. */
    public final double[][] nightLevels;

    /** By order, type and level: the animals. Only the types with a level above zero are filled in. */
    public final int[][][] nightHeads;

    public final boolean hasRides;
    public final boolean hasNights;

    private final double lengthRate;
    private final boolean allFree;

    CostModel(Problem problem, OrderData orders, TravelData legs, NearestAbattoirs catchment, SolveOptions brief) {
        double[] rides = sums(orders, category -> category.rideCostPerHour() / 3600);
        double[] nights = sums(orders, Category::overnightCost);
        double[] skips = orders.list.stream()
                .mapToDouble(order -> order.skipCost().orElse(0))
                .toArray();
        double tour = 2 * catchment.meanRemoteness;
        double factor = problem.vehicles().stream()
                .mapToDouble(Vehicle::costFactor)
                .average()
                .orElse(1);
        double scale = Math.max(
                legs.rate * factor,
                Math.max(
                        mean(rides) * TravelData.SECONDS_PER_METRE,
                        problem.objective().perTour() / tour));
        scale = scale > 0 ? scale : Math.max(mean(skips), mean(nights)) / tour;
        allFree = scale == 0;
        unit = allFree ? 1e-3 : scale;
        lengthRate = legs.rate / unit;
        perTour = expense(problem.objective().perTour());
        OptionalDouble changeCost =
                brief.replanning().map(Replanning::changeCost).orElse(OptionalDouble.of(0));
        perChange = changeCost.isPresent() ? expense(changeCost.getAsDouble()) : Math.round(catchment.meanRemoteness);
        skip = Arrays.stream(skips).mapToLong(this::expense).toArray();
        ride = Arrays.stream(rides).map(cost -> cost / unit).toArray();
        night = Arrays.stream(nights).mapToLong(this::expense).toArray();
        hasRides = mean(rides) > 0;
        hasNights = mean(nights) > 0;
        nightLevels = orders.types.stream().map(type -> levels(problem, type)).toArray(double[][]::new);
        nightHeads = IntStream.range(0, hasNights ? orders.count : 0)
                .mapToObj(order -> headsByLevel(orders, order))
                .toArray(int[][][]::new);
    }

    /** Returns the expense of one unit of length in a vehicle. */
    double rate(Vehicle vehicle) {
        double rate = lengthRate * vehicle.costFactor();
        return rate > 0 ? rate : allFree ? 1 : TIE_BREAK;
    }

    /** Returns the most that one order can cost, apart from its driving. */
    double dearest() {
        long order = LongStream.concat(Arrays.stream(skip), Arrays.stream(night))
                .max()
                .orElse(0);
        return (double) Math.max(order, Math.max(perTour, perChange));
    }

    /** Returns a cost as an expense. */
    public long expense(double cost) {
        return Math.round(Math.min(LARGEST, cost / unit));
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
        return Math.min(LARGEST / Limits.HEADS_IN_LOT, category.overnightCost() / unit);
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
