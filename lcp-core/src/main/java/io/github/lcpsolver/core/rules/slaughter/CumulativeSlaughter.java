package io.github.lcpsolver.core.rules.slaughter;

import java.util.Arrays;

/**
 * What a {@link SlaughterLine} can have slaughtered by the end of each step, given its deliveries: any total from
 * {@code low} to {@code high}. One pass over the steps decides exactly whether counts exist that keep rules S1 to S4.
 *
 * <p>The total that needs the fewest changed heads follows the planned counts, and moves only when a bound pushes it.
 * That is optimal unless a safety stock exceeds a period's count.
 */
public final class CumulativeSlaughter {
    private static final long UNBOUNDED = SlaughterLine.UNBOUNDED;

    /** By step: the heads received by its end. The caller fills it before a pass. */
    public final long[] received;

    private final SlaughterLine line;

    /** By step: the most heads that may be in stock at its end. */
    private final long[] maxStock;

    /** By step: the heads that must be in stock at its end for the next one's least count, and for its planned one. */
    private final long[] minStock;

    private final long[] plannedMinStock;

    /** The state before each step, and after the last. */
    private final long[] lowBefore;

    private final long[] highBefore;
    private final long[] cheapestBefore;
    private final long[] plannedBefore;
    /** The supply, which may have to cover the step's slaughter by rule S1. */
    private final long[] coverBefore;
    /** The supply on the last evening, all of which must be slaughtered by the next by rule S3. */
    private final long[] overnightBefore;
    /** The sums of the steps so far: of the changed heads, and of the excess and the shortage. */
    private final long[] changedBefore;

    private final long[] amissBefore;

    /** By step: the heads too many at its end, and too few. */
    private final long[] excess;

    private final long[] shortage;

    /** The line must not change afterwards. */
    public CumulativeSlaughter(SlaughterLine line) {
        this.line = line;
        received = new long[line.steps];
        maxStock = new long[line.steps];
        minStock = new long[line.steps];
        plannedMinStock = new long[line.steps];
        plannedBefore = new long[line.steps + 1];
        for (int step = 0; step < line.steps; step++) {
            maxStock[step] = line.maxStock(step);
            minStock[step] = line.minStock(step, line.min);
            plannedMinStock[step] = line.minStock(step, line.planned);
            plannedBefore[step + 1] = plannedBefore[step] + line.planned[step];
        }
        lowBefore = new long[line.steps + 1];
        highBefore = new long[line.steps + 1];
        cheapestBefore = new long[line.steps + 1];
        coverBefore = new long[line.steps + 1];
        coverBefore[0] = UNBOUNDED;
        overnightBefore = new long[line.steps + 1];
        changedBefore = new long[line.steps + 1];
        amissBefore = new long[line.steps + 1];
        excess = new long[line.steps];
        shortage = new long[line.steps];
    }

    /**
     * Passes over all steps.
     *
     * @param expected further heads, which are taken to come only when the stock would fall short without them
     */
    public void pass(long expected) {
        pass(this, 0, line.steps, expected);
    }

