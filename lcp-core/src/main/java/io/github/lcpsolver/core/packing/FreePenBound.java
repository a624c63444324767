package io.github.lcpsolver.core.packing;

import java.util.Arrays;

/**
 * An upper bound on the pens that a load leaves free. It refuses most orders that a nearly full lorry cannot take, in a
 * few steps, and never one that it can.
 */
public final class FreePenBound {
    private int groups;
    private int[] group = new int[8];
    /** By entry of {@link #group}: the floor that its pens may have to spare. */
    private long[] spare = new long[8];
    /** A bit for each group, modulo 64. */
    private long present;

    private long open;
    private long pens;
    private long tallPens;
    private long height;

    /** Works out what the first {@code size} orders leave of a body. */
    public void set(AnimalKinds animals, VehicleBody body, int[] orders, int size) {
        groups = 0;
        present = 0;
        for (int i = 0; i < size; i++) {
            int[] ofOrder = animals.orderGroups[orders[i]];
            for (int part = 0; part < ofOrder.length; part++) {
                int entry = entry(ofOrder[part]);
                spare[entry] -= animals.orderFloors[orders[i]][part];
            }
        }
        open = 0;
        pens = body.decks;
        tallPens = body.sections;
        height = body.heightInAll;
        for (int entry = 0; entry < groups; entry++) {
            int penFloor = penFloor(animals, body, group[entry]);
            long needed = pensFor(-spare[entry], penFloor);
            int lowest = animals.groupLowest[group[entry]];
            spare[entry] += needed * penFloor;
            open |= spare[entry] >= animals.groupSmallest[group[entry]] ? 1L << group[entry] : 0;
            pens -= needed;
            tallPens -= 2 * lowest > body.greatestHeight ? needed : 0;
            height -= needed * lowest;
        }
    }

    /** Returns the pens, tall pens and height that are left, to be compared with {@link PenRequirements}. */
    public long room() {
        return PenRequirements.pack(pens, tallPens, height);
    }

    /** Returns a bit for each group, modulo 64, whose pens may have floor for one more animal. */
    public long openGroups() {
        return open;
    }

    /** Returns false only if the order cannot join the load. */
    public boolean mayTake(AnimalKinds animals, VehicleBody body, int order) {
        int[] ofOrder = animals.orderGroups[order];
        long pensLeft = pens;
        long tallLeft = tallPens;
        long heightLeft = height;
        for (int part = 0; part < ofOrder.length; part++) {
            long floor = animals.orderFloors[order][part] - spareOf(ofOrder[part]);
            if (floor > 0) {
                long needed = pensLeft <= 0 ? 1 : pensFor(floor, penFloor(animals, body, ofOrder[part]));
                int lowest = animals.groupLowest[ofOrder[part]];
                pensLeft -= needed;
                tallLeft -= 2 * lowest > body.greatestHeight ? needed : 0;
                heightLeft -= needed * lowest;
            }
        }
        return (pensLeft | tallLeft | heightLeft) >= 0;
    }

    /** Returns the most floor that a group can use of one pen. */
    private static int penFloor(AnimalKinds animals, VehicleBody body, int ofGroup) {
        return Math.max(1, body.largestArea - body.largestArea % animals.groupGrain[ofGroup]);
    }

    static long pensFor(long floor, int penFloor) {
        return floor <= penFloor ? 1 : (floor - 1) / penFloor + 1;
    }

    private long spareOf(int wanted) {
        for (int entry = 0; (present >>> wanted & 1) != 0 && entry < groups; entry++) {
            if (group[entry] == wanted) {
                return spare[entry];
            }
        }
        return 0;
    }

    private int entry(int wanted) {
        for (int entry = 0; entry < groups; entry++) {
            if (group[entry] == wanted) {
                return entry;
            }
        }
        if (groups == group.length) {
            group = Arrays.copyOf(group, 2 * groups);
            spare = Arrays.copyOf(spare, 2 * groups);
        }
        present |= 1L << wanted;
        group[groups] = wanted;
        spare[groups] = 0;
        return groups++;
    }
}
