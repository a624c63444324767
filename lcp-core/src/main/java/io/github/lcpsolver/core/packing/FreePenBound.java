package io.github.lcpsolver.core.packing;

import java.util.Arrays;

/**
 * Upper bounds on three resources that a load leaves free: pens, tall pens and the sum of the section heights. A group
 * uses at least n = ⌈its area / usable area of the largest pen⌉ pens, and n × its lowest animal's height. A pen is tall
 * if it is more than half as high as the highest section, so a section has at most one.
 *
 * <p>The bounds quickly reject most orders that a nearly full vehicle cannot take, and never one that it can.
 */
public final class FreePenBound {
    private int groupCount;
    private int[] group = new int[8];
    /** By entry of {@link #group}: n × usable pen area − the group's area. */
    private long[] spareArea = new long[8];
    /** A bit for each group, modulo 64. */
    private long groupMask;

    private long openGroupMask;
    private long freePens;
    private long freeTallPens;
    private long freeHeight;

    /** Computes the bounds for a load of the first {@code size} orders. */
    public void compute(AnimalKinds animals, VehicleBody body, int[] orders, int size) {
        groupCount = 0;
        groupMask = 0;
        for (int i = 0; i < size; i++) {
            int[] orderGroups = animals.orderGroups[orders[i]];
            for (int part = 0; part < orderGroups.length; part++) {
                int entry = findOrAddEntry(orderGroups[part]);
                spareArea[entry] -= animals.orderGroupArea[orders[i]][part];
            }
        }
        openGroupMask = 0;
        freePens = body.maxPens;
        freeTallPens = body.sections;
        freeHeight = body.totalHeight;
        for (int entry = 0; entry < groupCount; entry++) {
            int penArea = usablePenArea(animals, body, group[entry]);
            long needed = pensFor(-spareArea[entry], penArea);
            int minHeight = animals.groupMinHeight[group[entry]];
            spareArea[entry] += needed * penArea;
            openGroupMask |= spareArea[entry] >= animals.groupMinArea[group[entry]] ? 1L << group[entry] : 0;
            freePens -= needed;
            freeTallPens -= 2 * minHeight > body.maxHeight ? needed : 0;
            freeHeight -= needed * minHeight;
        }
    }

    /** Returns the three bounds packed into one word, for {@link PenRequirements#exceededFields}. */
    public long packedCapacity() {
        return PenRequirements.pack(freePens, freeTallPens, freeHeight);
    }

    /** Returns a bit for each group, modulo 64, whose pens may have room for one more animal. */
    public long openGroupMask() {
        return openGroupMask;
    }

    /** Returns false only if the order cannot join the load. */
    public boolean mayTake(AnimalKinds animals, VehicleBody body, int order) {
        int[] orderGroups = animals.orderGroups[order];
        long pensLeft = freePens;
        long tallLeft = freeTallPens;
        long heightLeft = freeHeight;
        for (int part = 0; part < orderGroups.length; part++) {
            long area = animals.orderGroupArea[order][part] - spareAreaOf(orderGroups[part]);
            if (area > 0) {
                long needed = pensLeft <= 0 ? 1 : pensFor(area, usablePenArea(animals, body, orderGroups[part]));
                int minHeight = animals.groupMinHeight[orderGroups[part]];
                pensLeft -= needed;
                tallLeft -= 2 * minHeight > body.maxHeight ? needed : 0;
                heightLeft -= needed * minHeight;
            }
        }
        return (pensLeft | tallLeft | heightLeft) >= 0;
    }

    /** Returns the largest section's area, rounded down to a multiple of the gcd of the group's animal areas. */
    private static int usablePenArea(AnimalKinds animals, VehicleBody body, int ofGroup) {
        return Math.max(1, body.maxArea - body.maxArea % animals.groupAreaGcd[ofGroup]);
    }

    static long pensFor(long area, int penArea) {
        return area <= penArea ? 1 : (area - 1) / penArea + 1;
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
        for (int entry = 0; entry < groupCount; entry++) {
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
