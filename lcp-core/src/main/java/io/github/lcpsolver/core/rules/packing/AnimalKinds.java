package io.github.lcpsolver.core.rules.packing;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.PennedLot;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Horns;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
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
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Classifies the animals of some orders for the packers. Areas are in cm².
 *
 * <p>A <i>group</i> is the animals that rule L2 may let share a pen: equal type, mix group and horns, and equal farm if
 * the horns are unknown or every category of the mix group has {@code separateHerds}. A <i>kind</i> is the animals of a
 * group that are interchangeable. Kinds are numbered by group, then full height first, then by descending height and
 * area.
 *
 * <p>Animals that are {@code onePerPen} share no pen, so their type, horns and farm do not matter: those of equal size
 * form a group of one kind. Its pens can use no more floor than one animal's area, which is all that the packers and
 * the bounds need to know of the rule.
 */
public final class AnimalKinds {
    static final int ANY_HERD = -1;
    private static final int ANY_AREA = Integer.MAX_VALUE;

    // A pen's herd state is one of these two, or else 2 × herd, plus 1 once it holds an animal with separateHerds.
    static final int EMPTY_PEN = -4;
    static final int MIXED_HERDS = -6;

    final List<Order> orders;
    final Kind[] kinds;

    /** By order: a number that two orders share exactly when they share a farm. */
    final int[] farm;

    // By order and lot.
    final int[][] lotKind;
    final int[][] lotCount;

    // By order: its groups, and the area of its animals in each.
    final int[][] orderGroups;
    final long[][] orderGroupArea;

    // By group, over its animals.
    final int[] groupMinHeight;
    final int[] groupMinArea;
    final int[] groupAreaGcd;

    /** By group: the {@link Kind#maxUsableArea} of its kinds. */
    final int[] groupMaxUsableArea;

    /** By group: whether all its animals are {@code fullHeight}, so that each of its pens takes a whole section. */
    final boolean[] groupIsFullHeight;

    /** By group: the number of orders that have it. */
    final int[] groupOrders;

    /**
     * @param maxUsableArea the most floor that a pen of its group can use, however large the section
     * @param herd the farm if only some categories of the group have separateHerds, else {@link #ANY_HERD}
     */
    record Kind(
            int group, boolean fullHeight, int height, int area, int maxUsableArea, int herd, boolean separateHerds) {
        /** Returns the floor that a pen of its group can use of a section. */
        int usableArea(int sectionArea) {
            return Math.min(sectionArea, maxUsableArea);
        }

        /** Rule L2: returns whether such an animal may enter a pen in this herd state. */
        boolean mayJoin(int herdState) {
            return isOnlyHerd(herdState) || ((herdState & 1) == 0 && !separateHerds);
        }

        /** Returns the pen's herd state after such an animal has entered. */
        int join(int herdState) {
            return (isOnlyHerd(herdState) ? 2 * herd : MIXED_HERDS) | (herdState & 1) | (separateHerds ? 1 : 0);
        }

        private boolean isOnlyHerd(int herdState) {
            return herdState == EMPTY_PEN || herdState >> 1 == herd;
        }
    }

    public AnimalKinds(List<Category> categories, List<Order> orders) {
        this.orders = orders;
        Map<String, Integer> farms = new HashMap<>();
        farm = orders.stream()
                .mapToInt(order -> farms.computeIfAbsent(order.farm(), id -> farms.size()))
                .toArray();
        List<List<Kind>> lots = classify(categories, orders, farm);
        kinds = lots.stream()
                .flatMap(List::stream)
                .distinct()
                .sorted(Comparator.comparingInt(Kind::group)
                        .thenComparing(kind -> !kind.fullHeight())
                        .thenComparingInt(kind -> -kind.height())
                        .thenComparingInt(kind -> -kind.area()))
                .toArray(Kind[]::new);
        Object2IntMap<Kind> number = new Object2IntOpenHashMap<>(
                kinds, IntStream.range(0, kinds.length).toArray());
        lotKind = lots.stream()
                .map(list -> list.stream().mapToInt(number::getInt).toArray())
                .toArray(int[][]::new);
        lotCount = orders.stream()
                .map(order -> order.animals().stream().mapToInt(Lot::count).toArray())
                .toArray(int[][]::new);
        orderGroups = new int[orders.size()][];
        orderGroupArea = new long[orders.size()][];
        int groups = kinds.length == 0 ? 0 : kinds[kinds.length - 1].group() + 1;
        groupMinHeight = new int[groups];
        groupMinArea = new int[groups];
        groupAreaGcd = new int[groups];
        groupMaxUsableArea = new int[groups];
        groupIsFullHeight = new boolean[groups];
        groupOrders = new int[groups];
        computeGroupData();
    }

