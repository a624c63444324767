package io.github.lcpsolver.core.rules.slaughter;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds the head counts of a line that keep rules S1 to S4 and some {@link DueBounds} for given deliveries, at the
 * least Σ cost per head × |count − planned count| + the cost of the nights in lairage.
 *
 * <p>Dynamic programming over the steps. The state is the <i>lead</i> = Σ (count − planned count) so far, so stock =
 * planned stock − lead. Ties go to late changes, and to periods with planned slaughter.
 */
public final class OptimalSlaughterCounts {
    private static final double INFINITE = Double.POSITIVE_INFINITY;
    private static final double TIE_BREAK = 1e-8;
    private static final long MAX_CELLS = 5_000_000;

    private final SlaughterLine line;
    private final DueBounds bounds;
    private final IntToDoubleFunction costPerHead;
    /** By evening, in order: the cost of its night for each stock. There are none if nights are free. */
    private final List<LongToDoubleFunction> nightCosts;

    /** By step: the stock under the planned counts, which is the upper bound on the lead. */
    private final long[] plannedStock;
    /** By step, and one more: the planned total before it. */
    private final long[] plannedBefore;
    /** By step: the lower bound on the lead, from rules S2 and S3. */
    private final long[] minLead;

    /** A row has column {@code lead + maxLead} for each lead from {@code -maxLead} to {@code maxLead}. */
    private int maxLead;
    /** The least cost of each column before the current step, and after it. */
    private double[] before = {};

    private double[] after = {};
    /** By step and column: the column before it. */
    private int[][] previous = {};
    /** The step after which nothing is slaughtered. */
    private int lastStep;

    OptimalSlaughterCounts(
            SlaughterLine line,
            long[] received,
            DueBounds bounds,
            IntToDoubleFunction costPerHead,
            List<LongToDoubleFunction> nightCosts) {
        this.line = line;
        this.bounds = bounds;
        this.costPerHead = costPerHead;
        this.nightCosts = nightCosts;
        plannedStock = new long[line.steps];
        minLead = new long[line.steps];
        plannedBefore = new long[line.steps + 1];
        long slaughtered = 0;
        long overnightSupply = 0;
        for (int step = 0; step < line.steps; step++) {
            long supply = line.initialStock + received[step];
            slaughtered += line.planned[step];
            plannedBefore[step + 1] = slaughtered;
            plannedStock[step] = supply - slaughtered;
            minLead[step] = plannedStock[step] - line.maxStock(step);
            if (line.isEvening[step]) {
                minLead[step] = Math.max(minLead[step], overnightSupply - slaughtered);
                overnightSupply = line.hasSuccessor[step] ? supply : 0;
            }
        }
    }

    /** Returns false only if no counts keep the rules. */
    public static boolean mayExist(SlaughterLine line, long[] received, DueBounds bounds) {
        OptimalSlaughterCounts counts = new OptimalSlaughterCounts(line, received, bounds, step -> 1, List.of());
        return counts.isTooLarge(counts.largestUsefulLead()) || counts.solve().isPresent();
    }

    /** Returns the count of each step; empty if no counts keep the rules, or the table would be too large. */
    Optional<long[]> solve() {
        long span = largestUsefulLead();
        if (isTooLarge(span)) {
            return Optional.empty();
        }
        maxLead = (int) span;
        Optional<long[]> best = Optional.empty();
        double least = INFINITE;
        lastStep = line.steps;
        do {
            // The last step with slaughter is one that may have some.
            do {
                lastStep--;
            } while (lastStep >= 0 && line.max[lastStep] == 0);
            int column = fillTable();
            if (after[column] < least) {
                least = after[column];
                best = Optional.of(traceBack(column));
            }
        } while (lastStep >= 0 && line.min[lastStep] == 0 && bounds.dependOnTheLastStep());
        return best;
    }

    private boolean isTooLarge(long span) {
        return (2 * span + 1) * (line.steps + 1) > MAX_CELLS;
    }

