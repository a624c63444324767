package io.github.lcpsolver.benchmarks.bound;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Horns;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Section;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.evaluator.model.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Inequalities that every load which fits a vehicle keeps. A <em>group</em> is all animals that may share a pen. It
 * needs at least the sum of their sizes in pens, rounded up, each at least as high as its lowest animal. A
 * <em>measure</em> weighs a pen by its height, and its capacity is the greatest weight that the sections can hold.
 */
final class PenRelaxation {
    /** The size of the largest pen. */
    static final int PEN = 100_000;

    /** The height of a pen that has its section to itself. */
    private static final int FULL_HEIGHT = Integer.MAX_VALUE;

    private static final int MAX_HEIGHTS = 10;
    private static final int MAX_WEIGHT = 4;

    /** By order: the groups of its animals, and their sizes. */
    final int[][] groups;

    final int[][] sizes;

    /** The first is the tightest of those that weigh every pen. */
    final List<Measure> measures = new ArrayList<>();

    private final List<Section> sections;
    private final int[] heights;

    /** The weight of a pen by group, and the greatest weight of a load, in units of size. */
    static final class Measure {
        final int[] weights;
        final long capacity;

        Measure(int[] weights, long capacity) {
            this.weights = weights;
            this.capacity = capacity;
        }
    }

    /** Some animals of an order. */
    private record Herd(int order, Category category, int count) {}

