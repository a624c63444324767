package io.github.lcpsolver.core.tools.generate;

import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Coordinates;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Health;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.StandardCategories;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.random.SeededRandom;
import io.github.lcpsolver.core.rules.packing.AnimalKinds;
import io.github.lcpsolver.core.rules.packing.DepthFirstPacker;
import io.github.lcpsolver.core.rules.packing.FitVerdict;
import io.github.lcpsolver.core.rules.packing.VehicleBody;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Builds the plan that proves a week feasible. It adds vehicles until all orders are collected. A tour starts from a
 * random seed order, and takes those of the nearest unassigned orders that fit.
 */
final class GreedyPlanBuilder {
    private static final int MAX_SEED_ORDERS = 12;
    private static final int MAX_NEIGHBOURS = 16;

    final List<Vehicle> fleet = new ArrayList<>();
    final List<Tour> tours = new ArrayList<>();

    private final RegionGenerator region;
    private final SeededRandom random;
    private final List<Order> orders;
    private final Coordinates[] positions;
    private final DepthFirstPacker packer;
    private final IntArrayList unassigned;

    GreedyPlanBuilder(RegionGenerator region, List<GreedyShiftBuilder.Day> week, SeededRandom random) {
        this.region = region;
        this.random = random;
        orders = region.orders;
        positions = orders.stream()
                .map(order -> region.farm(order).place().coordinates().orElseThrow())
                .toArray(Coordinates[]::new);
        packer = new DepthFirstPacker(new AnimalKinds(StandardCategories.all(), orders));
        unassigned = IntArrayList.toList(IntStream.range(0, orders.size()));
        while (!unassigned.isEmpty()) {
            Vehicle vehicle =
                    FleetGenerator.vehicle(fleet.size(), region.randomPlace("home" + (fleet.size() + 1), 0.6));
            fleet.add(vehicle);
            List<GreedyShiftBuilder> days = week.stream()
                    .map(weekday -> new GreedyShiftBuilder(vehicle, weekday, region))
                    .toList();
            for (int day = 1; day < days.size(); day++) {
                days.get(day).follow(days.get(day - 1));
            }
            for (int round = 0; round < vehicle.maxTours(); round++) {
                // Sunday has one round only.
                for (int day = round == 0 ? 0 : 1; day < days.size(); day++) {
                    addTour(days.get(day));
                }
            }
        }
    }

    private void addTour(GreedyShiftBuilder shift) {
        IntArrayList stops = new IntArrayList();
        for (int i = 0; i < MAX_SEED_ORDERS && stops.isEmpty() && !unassigned.isEmpty(); i++) {
            tryToAdd(shift, stops, unassigned.getInt(random.below(unassigned.size())));
        }
        if (stops.isEmpty()) {
            return;
        }
        for (int order : nearestUnassigned(stops.getInt(0))) {
            tryToAdd(shift, stops, order);
        }
        GreedyShiftBuilder.Draft draft = draft(shift, stops).orElseThrow();
        packer.pack(new VehicleBody(shift.vehicle), stops.elements(), stops.size(), DepthFirstPacker.FULL_STEP_LIMIT);
        tours.add(shift.book(draft, packer.pens(stops.elements(), stops.size())));
    }

    private int[] nearestUnassigned(int order) {
        // Sorts by a key with the squared distance in the high half, and the order in the low half.
        return unassigned
                .intStream()
                .mapToLong(other -> {
                    double north = positions[other].lat() - positions[order].lat();
                    double east = (positions[other].lon() - positions[order].lon()) / 2;
                    return (long) (1e6 * (north * north + east * east)) << Integer.SIZE | other;
                })
                .sorted()
                .limit(MAX_NEIGHBOURS)
                .mapToInt(key -> (int) key)
                .toArray();
    }

    /** Inserts the order at the feasible position with the least driving time, if there is one. */
    private void tryToAdd(GreedyShiftBuilder shift, IntArrayList stops, int order) {
        int best = -1;
        long minDriving = Long.MAX_VALUE;
        boolean fits = fits(shift.vehicle, stops, order);
        for (int index = 0; fits && index <= stops.size(); index++) {
            stops.add(index, order);
            long driving =
                    draft(shift, stops).map(GreedyShiftBuilder.Draft::driving).orElse(Long.MAX_VALUE);
            stops.removeInt(index);
            best = driving < minDriving ? index : best;
            minDriving = Math.min(minDriving, driving);
        }
        if (best >= 0) {
            stops.add(best, order);
            unassigned.rem(order);
        }
    }

    private boolean fits(Vehicle vehicle, IntArrayList stops, int order) {
        int[] load = IntStream.concat(stops.intStream(), IntStream.of(order)).toArray();
        long weight = Arrays.stream(load)
                .mapToLong(stop -> region.sumPerHead(orders.get(stop), Category::weightKg))
                .sum();
        return (vehicle.trailer().isEmpty() || region.farm(orders.get(order)).trailerAccess())
                && weight <= vehicle.payloadKg().orElseThrow()
                && packer.pack(new VehicleBody(vehicle), load, load.length, DepthFirstPacker.FULL_STEP_LIMIT)
                        == FitVerdict.YES;
    }

    private Optional<GreedyShiftBuilder.Draft> draft(GreedyShiftBuilder shift, IntArrayList stops) {
        List<Order> tour = stops.intStream().mapToObj(orders::get).toList();
        for (int i = 1; i < tour.size(); i++) {
            Farm from = region.farm(tour.get(i - 1));
            Farm to = region.farm(tour.get(i));
            if (!from.id().equals(to.id()) && (from.health() == Health.INFECTED || to.health() == Health.BREEDING)) {
                return Optional.empty();
            }
        }
        return shift.draft(tour);
    }
}