    private void computeGroupData() {
        Arrays.fill(groupMinHeight, Integer.MAX_VALUE);
        Arrays.fill(groupMinArea, Integer.MAX_VALUE);
        Arrays.fill(groupIsFullHeight, true);
        for (Kind kind : kinds) {
            int group = kind.group();
            groupMinArea[group] = Math.min(groupMinArea[group], kind.area());
            groupMinHeight[group] = Math.min(groupMinHeight[group], kind.height());
            groupMaxUsableArea[group] = kind.maxUsableArea();
            groupIsFullHeight[group] &= kind.fullHeight();
            groupAreaGcd[group] = BigInteger.valueOf(groupAreaGcd[group])
                    .gcd(BigInteger.valueOf(kind.area()))
                    .intValue();
        }
        for (int order = 0; order < lotKind.length; order++) {
            Map<Integer, Long> areas = new TreeMap<>();
            for (int lot = 0; lot < lotKind[order].length; lot++) {
                Kind kind = kinds[lotKind[order][lot]];
                areas.merge(kind.group(), (long) kind.area() * lotCount[order][lot], Long::sum);
            }
            areas.keySet().forEach(group -> groupOrders[group]++);
            orderGroups[order] =
                    areas.keySet().stream().mapToInt(group -> group).toArray();
            orderGroupArea[order] =
                    areas.values().stream().mapToLong(area -> area).toArray();
        }
    }

    private static List<List<Kind>> classify(List<Category> categories, List<Order> orders, int[] farms) {
        Map<String, Category> byId = new HashMap<>();
        Set<List<String>> mixesWithSeparateHerds = new HashSet<>();
        Set<List<String>> mixesWithSharedPens = new HashSet<>();
        for (Category category : categories) {
            byId.put(category.id(), category);
            if (!category.onePerPen()) {
                (category.separateHerds() ? mixesWithSeparateHerds : mixesWithSharedPens)
                        .add(List.of(category.type(), category.mixGroup()));
            }
        }
        Map<List<Object>, Integer> groups = new HashMap<>();

        List<List<Kind>> lots = new ArrayList<>();
        for (Order order : orders) {
            int farm = farms[lots.size()];
            List<Kind> kinds = new ArrayList<>();
            for (Lot lot : order.animals()) {
                Category category = requireNonNull(byId.get(lot.category()));
                if (category.onePerPen()) {
                    kinds.add(kindPennedAlone(category, groups));
                    continue;
                }
                List<String> mix = List.of(category.type(), category.mixGroup());
                boolean groupPerFarm = lot.horns() == Horns.UNKNOWN || !mixesWithSharedPens.contains(mix);
                boolean herdMatters = !groupPerFarm && mixesWithSeparateHerds.contains(mix);
                int group = groups.computeIfAbsent(
                        List.of(mix, lot.horns(), groupPerFarm ? farm : ANY_HERD), key -> groups.size());
                kinds.add(new Kind(
                        group,
                        category.fullHeight(),
                        category.heightCm(),
                        (int) Units.toSquareCm(category.areaM2()),
                        ANY_AREA,
                        herdMatters ? farm : ANY_HERD,
                        herdMatters && category.separateHerds()));
            }
            lots.add(kinds);
        }
        return lots;
    }

    private static Kind kindPennedAlone(Category category, Map<List<Object>, Integer> groups) {
        int area = (int) Units.toSquareCm(category.areaM2());
        int group =
                groups.computeIfAbsent(List.of(category.fullHeight(), category.heightCm(), area), key -> groups.size());
        return new Kind(group, category.fullHeight(), category.heightCm(), area, area, ANY_HERD, false);
    }

    /** Returns whether each animal of a group has a pen to itself. */
    boolean isOnePerPen(int group) {
        return groupMaxUsableArea[group] != ANY_AREA;
    }

    /** Returns some of the animals of an order's lot, as a pen lists them. */
    PennedLot penned(int order, int lot, int heads) {
        Lot whole = orders.get(order).animals().get(lot);
        return PennedLot.of(orders.get(order).id(), Lot.of(whole.category(), heads, whole.horns()));
    }

    /** Returns the area of an order's animals. */
    public long totalArea(int order) {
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
