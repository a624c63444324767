package io.github.lcpsolver.core.evaluator.model;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Health;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.rules.check.DueCurve;
import io.github.lcpsolver.core.rules.check.EpochSeconds;
import io.github.lcpsolver.core.rules.packing.AnimalKinds;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The orders that are to be planned, each with the facts of its farm. Arrays are by order. */
public final class OrderData {
    public final List<RemainingOrder> remaining;
    public final List<Order> list;
    public final List<Farm> farms;
    public final int count;
    public final AnimalKinds animals;
    /** The names of the types: those of the animals, and those of every lairage. */
    public final List<String> types;

    /** Two orders have the same place exactly when they have the same farm. */
    public final int[] place;

    /** Whether it must come first: it is of a breeding herd, or on board. */
    public final boolean[] breeding;

    /** Whether it is on the vehicle that will deliver it, or on one that has broken down. */
    public final boolean[] carried;

    public final boolean[] stranded;
    public final boolean hasRidesUnderWay;

    /** By when a ride that has begun must end, in {@link EpochSeconds}. */
    public final long[] rideEnds;

    public final boolean[] infected;

    /** A number for its farm's disease zone, or for having none. */
    public final int[] zone;

    public final boolean hasZones;

    /** Whether it has a skip cost. All others are <em>mandatory</em>. */
    public final boolean[] optional;

    public final int[] maxRideSeconds;
    public final int[] stopSeconds;
    public final int[] loadSeconds;
    public final int[] unloadSeconds;

    /** The time that it takes at its farm and at the ramp. */
    public final long[] handlingSeconds;

    public final long[] weightKg;
    /** The floor area that its animals need, in cm². */
    public final long[] floor;
    /** A hash of its animals. Those of a load add up. */
    public final long[] loadHash;
    /** By order, then type. */
    public final int[][] heads;

    private final Map<String, Category> categories;
    private final Map<String, Integer> numbers = new HashMap<>();

    OrderData(Problem problem, TravelData travel, List<RemainingOrder> remaining) {
        this.remaining = remaining;
        list = remaining.stream().map(RemainingOrder::order).toList();
        list.forEach(order -> numbers.put(order.id(), numbers.size()));
        count = list.size();
        animals = new AnimalKinds(problem.categories(), list);
        categories = problem.categories().stream().collect(Collectors.toMap(Category::id, category -> category));
        Set<String> names = new TreeSet<>();
        list.forEach(
                order -> order.animals().forEach(lot -> names.add(category(lot).type())));
        problem.abattoirs().forEach(abattoir -> names.addAll(abattoir.lairage().keySet()));
        types = List.copyOf(names);
        place = new int[count];
        breeding = new boolean[count];
        infected = new boolean[count];
        optional = new boolean[count];
        maxRideSeconds = new int[count];
        stopSeconds = new int[count];
        loadSeconds = new int[count];
        unloadSeconds = new int[count];
        handlingSeconds = new long[count];
        weightKg = new long[count];
        floor = IntStream.range(0, count).mapToLong(animals::totalArea).toArray();
        loadHash = IntStream.range(0, count).mapToLong(animals::hash).toArray();
        heads = new int[count][types.size()];
        farms = remaining.stream().map(RemainingOrder::farm).toList();
        zone = zones(problem, list);
        hasZones = Arrays.stream(zone).distinct().count() > 1;
        carried = new boolean[count];
        stranded = new boolean[count];
        rideEnds = new long[count];
        hasRidesUnderWay =
                remaining.stream().anyMatch(order -> order.rideStart().isPresent());
        for (int o = 0; o < count; o++) {
            Farm farm = farms.get(o);
            place[o] = travel.numberOf(remaining.get(o).place());
            carried[o] = remaining.get(o).isCarried();
            stranded[o] = remaining.get(o).isStranded();
            breeding[o] = farm.health() == Health.BREEDING || carried[o];
            infected[o] = farm.health() == Health.INFECTED;
            optional[o] = list.get(o).skipCost().isPresent();
            maxRideSeconds[o] = Seconds.of(problem.maxRide());
            stopSeconds[o] = Seconds.of(farm.stopTime());
            for (Lot lot : list.get(o).animals()) {
                add(o, category(lot), lot.count());
            }
            loadSeconds[o] = carried[o] ? 0 : loadSeconds[o];
            rideEnds[o] = remaining.get(o).rideStart().map(EpochSeconds::of).orElse(DueCurve.NEVER) + maxRideSeconds[o];
            handlingSeconds[o] = (long) stopSeconds[o] + loadSeconds[o] + unloadSeconds[o];
        }
    }

    private static int[] zones(Problem problem, List<Order> orders) {
        Map<Optional<String>, Integer> zones = new HashMap<>();
        Map<String, Integer> byFarm = problem.farms().stream()
                .collect(
                        Collectors.toMap(Farm::id, farm -> zones.computeIfAbsent(farm.zone(), unused -> zones.size())));
        return orders.stream()
                .mapToInt(order -> requireNonNull(byFarm.get(order.farm())))
                .toArray();
    }

    /** Returns the number of an order, or -1 if it is not among these. */
    public int numberOf(String id) {
        return numbers.getOrDefault(id, -1);
    }

    /** Returns the category of a lot. */
    public Category category(Lot lot) {
        return requireNonNull(categories.get(lot.category()));
    }

    private void add(int order, Category category, int number) {
        loadSeconds[order] =
                Seconds.capped(loadSeconds[order] + number * category.loadTime().toSeconds());
        unloadSeconds[order] = Seconds.capped(
                unloadSeconds[order] + number * category.unloadTime().toSeconds());
        category.maxRide()
                .ifPresent(limit -> maxRideSeconds[order] = Math.min(maxRideSeconds[order], Seconds.of(limit)));
        weightKg[order] += (long) number * category.weightKg();
        heads[order][Collections.binarySearch(types, category.type())] += number;
    }
}