    PenRelaxation(Instance instance, Vehicle vehicle, int[] orders) {
        sections = vehicle.allSections();
        List<List<Herd>> all = groups(instance, orders);
        heights = all.stream()
                .mapToInt(group -> group.stream()
                        .mapToInt(herd -> herd.category.fullHeight() ? FULL_HEIGHT : herd.category.heightCm())
                        .min()
                        .orElseThrow())
                .toArray();
        List<Map<Integer, Integer>> byOrder = Stream.<Map<Integer, Integer>>generate(TreeMap::new)
                .limit(instance.orders.count)
                .toList();
        for (int group = 0; group < all.size(); group++) {
            List<Herd> herds = all.get(group);
            for (Herd herd : herds) {
                byOrder.get(herd.order).merge(group, size(herd, herds), Integer::sum);
            }
            if (herds.stream().allMatch(herd -> herd.order == herds.get(0).order)) {
                byOrder.get(herds.get(0).order).computeIfPresent(group, (unused, size) -> pensFor(size) * PEN);
            }
        }
        groups = byOrder.stream()
                .map(own -> own.keySet().stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        sizes = byOrder.stream()
                .map(own -> own.values().stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        addMeasures(orders);
    }

    static int pensFor(int size) {
        return Math.floorDiv(size + PEN - 1, PEN);
    }

    /** Returns what an order takes of a measure, without rounding. */
    long demand(int order, int[] weight) {
        return IntStream.range(0, groups[order].length)
                .mapToLong(i -> (long) weight[groups[order][i]] * sizes[order][i])
                .sum();
    }

    /** Rule L2. Farms are told apart only where none of the animals could share a pen with another farm's. */
    private static List<List<Herd>> groups(Instance instance, int[] orders) {
        Map<List<Object>, List<Herd>> byMix = new LinkedHashMap<>();
        for (int order : orders) {
            for (Lot lot : instance.orders.list.get(order).animals()) {
                Category category = instance.orders.category(lot);
                byMix.computeIfAbsent(
                                List.of(category.type(), category.mixGroup(), lot.horns()), unused -> new ArrayList<>())
                        .add(new Herd(order, category, lot.count()));
            }
        }
        List<List<Herd>> groups = new ArrayList<>();
        byMix.forEach((mix, herds) -> {
            boolean isApart =
                    mix.contains(Horns.UNKNOWN) || herds.stream().allMatch(herd -> herd.category.separateHerds());
            groups.addAll(herds.stream()
                    .collect(Collectors.groupingBy(
                            herd -> isApart ? instance.orders.place[herd.order] : 0, TreeMap::new, Collectors.toList()))
                    .values());
        });
        return groups;
    }

    /**
     * An animal's size is its share of the largest pen's floor. Or all of a group have one of as many places as the pen
     * has for the smallest, if that makes the group larger.
     */
    private int size(Herd herd, List<Herd> group) {
        long pen = sections.stream()
                .mapToLong(section -> Units.toSquareCm(section.areaM2()))
                .max()
                .orElseThrow();
        long least = group.stream().mapToLong(other -> areaOf(other, pen)).min().orElseThrow();
        long places = pen / least;
        long heads = group.stream().mapToLong(Herd::count).sum();
        long floor = group.stream()
                .mapToLong(other -> other.count * areaOf(other, pen))
                .sum();
        return (int)
                (heads * pen >= floor * places
                        ? (long) PEN * herd.count / places
                        : PEN * areaOf(herd, pen) * herd.count / pen);
    }

    private static long areaOf(Herd herd, long pen) {
        return herd.category.onePerPen() ? pen : Units.toSquareCm(herd.category.areaM2());
    }

    /** A measure counts a pen once for each of a few heights that it reaches. */
    private void addMeasures(int[] orders) {
        List<Integer> common = commonHeights(orders);
        Set<List<Integer>> steps = new LinkedHashSet<>(List.of(List.of()));
        for (int round = 0; round < MAX_WEIGHT; round++) {
            for (List<Integer> fewer : List.copyOf(steps)) {
                common.forEach(height -> steps.add(Stream.concat(fewer.stream(), Stream.of(height))
                        .sorted()
                        .toList()));
            }
        }
        for (List<Integer> own : steps) {
            int[] weight = Arrays.stream(heights)
                    .map(height ->
                            (int) own.stream().filter(step -> step <= height).count())
                    .toArray();
            measures.add(new Measure(weight, PEN * capacity(weight)));
        }
        Collections.swap(
                measures,
                0,
                IntStream.range(0, measures.size())
                        .filter(i -> Arrays.stream(measures.get(i).weights).allMatch(weight -> weight > 0))
                        .boxed()
                        .max(Comparator.comparingDouble(i -> vehiclesNeeded(orders, measures.get(i))))
                        .orElseThrow());
    }

    /** Returns the lowest height, and those of the most pens. */
    private List<Integer> commonHeights(int[] orders) {
        Map<Integer, Long> totals = new TreeMap<>();
        for (int order : orders) {
            for (int i = 0; i < groups[order].length; i++) {
                totals.merge(heights[groups[order][i]], (long) sizes[order][i], Long::sum);
            }
        }
        return Stream.concat(
                        totals.keySet().stream().limit(1),
                        totals.entrySet().stream()
                                .sorted(Map.Entry.<Integer, Long>comparingByValue()
                                        .reversed())
                                .map(Map.Entry::getKey))
                .distinct()
                .limit(MAX_HEIGHTS)
                .toList();
    }

    private double vehiclesNeeded(int[] orders, Measure measure) {
        return (double) Arrays.stream(orders)
                        .mapToLong(order -> demand(order, measure.weights))
                        .sum()
                / (double) Math.max(1, measure.capacity);
    }

    private long capacity(int[] weight) {
        Map<Integer, Integer> byHeight = new TreeMap<>();
        IntStream.range(0, heights.length).forEach(group -> byHeight.put(heights[group], weight[group]));
        return sections.stream()
                .mapToLong(
                        section -> Math.max(byHeight.getOrDefault(FULL_HEIGHT, 0), greatestWeight(byHeight, section)))
                .sum();
    }

    /** Rule L4, as a knapsack problem over the height left, with one round for each tier. */
    private static int greatestWeight(Map<Integer, Integer> byHeight, Section section) {
        int[] best = new int[section.heightCm() + 1];
        for (int tier = 0; tier < section.tiers(); tier++) {
            for (int room = section.heightCm(); room > 0; room--) {
                for (Map.Entry<Integer, Integer> pen : byHeight.entrySet()) {
                    best[room] =
                            Math.max(best[room], pen.getKey() > room ? 0 : best[room - pen.getKey()] + pen.getValue());
                }
            }
        }
        return best[section.heightCm()];
    }
}
