package io.github.lcpsolver.core.packing;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Horns;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Classifies the animals of some orders for the packers. Areas are in cm².
 *
 * <p>A <i>group</i> is the animals that rule L2 may let share a pen: equal type, mix group and horns, and equal farm if
 * the horns are unknown or every category of the mix group has {@code separateHerds}. A <i>kind</i> is the animals of a
 * group that are interchangeable. Kinds are numbered by group, then full height first, then by descending height and
 * area.
 */
public final class AnimalKinds {
    static final int ANY_HERD = -1;

    final List<Order> orders;
    /** By order: a number that two orders share exactly when they share a farm. */
    final int[] farm;

    /** By order and lot. */
    final int[][] lotKind;

    final int[][] lotCount;
    final int[] group;
    final int[] area;
    final int[] height;
    final boolean[] fullHeight;
    /** The farm, if only some categories of the group have {@code separateHerds}; else {@link #ANY_HERD}. */
    final int[] herd;

    final boolean[] separateHerds;

    /** By order: its groups, and the area of its animals in each. */
    final int[][] orderGroups;

    final long[][] orderGroupArea;
    /** By group: the height of its lowest animal, and the greatest common divisor of its areas. */
    final int[] groupMinHeight;

    final int[] groupAreaGcd;

    /** By group: the area of its smallest animal. */
    final int[] groupMinArea;

    private record Kind(int group, boolean fullHeight, int height, int area, int herd, boolean separateHerds) {}

    public AnimalKinds(List<Category> categories, List<Order> orders) {
        this.orders = orders;
        Map<String, Integer> farms = new HashMap<>();
        farm = orders.stream()
                .mapToInt(order -> farms.computeIfAbsent(order.farm(), id -> farms.size()))
                .toArray();
        List<List<Kind>> lots = classify(categories, orders, farm);
        List<Kind> kinds = lots.stream()
                .flatMap(List::stream)
                .distinct()
                .sorted(Comparator.comparingInt(Kind::group)
                        .thenComparing(kind -> !kind.fullHeight())
                        .thenComparingInt(kind -> -kind.height())
                        .thenComparingInt(kind -> -kind.area()))
                .toList();
        Object2IntOpenHashMap<Kind> number = new Object2IntOpenHashMap<>();
        fullHeight = new boolean[kinds.size()];
        separateHerds = new boolean[kinds.size()];
        for (int k = 0; k < kinds.size(); k++) {
            number.put(kinds.get(k), k);
            fullHeight[k] = kinds.get(k).fullHeight();
            separateHerds[k] = kinds.get(k).separateHerds();
        }
        group = kinds.stream().mapToInt(Kind::group).toArray();
        area = kinds.stream().mapToInt(Kind::area).toArray();
        height = kinds.stream().mapToInt(Kind::height).toArray();
        herd = kinds.stream().mapToInt(Kind::herd).toArray();
        lotKind = lots.stream()
                .map(list -> list.stream().mapToInt(number::getInt).toArray())
                .toArray(int[][]::new);
        lotCount = orders.stream()
                .map(order -> order.animals().stream().mapToInt(Lot::count).toArray())
                .toArray(int[][]::new);
        orderGroups = new int[orders.size()][];
        orderGroupArea = new long[orders.size()][];
        groupMinHeight = new int[kinds.size()];
        groupAreaGcd = new int[kinds.size()];
        groupMinArea = new int[kinds.size()];
        computeGroupData();
    }

    private void computeGroupData() {
        Arrays.fill(groupMinHeight, Integer.MAX_VALUE);
        Arrays.fill(groupMinArea, Integer.MAX_VALUE);
        for (int kind = 0; kind < group.length; kind++) {
            groupMinArea[group[kind]] = Math.min(groupMinArea[group[kind]], area[kind]);
            groupMinHeight[group[kind]] = Math.min(groupMinHeight[group[kind]], height[kind]);
            groupAreaGcd[group[kind]] = BigInteger.valueOf(groupAreaGcd[group[kind]])
                    .gcd(BigInteger.valueOf(area[kind]))
                    .intValue();
        }
        for (int order = 0; order < lotKind.length; order++) {
            orderGroups[order] = Arrays.stream(lotKind[order])
                    .map(kind -> group[kind])
                    .sorted()
                    .distinct()
                    .toArray();
            orderGroupArea[order] = new long[orderGroups[order].length];
            for (int lot = 0; lot < lotKind[order].length; lot++) {
                int kind = lotKind[order][lot];
                orderGroupArea[order][Arrays.binarySearch(orderGroups[order], group[kind])] +=
                        (long) area[kind] * lotCount[order][lot];
            }
        }
    }

    private static List<List<Kind>> classify(List<Category> categories, List<Order> orders, int[] farms) {
        Map<String, Category> byId = new HashMap<>();
        Set<List<String>> mixesWithSeparateHerds = new HashSet<>();
        Set<List<String>> mixesWithSharedPens = new HashSet<>();
        for (Category category : categories) {
            byId.put(category.id(), category);
            (category.separateHerds() ? mixesWithSeparateHerds : mixesWithSharedPens)
                    .add(List.of(category.type(), category.mixGroup()));
        }
        Map<List<Object>, Integer> groups = new HashMap<>();

        List<List<Kind>> lots = new ArrayList<>();
        for (Order order : orders) {
            int farm = farms[lots.size()];
            List<Kind> kinds = new ArrayList<>();
            for (Lot lot : order.animals()) {
                Category category = requireNonNull(byId.get(lot.category()));
                List<String> mix = List.of(category.type(), category.mixGroup());
                boolean groupPerFarm = lot.horns() == Horns.UNKNOWN || !mixesWithSharedPens.contains(mix);
                boolean herdMatters = !groupPerFarm && mixesWithSeparateHerds.contains(mix);
                int group = groups.computeIfAbsent(
                        List.of(mix, lot.horns(), groupPerFarm ? farm : ANY_HERD), key -> groups.size());
                kinds.add(new Kind(
                        group,
                        category.fullHeight(),
                        category.heightCm(),
                        (int) Units.squareCm(category.areaM2()),
                        herdMatters ? farm : ANY_HERD,
                        herdMatters && category.separateHerds()));
            }
            lots.add(kinds);
        }
        return lots;
    }

    /** Returns the area of an order's animals. */
    public long floor(int order) {
        return Arrays.stream(orderGroupArea[order]).sum();
    }

    /** Returns a hash that adds up over orders, so that loads with the same animals have the same sum. */
    public long hash(int order) {
        long hash = 0;
        for (int lot = 0; lot < lotKind[order].length; lot++) {
            hash += HashCommon.murmurHash3(lotKind[order][lot] + 1L) * lotCount[order][lot];
        }
        return hash;
    }
}