    /**
     * Passes over deliveries that differ from those of another pass in the steps from {@code first} to {@code last}. It
     * ends as soon as the two agree again, and returns the first step that it has left out.
     */
    public int pass(CumulativeSlaughter other, int first, int last, long expected) {
        long low = other.lowBefore[first];
        long high = other.highBefore[first];
        long cheapest = other.cheapestBefore[first];
        long cover = other.coverBefore[first];
        long overnight = other.overnightBefore[first];
        long changed = other.changedBefore[first];
        long amiss = other.amissBefore[first];
        cheapestBefore[first] = cheapest;
        amissBefore[first] = amiss;
        for (int step = first; step < line.steps; step++) {
            long supply = line.initialStock + received[step];
            // The stock before the step is at least the safety stock, or else covers the step's slaughter.
            long keepingSafetyStock = cover - line.safetyStock;
            long reach = Math.min(high + line.max[step], cover);
            if (low <= keepingSafetyStock) {
                reach = Math.max(reach, Math.min(high, keepingSafetyStock) + line.max[step]);
            }
            low += line.min[step];
            high = Math.max(low, reach);

            long needed = supply - maxStock[step];
            boolean continues = line.hasSuccessor[step];
            if (line.isEvening[step]) {
                needed = Math.max(needed, overnight);
                overnight = continues ? supply : 0;
            }
            excess[step] = Math.max(0, needed - high);
            low = Math.max(low, Math.min(needed, high));

            long available = supply + expected;
            long assumed = Math.max(supply, Math.min(available, continues ? low + line.safetyStock : low));
            long allowed = assumed - minStock[step];
            shortage[step] = Math.max(0, low - allowed);
            high = Math.max(low, Math.min(high, allowed));
            cover = continues ? assumed : UNBOUNDED;

            long wanted = Math.min(high + available - assumed, available - plannedMinStock[step]);
            long unchanged = cheapest + line.planned[step];
            cheapest = Math.max(low, Math.min(unchanged, wanted));
            changed += Math.abs(cheapest - unchanged);
            amiss += excess[step] + shortage[step];

            lowBefore[step + 1] = low;
            highBefore[step + 1] = high;
            cheapestBefore[step + 1] = cheapest;
            coverBefore[step + 1] = cover;
            overnightBefore[step + 1] = overnight;
            changedBefore[step + 1] = changed;
            amissBefore[step + 1] = amiss;
            if (step > last && agreesBefore(step + 1, other)) {
                return step + 1;
            }
        }
        return line.steps;
    }

    private boolean agreesBefore(int step, CumulativeSlaughter other) {
        return cheapestBefore[step] == other.cheapestBefore[step]
                && lowBefore[step] == other.lowBefore[step]
                && highBefore[step] == other.highBefore[step]
                && coverBefore[step] == other.coverBefore[step]
                && overnightBefore[step] == other.overnightBefore[step];
    }

    /** Returns the heads too many and too few at the end of a step. */
    public long violation(int step) {
        return step < line.pastSteps ? 0 : excess[step] + shortage[step];
    }

    /** Returns whether no step from {@code first} on and before {@code end} has any. */
    public boolean keepsRules(int first, int end) {
        return amissBefore[end] == amissBefore[first];
    }

    /** Returns the heads by which the cheapest counts of so many steps differ from the planned ones. */
    public long changedHeads(int steps) {
        return changedBefore[steps];
    }

    /** Returns those that are too few. */
    public long shortage(int step) {
        return step < line.pastSteps ? 0 : shortage[step];
    }

    /** Returns the cheapest total less the planned one, after so many steps. */
    public long lead(int steps) {
        return cheapestBefore[steps] - plannedBefore[steps];
    }

    /** Returns the cheapest count of a step less the planned one. */
    public long change(int step) {
        return cheapestBefore[step + 1] - cheapestBefore[step] - line.planned[step];
    }

    /** Returns the most that can be slaughtered before a step. */
    public long mostBefore(int step) {
        return highBefore[step];
    }

    /** Returns the least that must be slaughtered by its end, lest the lairage be more overfull than it is. */
    public long leastBy(int step) {
        return line.initialStock + received[step] - maxStock[step] - excess[step];
    }

    /**
     * Returns a count for each step, within its range. They keep the rules if any do, and change as late as they can.
     */
    public static long[] counts(SlaughterLine line, long[] received) {
        CumulativeSlaughter slaughter = new CumulativeSlaughter(line);
        Arrays.setAll(slaughter.received, step -> received[step]);
        slaughter.pass(0);
        long[] counts = new long[line.steps];
        long total = slaughter.cheapestBefore[line.steps];
        for (int step = line.steps - 1; step >= 0; step--) {
            long cover = slaughter.coverBefore[step];
            long most = Math.min(total - line.min[step], total > cover ? cover - line.safetyStock : UNBOUNDED);
            long least = Math.max(total - line.max[step], slaughter.lowBefore[step]);
            counts[step] = total - Math.max(least, Math.min(most, slaughter.cheapestBefore[step]));
            total -= counts[step];
        }
        return counts;
    }
}
