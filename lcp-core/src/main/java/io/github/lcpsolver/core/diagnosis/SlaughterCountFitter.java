package io.github.lcpsolver.core.diagnosis;

import io.github.lcpsolver.api.problem.Lairage;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the head counts of one slaughter line that satisfy rules S1 to S3 for given deliveries, and minimise Σ |new −
 * planned count|.
 *
 * <p>Dynamic programming over the steps. The state is the <i>lead</i> = Σ (new − planned count) so far, so stock =
 * planned stock − lead. Ties go to late changes, and to periods with planned slaughter. A change in the past costs
 * 1,000 times as much.
 */
final class SlaughterCountFitter {
    private static final long INFINITE = Long.MAX_VALUE / 4;
    private static final long COST_PER_HEAD = 1_000_000;
    private static final long PAST_FACTOR = 1_000;
    private static final long MAX_CELLS = 5_000_000;

    /** A period or an evening, with the heads that are received and that are to be slaughtered in it. */
    record Step(LocalDate date, boolean evening, boolean past, long received, long planned) {}

    private final Lairage lairage;
    private final List<Step> steps;

    /** By step: the stock under the planned counts, which is the upper bound on the lead. */
    private final long[] plannedStock;

    /** By step: the lower bound on the lead, from rules S2 and S3. */
    private final long[] minLead;

    /** The table has column {@code lead + maxLead} for each lead from {@code -maxLead} to {@code maxLead}. */
    private int maxLead;

    SlaughterCountFitter(Lairage lairage, List<Step> steps) {
        this.lairage = lairage;
        this.steps = steps;
        plannedStock = new long[steps.size()];
        minLead = new long[steps.size()];
        long level = lairage.initialStock();
        long overnight = -INFINITE;
        for (int i = 0; i < plannedStock.length; i++) {
            Step step = steps.get(i);
            level += step.received() - step.planned();
            overnight -= step.planned();
            plannedStock[i] = level;
            minLead[i] =
                    level - (lairage.capacity().isPresent() ? lairage.capacity().getAsInt() : INFINITE);
            if (step.evening()) {
                // Rule S3: the previous night's stock must have been slaughtered by now.
                long maxOvernight =
                        i + 1 == plannedStock.length ? lairage.finalStock() : hasAdjacentSuccessor(i) ? INFINITE : 0;
                minLead[i] = Math.max(minLead[i], Math.max(overnight, level - maxOvernight));
                overnight = hasAdjacentSuccessor(i) ? level : -INFINITE;
            }
        }
    }

    /** Returns the heads for each step; empty if no change is needed, none helps, or the table would be too large. */
    Optional<long[]> solve() {
        long maxViolation = 0;
        for (int i = 0; i < plannedStock.length; i++) {
            long minStock = hasAdjacentSuccessor(i)
                    ? Math.min(lairage.safetyStock(), steps.get(i + 1).planned())
                    : 0;
            maxViolation = Math.max(maxViolation, Math.max(minLead[i], minStock - plannedStock[i]));
        }
        long span = maxViolation + lairage.safetyStock();
        if (maxViolation == 0 || (2 * span + 1) * (plannedStock.length + 1) > MAX_CELLS) {
            return Optional.empty();
        }
        maxLead = (int) span;
        long[][] cost = new long[plannedStock.length + 1][2 * maxLead + 1];
        Arrays.fill(cost[0], INFINITE);
        cost[0][maxLead] = 0;
        for (int i = 0; i < plannedStock.length; i++) {
            fillRow(i, cost[i], cost[i + 1]);
        }
        return traceBack(cost);
    }

    /** Returns whether the next step begins when this one ends. */
    private boolean hasAdjacentSuccessor(int i) {
        return i + 1 < steps.size()
                && !steps.get(i + 1).date().isAfter(steps.get(i).date().plusDays(1));
    }

    private long costPerHead(int i) {
        Step step = steps.get(i);
        long tieBreak = (step.planned() == 0 ? 2L : 1L) * steps.size() - i;
        return (COST_PER_HEAD + tieBreak) * (step.past() ? PAST_FACTOR : 1);
    }

    /**
     * Returns the highest column of step i − 1 from which a column of step i may be reached. By rule S1, the stock
     * after step i − 1 covers the slaughter of step i or else the safety stock.
     */
    private long maxPreviousColumn(int i, int column) {
        boolean covered = i == 0
                || !hasAdjacentSuccessor(i - 1)
                || column - maxLead + steps.get(i).planned() <= plannedStock[i - 1];
        return covered ? 2L * maxLead : Math.min(2L * maxLead, maxLead + plannedStock[i - 1] - lairage.safetyStock());
    }

    /** {@link #maxPreviousColumn} takes at most two values in a row, and each needs one linear pass. */
    private void fillRow(int i, long[] before, long[] after) {
        Arrays.fill(after, INFINITE);
        fillColumns(i, before, after, 2L * maxLead);
        if (i > 0) {
            fillColumns(i, before, after, maxPreviousColumn(i, 2 * maxLead));
        }
    }

    /**
     * Sets after[c] = min over p of before[p] + costPerHead × |c − p|, for the columns c whose
     * {@link #maxPreviousColumn} is the given one. A running minimum covers p ≤ c, and a monotonic queue p ≥ c.
     */
    private void fillColumns(int i, long[] before, long[] after, long maxPrevious) {
        Step step = steps.get(i);
        long headCost = costPerHead(i);
        IntArrayList window = new IntArrayList();
        int head = 0;
        int next = 0;
        long fromBelow = INFINITE;
        for (int column = 0; column < after.length; column++) {
            long here = column <= maxPrevious ? before[column] : INFINITE;
            fromBelow = Math.min(fromBelow + headCost, here);
            // A head count cannot be negative, so p ≤ c + planned.
            for (; next <= Math.min(maxPrevious, column + step.planned()); next++) {
                while (window.size() > head
                        && before[window.topInt()] + headCost * window.topInt() >= before[next] + headCost * next) {
                    window.popInt();
                }
                window.add(next);
            }
            while (head < window.size() && window.getInt(head) < column) {
                head++;
            }
            long fromAbove = head < window.size()
                    ? before[window.getInt(head)] + headCost * (window.getInt(head) - column)
                    : INFINITE;
            if (maxPreviousColumn(i, column) == maxPrevious
                    && column - maxLead >= minLead[i]
                    && column - maxLead <= plannedStock[i]) {
                after[column] = Math.min(INFINITE, step.evening() ? here : Math.min(fromBelow, fromAbove));
            }
        }
    }

    private Optional<long[]> traceBack(long[][] cost) {
        long[] last = cost[plannedStock.length];
        int column = IntStream.range(0, last.length)
                .reduce((a, b) -> last[b] < last[a] ? b : a)
                .orElseThrow();
        if (last[column] >= INFINITE) {
            return Optional.empty();
        }
        long[] heads = new long[plannedStock.length];
        for (int i = plannedStock.length - 1; i >= 0; i--) {
            int from = steps.get(i).evening()
                    ? column
                    : (int) Math.min(
                            maxPreviousColumn(i, column), column + steps.get(i).planned());
            while (cost[i][from] + costPerHead(i) * Math.abs(column - from) != cost[i + 1][column]) {
                from--;
            }
            heads[i] = steps.get(i).planned() + column - from;
            column = from;
        }
        return Optional.of(heads);
    }
}
