package io.github.lcpsolver.core.rules.packing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A relaxation of the pens of one vehicle body, by the dual feasible functions of bin packing. For each of eight
 * heights h, a section of height H with t tiers has min(t, ⌊H / h⌋) <em>slots</em>, and a pen of height x takes
 *
 * <ul>
 *   <li>all of them if its group is {@code fullHeight}, and otherwise
 *   <li>none if x &lt; h;
 *   <li>all but the min(t − 1, ⌊(H − x) / h⌋) that still fit beside it, if no section holds two such pens;
 *   <li>one otherwise.
 * </ul>
 *
 * <p>No load that fits takes more slots than there are. A group needs at least ⌈its area / the usable area of the
 * largest pen⌉ pens, each as high as its lowest animal. Slots are {@link PackedCounts}, with a field for each height.
 */
public final class PenSlots {
    /** A body with more pens × tiers than this could overflow a field. Its pens take no slots, so all loads pass. */
    private static final int MAX_PEN_TIERS = 60;

    final PenNeeds needs;
    final int maxPens;
    final long slots;

    /** Whether all orders together fit one pen, as where only the payload limits a load. */
    public final boolean holdsAllOrders;

    /** By {@link PenNeeds#shapeOf shape}: the slots that a pen takes, and its usable area. */
    final long[] slotsOfPen;

    final int[] penArea;

    PenSlots(PenNeeds needs, VehicleBody body, List<PenNeeds.Shape> shapes, int[] heights) {
        this.needs = needs;
        maxPens = body.maxPens;
        holdsAllOrders = needs.isOneGroup && needs.totalArea <= body.maxArea;
        boolean isCounted = (long) maxPens * Arrays.stream(body.tiers).max().orElse(0) <= MAX_PEN_TIERS;
        slots = PackedCounts.of(field -> isCounted
                ? IntStream.range(0, body.sections)
                        .map(s -> slots(body, s, heights[field]))
                        .sum()
                : 0);
        slotsOfPen = shapes.stream()
                .mapToLong(shape -> PackedCounts.of(field -> isCounted ? taken(body, shape, heights[field]) : 0))
                .toArray();
        penArea = shapes.stream()
                .mapToInt(shape -> Math.max(1, shape.usableArea(body.maxArea)))
                .toArray();
    }

    private static int slots(VehicleBody body, int section, int height) {
        return Math.min(body.tiers[section], body.height[section] / height);
    }

    private static int taken(VehicleBody body, PenNeeds.Shape pen, int height) {
        if (!pen.fullHeight() && (pen.height() < height || 2 * pen.height() <= body.maxHeight)) {
            return pen.height() < height ? 0 : 1;
        }
        return IntStream.range(0, body.sections)
                .filter(s -> body.height[s] >= pen.height())
                .map(s -> slots(body, s, height)
                        - (pen.fullHeight()
                                ? 0
                                : Math.min(body.tiers[s] - 1, (body.height[s] - pen.height()) / height)))
                .min()
                .orElse(1);
    }

    /** Returns whether it has so many pens and slots. The slots of too many pens may have overflowed. */
    boolean mayHold(long pens, long takenSlots) {
        return pens <= maxPens && PackedCounts.atLeast(slots, takenSlots) == PackedCounts.FLAGS;
    }

    /** Returns the pens for an area of a shape: 0 for none. */
    long pensFor(long area, int shape) {
        return area <= 0 ? 0 : area <= penArea[shape] ? 1 : (area - 1) / penArea[shape] + 1;
    }
}