    /** Returns the cheapest column of the last row. */
    private int fillTable() {
        previous = new int[line.steps][2 * maxLead + 1];
        after = new double[2 * maxLead + 1];
        Arrays.fill(after, INFINITE);
        after[maxLead] = 0;
        Iterator<LongToDoubleFunction> nights = nightCosts.iterator();
        for (int step = 0; step < line.steps; step++) {
            fillRow(step, line.isEvening[step] && nights.hasNext() ? nights.next() : stock -> 0);
        }
        return IntStream.range(0, after.length)
                .reduce((a, b) -> after[b] < after[a] ? b : a)
                .orElseThrow();
    }

    /**
     * For the ends of periods, no lead is needed beyond the largest violation, or the largest stock that pays for a
     * night.
     */
    private long largestUsefulLead() {
        long largest = 0;
        for (int step = 0; step < line.steps; step++) {
            long minStock = line.minStock(step, line.planned);
            long staying = line.isEvening[step] && !nightCosts.isEmpty() ? plannedStock[step] : 0;
            largest = Math.max(Math.max(largest, staying), Math.max(minLead[step], minStock - plannedStock[step]));
        }
        if (largest == 0 && bounds.areKeptBy(line.planned)) {
            return 0;
        }
        return bounds.isEmpty() ? largest + line.safetyStock : largestPossibleLead();
    }

    private long largestPossibleLead() {
        long largest = 0;
        long low = 0;
        long high = 0;
        for (int step = 0; step < line.steps && low <= high; step++) {
            low = Math.max(low + line.min[step] - line.planned[step], minLead[step]);
            high = Math.min(high + line.max[step] - line.planned[step], plannedStock[step]);
            largest = low <= high ? Math.max(largest, Math.max(-low, high)) : 0;
        }
        return largest;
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
            addTransitions(step, sign, perHead, maxLead + stock);
        }
        for (int column = 0; column < after.length; column++) {
            long lead = (long) column - maxLead;
            boolean allowed = lead >= minLead[step] && lead <= plannedStock[step] && after[column] < INFINITE;
            after[column] = allowed ? after[column] + nightCost.applyAsDouble(plannedStock[step] - lead) : INFINITE;
        }
    }

    /**
     * Lowers after[c] to the least before[p] + perHead × |c − p| for which c − p has the sign, and the count keeps its
     * range, rule S1 and the bounds.
     *
     * @param emptyColumn the column in which the stock before the step would be 0
     */
    private void addTransitions(int step, int sign, double perHead, long emptyColumn) {
        long maxCount = step > lastStep ? 0 : line.max[step];
        long minChange = sign > 0 ? 0 : line.min[step] - line.planned[step];
        long maxChange = Math.min(sign > 0 ? Long.MAX_VALUE : 0, maxCount - line.planned[step]);
        double[] costs = new double[before.length];
        Arrays.setAll(costs, from -> before[from] - perHead * sign * from);
        RangeMinimum cheapest = new RangeMinimum(costs);
        long totalToColumn = maxLead - plannedBefore[step];
        for (int column = 0; column < after.length; column++) {
            long total = plannedBefore[step + 1] + column - maxLead;
            long first = Math.max(
                    Math.max(0, column - maxChange),
                    bounds.minTotalBefore(step, total, step > lastStep) + totalToColumn);
            long last = Math.min(
                    Math.min(before.length - 1, column - minChange),
                    bounds.maxTotalBefore(step, total) + totalToColumn);
            last = column <= emptyColumn - line.planned[step] ? last : Math.min(last, emptyColumn - line.safetyStock);
            int from = first <= last ? cheapest.between((int) first, (int) last) : -1;
            if (from >= 0 && before[from] + perHead * Math.abs(column - from) < after[column]) {
                after[column] = before[from] + perHead * Math.abs(column - from);
                previous[step][column] = from;
            }
        }
    }

    private long[] traceBack(int lastColumn) {
        long[] counts = new long[line.steps];
        for (int step = line.steps - 1, column = lastColumn; step >= 0; step--) {
            counts[step] = line.planned[step] + column - previous[step][column];
            column = previous[step][column];
        }
        return counts;
    }
}
