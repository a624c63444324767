package io.github.lcpsolver.core.model;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Health;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.packing.AnimalKinds;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The orders that are to be planned, each with the facts of its farm. */
public final class OrderData {
    public final List<Order> list;
    public final List<Farm> farms;
    public final int count;
    public final AnimalKinds animals;
    /** The names of the types: those of the animals, and those of every lairage. */
    public final List<String> types;

    /** Two orders have the same place exactly when they have the same farm. */
    public final int[] place;

    public final boolean[] breeding;
    public final boolean[] infected;
    /** No trailer may call. */
    public final boolean[] noTrailerAccess;

    /** It may be left out. */
    public final boolean[] optional;

    public final int[] maxRideSeconds;
    public final int[] stopSeconds;
    public final int[] loadSeconds;
    public final int[] unloadSeconds;
    public final long[] weightKg;
    /** In cm². */
    public final long[] floor;
    /** See {@link AnimalKinds#hash}. */
    public final long[] loadHash;
    /** By order, then type. */
    public final int[][] heads;

    private final Map<String, Category> categories;

    OrderData(Problem problem, TravelData travel, List<Order> list) {
        this.list = list;
        count = list.size();
        animals = new AnimalKinds(problem.categories(), list);
        categories = problem.categories().stream().collect(Collectors.toMap(Category::id, category -> category));
        types = Stream.concat(
                        list.stream()
                                .flatMap(order -> order.animals().stream())
                                .map(lot -> category(lot).type()),
                        problem.abattoirs().stream().flatMap(abattoir -> abattoir.lairage().keySet().stream()))
                .distinct()
                .sorted()
                .toList();
        place = new int[count];
        breeding = new boolean[count];
        infected = new boolean[count];
        noTrailerAccess = new boolean[count];
        optional = new boolean[count];
        maxRideSeconds = new int[count];
        stopSeconds = new int[count];
        loadSeconds = new int[count];
        unloadSeconds = new int[count];
        weightKg = new long[count];
        floor = IntStream.range(0, count).mapToLong(animals::floor).toArray();
        loadHash = IntStream.range(0, count).mapToLong(animals::hash).toArray();
        heads = new int[count][types.size()];
        Map<String, Farm> byId = problem.farms().stream().collect(Collectors.toMap(Farm::id, farm -> farm));
        farms = list.stream()
                .map(order -> requireNonNull(byId.get(order.farm())))
                .toList();
        for (int o = 0; o < count; o++) {
            Farm farm = farms.get(o);
            place[o] = travel.numberOf(farm.id());
            breeding[o] = farm.health() == Health.BREEDING;
            infected[o] = farm.health() == Health.INFECTED;
            noTrailerAccess[o] = !farm.trailerAccess();
            optional[o] = list.get(o).skipCost().isPresent();
            maxRideSeconds[o] = Seconds.of(problem.maxRide());
            stopSeconds[o] = Seconds.of(farm.stopTime());
            for (Lot lot : list.get(o).animals()) {
                add(o, category(lot), lot.count());
            }
        }
    }

    /** Returns the category of a lot. */
    public Category category(Lot lot) {
        return requireNonNull(categories.get(lot.category()));
    }

    /** Returns how many health rules are broken when one order is collected right after another. */
    public int healthViolations(int from, int to) {
        return place[from] == place[to] ? 0 : (infected[from] ? 1 : 0) + (breeding[to] ? 1 : 0);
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
