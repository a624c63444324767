package io.github.lcpsolver.core.packing;

import java.util.Arrays;

/**
 * An upper bound on what a load leaves free of a vehicle: {@link PenSlots}, and area in the pens of its groups. It
 * quickly rejects most orders that a nearly full vehicle cannot take, and never one that it can.
 */
public final class FreePenBound {
    private int groupCount;
    private int[] group = new int[4];

    /** By entry of {@link #group}: its pens × their usable area − its animals' area. */
    private long[] spareArea = new long[4];

    /** A bit for each group, modulo 64. */
    private long groupMask;

    private long freePens;
    private long freeSlots;
    private long spareAreas;

    /** Computes the bound for a load of the first {@code size} orders. */
    public void compute(PenSlots body, int[] orders, int size) {
        PenNeeds needs = body.needs;
        groupCount = 0;
        groupMask = 0;
        for (int i = 0; i < size && !body.holdsAllOrders; i++) {
            int[] orderGroups = needs.animals.orderGroups[orders[i]];
            for (int part = 0; part < orderGroups.length; part++) {
                int entry = findOrAddEntry(orderGroups[part]);
                spareArea[entry] -= needs.animals.orderGroupArea[orders[i]][part];
            }
        }
        freePens = body.maxPens;
        spareAreas = 0;
        long taken = 0;
        for (int entry = 0; entry < groupCount; entry++) {
            int shape = needs.shapeOf[group[entry]];
            long pens = body.pensFor(-spareArea[entry], shape);
            spareArea[entry] += pens * body.penArea[shape];
            freePens -= pens;
            taken += pens * body.slotsOfPen[shape];
            int field = needs.areaField[group[entry]];
            spareAreas =
                    field < 0 ? spareAreas : PackedCounts.raise(spareAreas, field, needs.areaUnits(spareArea[entry]));
        }
        // The pens are tested first, since the slots of too many may have overflowed.
        boolean mayFit = freePens >= 0 && PackedCounts.atLeast(body.slots, taken) == PackedCounts.FLAGS;
        freePens = mayFit ? freePens : -1;
        freeSlots = mayFit ? body.slots - taken : 0;
        spareAreas = mayFit ? spareAreas : 0;
    }

    /** Returns the free slots, for {@link PenNeeds.Need#exceeds}. */
    public long freeSlots() {
        return freeSlots;
    }

    /** Returns the spare areas, for the same. */
    public long spareAreas() {
        return spareAreas;
    }

    /** Returns false only if the order cannot join the load, in the body for which this was computed. */
    public boolean mayTake(PenSlots body, int order) {
        AnimalKinds animals = body.needs.animals;
        int[] orderGroups = animals.orderGroups[order];
        long allPens = 0;
        long taken = 0;
        for (int part = 0; part < orderGroups.length; part++) {
            int shape = body.needs.shapeOf[orderGroups[part]];
            long pens = body.pensFor(animals.orderGroupArea[order][part] - spareAreaOf(orderGroups[part]), shape);
            allPens += pens;
            taken += pens * body.slotsOfPen[shape];
        }
        return allPens <= freePens && PackedCounts.atLeast(freeSlots, taken) == PackedCounts.FLAGS;
    }

    private long spareAreaOf(int wanted) {
        for (int entry = 0; (groupMask >>> wanted & 1) != 0 && entry < groupCount; entry++) {
            if (group[entry] == wanted) {
                return spareArea[entry];
            }
        }
        return 0;
    }

    private int findOrAddEntry(int wanted) {
        for (int entry = 0; (groupMask >>> wanted & 1) != 0 && entry < groupCount; entry++) {
            if (group[entry] == wanted) {
                return entry;
            }
        }
        if (groupCount == group.length) {
            group = Arrays.copyOf(group, 2 * groupCount);
            spareArea = Arrays.copyOf(spareArea, 2 * groupCount);
        }
        groupMask |= 1L << wanted;
        group[groupCount] = wanted;
        spareArea[groupCount] = 0;
        return groupCount++;
    }
}
