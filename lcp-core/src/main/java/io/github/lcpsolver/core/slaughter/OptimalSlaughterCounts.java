package io.github.lcpsolver.core.slaughter;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds the head counts of a line that keep rules S1 to S4 for given deliveries, at the least Σ cost per head × |count
 * − planned count| + the cost of the nights in lairage.
 *
 * <p>Dynamic programming over the steps. The state is the <i>lead</i> = Σ (count − planned count) so far, so stock =
 * planned stock − lead. Ties go to late changes, and to periods with planned slaughter.
 */
final class OptimalSlaughterCounts {
    private static final double INFINITE = Double.POSITIVE_INFINITY;
    private static final double TIE_BREAK = 1e-8;
    private static final long MAX_CELLS = 5_000_000;

    private final SlaughterLine line;
    private final IntToDoubleFunction costPerHead;
    /** By evening, in order: the cost of its night for each stock. There are none if nights are free. */
    private final List<LongToDoubleFunction> nightCosts;

    /** By step: the stock under the planned counts, which is the upper bound on the lead. */
    private final long[] plannedStock;
    /** By step: the lower bound on the lead, from rules S2 and S3. */
    private final long[] minLead;

    /** A row has column {@code lead + maxLead} for each lead from {@code -maxLead} to {@code maxLead}. */
    private int maxLead;
    /** The least cost of each column before the current step, and after it. */
    private double[] before = {};

    private double[] after = {};
    /** By step and column: the column before it. */
    private int[][] previous = {};

    OptimalSlaughterCounts(
            SlaughterLine line,
            long[] received,
            IntToDoubleFunction costPerHead,
            List<LongToDoubleFunction> nightCosts) {
        this.line = line;
        this.costPerHead = costPerHead;
        this.nightCosts = nightCosts;
        plannedStock = new long[line.steps];
        minLead = new long[line.steps];
        long slaughtered = 0;
        long overnightSupply = 0;
        for (int step = 0; step < line.steps; step++) {
            long supply = line.initialStock + received[step];
            slaughtered += line.planned[step];
            plannedStock[step] = supply - slaughtered;
            minLead[step] = plannedStock[step] - line.maxStock(step);
            if (line.isEvening[step]) {
                minLead[step] = Math.max(minLead[step], overnightSupply - slaughtered);
                overnightSupply = line.hasSuccessor[step] ? supply : 0;
            }
        }
    }

    /** Returns the count of each step; empty if no counts keep the rules, or the table would be too large. */
    Optional<long[]> solve() {
        long span = largestUsefulLead();
        if ((2 * span + 1) * (line.steps + 1) > MAX_CELLS) {
            return Optional.empty();
        }
        maxLead = (int) span;
        previous = new int[line.steps][2 * maxLead + 1];
        after = new double[2 * maxLead + 1];
        Arrays.fill(after, INFINITE);
        after[maxLead] = 0;
        Iterator<LongToDoubleFunction> nights = nightCosts.iterator();
        for (int step = 0; step < line.steps; step++) {
            fillRow(step, line.isEvening[step] && nights.hasNext() ? nights.next() : stock -> 0);
        }
        return traceBack();
    }

    /** No lead is needed beyond the largest violation, or the largest stock that pays for a night. */
    private long largestUsefulLead() {
        long largest = 0;
        for (int step = 0; step < line.steps; step++) {
            long minStock = line.minStock(step, line.planned);
            long staying = line.isEvening[step] && !nightCosts.isEmpty() ? plannedStock[step] : 0;
            largest = Math.max(Math.max(largest, staying), Math.max(minLead[step], minStock - plannedStock[step]));
        }
        return largest == 0 ? 0 : largest + line.safetyStock;
    }

    /** By rule S1, the stock before a step is at least the safety stock, or else covers the step's slaughter. */
    private void fillRow(int step, LongToDoubleFunction nightCost) {
        before = after;
        after = new double[before.length];
        Arrays.fill(after, INFINITE);
        long stock = step > 0 && line.hasSuccessor[step - 1] ? plannedStock[step - 1] : SlaughterLine.UNBOUNDED;
        double perHead = costPerHead.applyAsDouble(step)
                * (1 + TIE_BREAK * ((line.planned[step] == 0 ? 2.0 : 1.0) * line.steps - step));
        for (int sign = -1; sign <= 1; sign += 2) {
            addTransitions(step, sign, perHead, maxLead + stock - line.safetyStock, after.length);
            addTransitions(step, sign, perHead, after.length, maxLead + stock - line.planned[step]);
        }
        for (int column = 0; column < after.length; column++) {
            long lead = (long) column - maxLead;
            boolean allowed = lead >= minLead[step] && lead <= plannedStock[step] && after[column] < INFINITE;
            after[column] = allowed ? after[column] + nightCost.applyAsDouble(plannedStock[step] - lead) : INFINITE;
        }
    }

    /**
     * Lowers after[c] to the least before[p] + perHead × |c − p| for which c − p has the sign and keeps the count in
     * its range, with p and c up to the given columns. A monotonic queue holds the best p of the sliding window.
     */
    private void addTransitions(int step, int sign, double perHead, long lastFrom, long lastTo) {
        long minChange = sign > 0 ? 0 : line.min[step] - line.planned[step];
        long maxChange = sign > 0 ? line.max[step] - line.planned[step] : 0;
        IntArrayList window = new IntArrayList();
        int head = 0;
        int next = 0;
        for (int column = 0; column < after.length && column <= lastTo; column++) {
            for (; next < before.length && next <= Math.min(lastFrom, column - minChange); next++) {
                while (window.size() > head
                        && before[window.topInt()] + perHead * sign * (next - window.topInt()) >= before[next]) {
                    window.popInt();
                }
                window.add(next);
            }
            while (head < window.size() && window.getInt(head) < column - maxChange) {
                head++;
            }
            double cost = head < window.size()
                    ? before[window.getInt(head)] + perHead * Math.abs(column - window.getInt(head))
                    : INFINITE;
            if (cost < after[column]) {
                after[column] = cost;
                previous[step][column] = window.getInt(head);
            }
        }
    }

    private Optional<long[]> traceBack() {
        int column = IntStream.range(0, after.length)
                .reduce((a, b) -> after[b] < after[a] ? b : a)
                .orElseThrow();
        if (after[column] == INFINITE) {
            return Optional.empty();
        }
        long[] counts = new long[line.steps];
        for (int step = line.steps - 1; step >= 0; step--) {
            counts[step] = line.planned[step] + column - previous[step][column];
            column = previous[step][column];
        }
        return Optional.of(counts);
    }
}
