package io.github.lcpsolver.core.packing;

import java.util.List;

/**
 * Lower bounds on the pens, tall pens and height that each order needs in any vehicle of a fleet; see
 * {@link FreePenBound}. The three numbers are packed into one word, so that one subtraction compares them all.
 */
public final class PenRequirements {
    private static final int FIELD_BITS = 21;
    private static final long MAX_FIELD_VALUE = (1L << (FIELD_BITS - 1)) - 1;

    /** The top bit of each of the three fields. A subtraction clears it where the need is greater than the room. */
    private static final long GUARD_BITS = (MAX_FIELD_VALUE + 1) * (1 + (1L << FIELD_BITS) + (1L << (2 * FIELD_BITS)));

    /** By order: its pens, tall pens and height if it shares no pen. */
    public final long[] packedNeed;

    /** By order: a bit for each of its groups, modulo 64. */
    public final long[] groupMask;

    public PenRequirements(AnimalKinds animals, List<VehicleBody> fleet) {
        int maxArea = fleet.stream().mapToInt(body -> body.maxArea).reduce(1, Math::max);
        int maxHeight = fleet.stream().mapToInt(body -> body.maxHeight).reduce(1, Math::max);
        packedNeed = new long[animals.orders.size()];
        groupMask = new long[packedNeed.length];
        for (int order = 0; order < packedNeed.length; order++) {
            long pens = 0;
            long tallPens = 0;
            long height = 0;
            for (int part = 0; part < animals.orderGroups[order].length; part++) {
                int group = animals.orderGroups[order][part];
                long needed = FreePenBound.pensFor(animals.orderGroupArea[order][part], maxArea);
                pens += needed;
                tallPens += 2 * animals.groupMinHeight[group] > maxHeight ? needed : 0;
                height += needed * animals.groupMinHeight[group];
                groupMask[order] |= 1L << group;
            }
            packedNeed[order] = pack(pens, tallPens, height);
        }
    }

    /** Returns 0 if and only if each field of the need is at most that of a {@link FreePenBound#packedCapacity()}. */
    public static long exceededFields(long need, long capacity) {
        return ~((capacity | GUARD_BITS) - need) & GUARD_BITS;
    }

    static long pack(long pens, long tallPens, long height) {
        return clamp(pens) | clamp(tallPens) << FIELD_BITS | clamp(height) << (2 * FIELD_BITS);
    }

    private static long clamp(long value) {
        return Math.max(0, Math.min(value, MAX_FIELD_VALUE));
    }
}
