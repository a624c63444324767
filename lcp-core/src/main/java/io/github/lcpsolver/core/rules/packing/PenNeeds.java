package io.github.lcpsolver.core.rules.packing;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lower bounds on the {@link PenSlots} that each order needs in any vehicle of a fleet, in a form that a load's
 * {@link FreePenBound} can be tested against without a branch. Each group of an order may need one pen less, if what it
 * has for its last pen fits the area that the load's pens of that group have to spare.
 */
public final class PenNeeds {
    /**
     * What the bounds know of a group: its lowest height, whether all its animals are fullHeight, the gcd of its
     * animals' areas, and the most floor that a pen can use.
     */
    record Shape(int height, boolean fullHeight, int areaGcd, int maxUsableArea) {
        /** Returns the floor that such animals can cover in a pen of a section. */
        int usableArea(int sectionArea) {
            return Math.min(maxUsableArea, sectionArea - sectionArea % areaGcd);
        }
    }

    /**
     * The needs of one order, as {@link PackedCounts}.
     *
     * @param slots the slots that it takes in pens of its own
     * @param slotsOfPen the most that one of those pens takes
     * @param lastAreas by {@link #areaField}: the area in its last pen
     * @param areaFlags the flags of the fields in use
     */
    public record Need(long slots, long slotsOfPen, long lastAreas, long areaFlags) {
        /** What every load has room for. */
        public static final Need NONE = new Need(0, 0, 0, 0);

        /** Returns a word that is not 0 only if the order cannot join a load with these free slots and spare areas. */
        public long exceeds(long freeSlots, long spareAreas) {
            long savedPens = Long.bitCount(PackedCounts.atLeast(spareAreas, lastAreas) & areaFlags);
            return PackedCounts.atLeast(freeSlots + savedPens * slotsOfPen, slots) ^ PackedCounts.FLAGS;
        }
    }

    final AnimalKinds animals;

    /** By group. */
    final int[] shapeOf;

    /**
     * By group: its field among the spare areas, which others may have too, or -1 if no two orders can share a pen of
     * it.
     */
    final int[] areaField;

    /** Whether all animals are of one group, which shares pens. */
    final boolean isOneGroup;

    final long totalArea;

    private final List<PenSlots> bodies;
    private final int maxPenArea;
    private final Need[] needs;

    public PenNeeds(AnimalKinds animals, List<VehicleBody> fleet) {
        this.animals = animals;
        int[] orderCounts = animals.groupOrders;
        int[] commonestFirst = IntStream.range(0, orderCounts.length).toArray();
        IntArrays.stableSort(commonestFirst, (a, b) -> orderCounts[b] - orderCounts[a]);
        isOneGroup = commonestFirst.length == 1 && !animals.isOnePerPen(0);
        totalArea = IntStream.range(0, animals.orders.size())
                .mapToLong(animals::totalArea)
                .sum();
        Map<Shape, Integer> shapes = new LinkedHashMap<>();
        shapeOf = new int[orderCounts.length];
        areaField = new int[orderCounts.length];
        for (int rank = 0; rank < commonestFirst.length; rank++) {
            int group = commonestFirst[rank];
            Shape shape = new Shape(
                    animals.groupMinHeight[group],
                    animals.groupIsFullHeight[group],
                    animals.groupAreaGcd[group],
                    animals.groupMaxUsableArea[group]);
            shapeOf[group] = shapes.computeIfAbsent(shape, unused -> shapes.size());
            areaField[group] = orderCounts[group] > 1 && !animals.isOnePerPen(group) ? rank % PackedCounts.FIELDS : -1;
        }
        List<Shape> list = List.copyOf(shapes.keySet());
        int[] heights = slotHeights(orderCounts);
        bodies = fleet.stream()
                .map(body -> new PenSlots(this, body, list, heights))
                .toList();
        maxPenArea = fleet.stream().mapToInt(body -> body.maxArea).reduce(1, Math::max);
        long[] slotsOfPen = IntStream.range(0, list.size())
                .mapToLong(this::fewestSlotsOfPen)
                .toArray();
        needs = IntStream.range(0, animals.orders.size())
                .mapToObj(order -> need(order, slotsOfPen))
                .toArray(Need[]::new);
    }

    /**
     * Returns a height for each field: those of the most orders' groups, and any height for the fields that are left.
     */
    private int[] slotHeights(int[] orderCounts) {
        Map<Integer, Integer> counts = new TreeMap<>();
        for (int group = 0; group < orderCounts.length; group++) {
            counts.merge(animals.groupMinHeight[group], orderCounts[group], Integer::sum);
        }
        Stream<Integer> commonestFirst = counts.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey);
        return Stream.concat(commonestFirst, Stream.generate(() -> 1))
                .limit(PackedCounts.FIELDS)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private long fewestSlotsOfPen(int shape) {
        return PackedCounts.of(field -> bodies.stream()
                .mapToInt(body -> PackedCounts.get(body.slotsOfPen[shape], field))
                .min()
                .orElse(0));
    }

    private Need need(int order, long[] slotsOfPen) {
        long[] slots = new long[PackedCounts.FIELDS];
        long ofOnePen = 0;
        long lastAreas = 0;
        for (int part = 0; part < animals.orderGroups[order].length; part++) {
            int group = animals.orderGroups[order][part];
            long area = animals.orderGroupArea[order][part];
            long pens = (area - 1) / Math.min(maxPenArea, animals.groupMaxUsableArea[group]) + 1;
            if (areaField[group] >= 0 && PackedCounts.get(lastAreas, areaField[group]) > 0) {
                // Another of its groups has the field, so this one is taken to save its pen.
                pens--;
            } else if (areaField[group] >= 0) {
                lastAreas = PackedCounts.raise(lastAreas, areaField[group], areaUnits(area - (pens - 1) * maxPenArea));
            }
            for (int field = 0; field < slots.length; field++) {
                int taken = PackedCounts.get(slotsOfPen[shapeOf[group]], field);
                slots[field] += pens * taken;
                ofOnePen = PackedCounts.raise(ofOnePen, field, taken);
            }
        }
        long unused = PackedCounts.atLeast(0, lastAreas);
        return new Need(PackedCounts.of(field -> slots[field]), ofOnePen, lastAreas, unused ^ PackedCounts.FLAGS);
    }

    /** Returns an area of at most one pen in 127ths of the largest, rounded up. */
    int areaUnits(long area) {
        return (int) ((area * PackedCounts.MAX + maxPenArea - 1) / maxPenArea);
    }

    public Need of(int order) {
        return needs[order];
    }

    /** Returns the slots of a body, by its index in the fleet. */
    public PenSlots slotsOf(int body) {
        return bodies.get(body);
    }
}
