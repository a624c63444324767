package io.github.lcpsolver.core.rules.packing;

import java.util.Arrays;

/**
 * An upper bound on what a load leaves free of a vehicle: {@link PenSlots}, and area in the pens of its groups. It
 * quickly rejects most orders that a nearly full vehicle cannot take, and never one that it can.
 */
public final class FreePenBound {
    private static final int[] NO_GROUPS = {};

    private int groupCount;
    private int[] group = new int[4];

    /** By entry of {@link #group}: its pens × their usable area − its animals' area. */
    private long[] spareArea = new long[4];

    /** A bit for each group, modulo 64. */
    private long groupMask;

    /** The pens and the slots that the load takes, and the same after a change. */
    private long pens;

    private long taken;
    private long newPens;
    private long newTaken;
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
        pens = 0;
        taken = 0;
        spareAreas = 0;
        for (int entry = 0; entry < groupCount; entry++) {
            int shape = needs.shapeOf[group[entry]];
            long ofGroup = body.pensFor(-spareArea[entry], shape);
            spareArea[entry] += ofGroup * body.penArea[shape];
            pens += ofGroup;
            taken += ofGroup * body.slotsOfPen[shape];
            int field = needs.areaField[group[entry]];
            spareAreas =
                    field < 0 ? spareAreas : PackedCounts.raise(spareAreas, field, needs.areaUnits(spareArea[entry]));
        }
        boolean mayFit = body.mayHold(pens, taken);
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

    /**
     * Returns false only if the load cannot fit the body for which this was computed, after one order has left it and
     * another joined. Either may be -1.
     */
    public boolean mayFit(PenSlots body, int leaving, int joining) {
        AnimalKinds animals = body.needs.animals;
        int[] leavingGroups = leaving < 0 ? NO_GROUPS : animals.orderGroups[leaving];
        int[] joiningGroups = joining < 0 ? NO_GROUPS : animals.orderGroups[joining];
        newPens = pens;
        newTaken = taken;
        for (int part = 0; part < leavingGroups.length; part++) {
            int twin = indexOf(leavingGroups[part], joiningGroups);
            long joiningArea = twin < 0 ? 0 : animals.orderGroupArea[joining][twin];
            addArea(body, leavingGroups[part], joiningArea - animals.orderGroupArea[leaving][part]);
        }
        for (int part = 0; part < joiningGroups.length; part++) {
            if (indexOf(joiningGroups[part], leavingGroups) < 0) {
                addArea(body, joiningGroups[part], animals.orderGroupArea[joining][part]);
            }
        }
        return body.mayHold(newPens, newTaken);
    }

    private void addArea(PenSlots body, int changedGroup, long area) {
        int shape = body.needs.shapeOf[changedGroup];
        long morePens = Math.floorDiv(area - spareAreaOf(changedGroup) - 1, body.penArea[shape]) + 1;
        newPens += morePens;
        newTaken += morePens * body.slotsOfPen[shape];
    }

    private static int indexOf(int wanted, int[] groups) {
        int index = groups.length - 1;
        while (index >= 0 && groups[index] != wanted) {
            index--;
        }
        return index;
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
