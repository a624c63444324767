package io.github.lcpsolver.core.slaughter;

import java.util.Arrays;

/**
 * What a {@link SlaughterLine} can have slaughtered by the end of a step, given its supply so far: any total from
 * {@code low} to {@code high}. One pass over the steps decides exactly whether counts exist that keep rules S1 to S4.
 *
 * <p>The total that needs the fewest changed heads follows the planned counts, and moves only when a bound pushes it.
 * That is optimal unless a safety stock exceeds a period's count.
 */
public final class CumulativeSlaughter {
    private static final long UNBOUNDED = SlaughterLine.UNBOUNDED;

    private final SlaughterLine line;
    private long low;
    private long high;
    private long cheapest;
    private long planned;
    /** The supply at the end of the step, which may have to cover the next one's slaughter by rule S1. */
    private long cover = UNBOUNDED;
    /** The supply on the last evening, all of which must be slaughtered by the next by rule S3. */
    private long overnightSupply;

    /** The heads that the last step has added to the change. */
    public long changedHeads;

    /** Starts before the first step. */
    public CumulativeSlaughter(SlaughterLine line) {
        this.line = line;
    }

    public void set(CumulativeSlaughter other) {
        low = other.low;
        high = other.high;
        cheapest = other.cheapest;
        planned = other.planned;
        cover = other.cover;
        overnightSupply = other.overnightSupply;
    }

    /** Returns whether the steps to come fare the same from this state as from another, of the same step. */
    public boolean isSameAs(CumulativeSlaughter other) {
        return low == other.low
                && high == other.high
                && cheapest == other.cheapest
                && cover == other.cover
                && overnightSupply == other.overnightSupply;
    }

    /** Returns the cheapest total less the planned one. */
    public long lead() {
        return cheapest - planned;
    }

    /**
     * Takes the next step, and returns the heads too many and too few at its end.
     *
     * @param received the heads received by then
     * @param expected further heads, which count against a shortage only
     */
    public long advance(int step, long received, long expected) {
        long supply = line.initialStock + received;
        // The stock before the step is at least the safety stock, or else covers the step's slaughter.
        long keepingSafetyStock = cover - line.safetyStock;
        long reach = Math.min(high + line.max[step], cover);
        reach = low <= keepingSafetyStock
                ? Math.max(reach, Math.min(high, keepingSafetyStock) + line.max[step])
                : reach;
        low += line.min[step];
        high = Math.max(low, reach);

        long needed = supply - line.capacity;
        boolean continues = line.hasSuccessor[step];
        if (line.isEvening[step]) {
            long mayStay = continues ? UNBOUNDED : step + 1 == line.steps ? line.finalStock : 0;
            needed = Math.max(needed, Math.max(overnightSupply, supply - mayStay));
            overnightSupply = continues ? supply : 0;
        }
        long excess = Math.max(0, needed - high);
        low = Math.max(low, needed - excess);

        long available = supply + expected;
        long allowed = available - (continues ? Math.min(line.safetyStock, line.min[step + 1]) : 0);
        long shortage = Math.max(0, low - allowed);
        high = Math.max(low, Math.min(high, allowed));
        cover = continues ? available : UNBOUNDED;

        long unchanged = cheapest + line.planned[step];
        long wanted = available - (continues ? Math.min(line.safetyStock, line.planned[step + 1]) : 0);
        cheapest = Math.max(low, Math.min(unchanged, Math.min(high, wanted)));
        changedHeads = Math.abs(cheapest - unchanged);
        planned += line.planned[step];
        return step < line.pastSteps ? 0 : excess + shortage;
    }

    /**
     * Returns a count for each step, within its range. They keep the rules if any do, and change as late as they can.
     */
    public static long[] counts(SlaughterLine line, long[] received) {
        CumulativeSlaughter[] before = new CumulativeSlaughter[line.steps + 1];
        Arrays.setAll(before, step -> new CumulativeSlaughter(line));
        for (int step = 0; step < line.steps; step++) {
            before[step + 1].set(before[step]);
            before[step + 1].advance(step, received[step], 0);
        }
        long[] counts = new long[line.steps];
        long total = before[line.steps].cheapest;
        for (int step = line.steps - 1; step >= 0; step--) {
            CumulativeSlaughter state = before[step];
            long most =
                    Math.min(total - line.min[step], total > state.cover ? state.cover - line.safetyStock : UNBOUNDED);
            long least = Math.max(total - line.max[step], state.low);
            counts[step] = total - Math.max(least, Math.min(most, state.cheapest));
            total -= counts[step];
        }
        return counts;
    }
}
