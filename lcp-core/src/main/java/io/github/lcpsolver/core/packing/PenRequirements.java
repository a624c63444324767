package io.github.lcpsolver.core.packing;

import java.util.List;

/**
 * The least that each order asks of any body of a fleet, in a form that one subtraction compares with a
 * {@link FreePenBound}.
 */
public final class PenRequirements {
    private static final int BITS = 21;
    private static final long FIELD = (1L << (BITS - 1)) - 1;

    /** The top bit of each of the three fields. A subtraction clears it where the need is greater than the room. */
    private static final long GUARDS = (FIELD + 1) * (1 + (1L << BITS) + (1L << (2 * BITS)));

    /** By order: its pens, tall pens and height if it shares no pen. */
    public final long[] ofOrder;

    /** By order: a bit for each of its groups, modulo 64. */
    public final long[] groups;

    public PenRequirements(AnimalKinds animals, List<VehicleBody> fleet) {
        int area = fleet.stream().mapToInt(body -> body.largestArea).reduce(1, Math::max);
        int headroom = fleet.stream().mapToInt(body -> body.greatestHeight).reduce(1, Math::max);
        ofOrder = new long[animals.orders.size()];
        groups = new long[ofOrder.length];
        for (int order = 0; order < ofOrder.length; order++) {
            long pens = 0;
            long tall = 0;
            long height = 0;
            for (int part = 0; part < animals.orderGroups[order].length; part++) {
                int group = animals.orderGroups[order][part];
                long needed = FreePenBound.pensFor(animals.orderFloors[order][part], area);
                pens += needed;
                tall += 2 * animals.groupLowest[group] > headroom ? needed : 0;
                height += needed * animals.groupLowest[group];
                groups[order] |= 1L << group;
            }
            ofOrder[order] = pack(pens, tall, height);
        }
    }

    /** Returns 0 if a need is within a {@link FreePenBound#room()}. */
    public static long unmet(long need, long room) {
        return ~((room | GUARDS) - need) & GUARDS;
    }

    static long pack(long pens, long tallPens, long height) {
        return field(pens) | field(tallPens) << BITS | field(height) << (2 * BITS);
    }

    private static long field(long value) {
        return Math.max(0, Math.min(value, FIELD));
    }
}
