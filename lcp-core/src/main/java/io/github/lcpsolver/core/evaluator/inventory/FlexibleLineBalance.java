package io.github.lcpsolver.core.evaluator.inventory;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.route.PenaltyWeights;
import io.github.lcpsolver.core.rules.slaughter.CumulativeSlaughter;
import io.github.lcpsolver.core.rules.slaughter.SlaughterLine;
import java.util.stream.IntStream;

/**
 * The balance of a line whose head counts may be chosen. The counts are no part of a solution: each delta is worked out
 * for the counts that suit the changed deliveries, by a pass of {@link CumulativeSlaughter}, and includes their cost.
 * The bounds between the ends of the steps are those of the planned counts, moved by the lead of the chosen ones.
 */
final class FlexibleLineBalance extends LineBalance {
    private final SlaughterLine line;
    private final boolean isSliced;
    private final long perHeadChanged;

    /** By step: the period that ends it. A step may be sliced into several periods. */
    private final int[] periodOf;

    /** By period, counted from the first: the steps that have ended before it. The last entry is for all. */
    private final int[] stepsBefore;

    /** For the present deliveries, and for those with the staged changes. */
    private final CumulativeSlaughter present;

    private final CumulativeSlaughter trial;

    FlexibleLineBalance(
            Instance instance,
            AbattoirData abattoir,
            int type,
            PenaltyWeights weights,
            long[] received,
            long[] changes) {
        super(instance, instance.stockBounds, abattoir, type, weights, received, changes);
        line = requireNonNull(instance.stockRules.flexibleLines[type][abattoir.number]);
        isSliced = instance.isSliced;
        perHeadChanged = instance.costModel.perHeadChanged;
        periodOf = IntStream.range(start, end)
                .filter(p -> instance.periods[p].endsStep())
                .toArray();
        stepsBefore = new int[end - start + 1];
        for (int p = start; p < end; p++) {
            stepsBefore[p - start + 1] = stepsBefore[p - start] + (instance.periods[p].endsStep() ? 1 : 0);
        }
        present = new CumulativeSlaughter(line);
        trial = new CumulativeSlaughter(line);
    }

    @Override
    long violation(int period) {
        update();
        return violation(present, period, received[period]);
    }

    @Override
    long ruleViolation(int period) {
        update();
        return endsStep(period) ? present.violation(stepOf(period)) : 0;
    }

    @Override
    long stock(int period) {
        update();
        return super.stock(period) - lead(present, period);
    }

    @Override
    long[] slaughterCounts() {
        update();
        return CumulativeSlaughter.counts(line, present.received);
    }

    @Override
    void update() {
        if (isCurrent) {
            return;
        }
        isCurrent = true;
        for (int step = 0; step < periodOf.length; step++) {
            present.received[step] = received[periodOf[step]];
        }
        present.pass(expected);
        changeCost = perHeadChanged * present.changedHeads(line.steps);
        penalty = (double) changeCost;
        if (targets != null) {
            setLead(present, targets.lead, start, end);
            penalty += targets.penalty();
        }
        if (isSliced || !present.keepsRules(0, line.steps)) {
            for (int p = start; p < end; p++) {
                penalty += penalty(p, violation(present, p, received[p]));
            }
        }
    }

    /**
     * An exact delta needs a pass for each period. This estimate needs one backward pass for all, and is seldom too
     * high. Heads that arrive in a period relieve each shortage from there on, and each count that has been lowered.
     * They are too many as far as the line, at its highest counts from there on, cannot make room for them.
     */
    @Override
    void addArrivalDeltas(int heads, double[] deltas) {
        update();
        double sum = 0;
        long lowered = 0;
        // What must be slaughtered before the step, for the sake of the period in which the lairage is fullest.
        long least = Long.MIN_VALUE;
        int fullest = end - 1;
        for (int p = end - 1; p >= start; p--) {
            int step = stepOf(p);
            long after = isSliced ? violation(p, received[p] + heads - lead(present, p)) : 0;
            if (endsStep(p)) {
                after = Math.max(after, present.violation(step) - Math.min(heads, present.shortage(step)));
                lowered += Math.max(0, -present.change(step));
                fullest = present.leastBy(step) >= least ? p : fullest;
                least = Math.max(least, present.leastBy(step)) - line.max[step];
            }
            sum += penaltyDelta(p, violation(present, p, received[p]), after);
            long excess = isSliced ? 0 : Math.max(0, heads + Math.min(0, least - present.mostBefore(step)));
            deltas[p] += sum + weight[fullest] * (double) excess - (double) (perHeadChanged * Math.min(heads, lowered));
        }
    }

    @Override
    double takeStaged(boolean apply) {
        if (apply) {
            return super.takeStaged(true);
        }
        update();
        int first = stepOf(firstChange);
        long change = 0;
        for (int p = firstChange; p < end; p++) {
            change += changes[p];
            trial.received[stepOf(p)] = received[p] + change;
        }
        int stop = trial.pass(present, first, change == 0 ? stepOf(lastChange) - 1 : line.steps, expected);
        double delta = (double) (perHeadChanged * (trial.changedHeads(stop) - present.changedHeads(stop)));
        if (isSliced || !present.keepsRules(first, stop) || !trial.keepsRules(first, stop)) {
            change = 0;
            for (int p = firstChange; p <= periodOf[stop - 1]; p++) {
                change += changes[p];
                delta += penaltyDelta(p, violation(present, p, received[p]), violation(trial, p, received[p] + change));
            }
        }
        if (targets != null) {
            setLead(trial, targets.trialLead, firstChange, periodOf[stop - 1] + 1);
            delta += targets.stagedDelta(periodOf[stop - 1] + 1);
        }
        clearStaged();
        return delta;
    }

    private void setLead(CumulativeSlaughter slaughter, long[] lead, int from, int to) {
        for (int p = from; p < to; p++) {
            lead[p - start] = lead(slaughter, p);
        }
    }

    /** Returns the heads beyond the rules or the bounds at the end of a period, by which so many have come. */
    private long violation(CumulativeSlaughter slaughter, int period, long heads) {
        if (!isSliced) {
            return slaughter.violation(period - start);
        }
        long ofRules = endsStep(period) ? slaughter.violation(stepOf(period)) : 0;
        return Math.max(ofRules, violation(period, heads - lead(slaughter, period)));
    }

    private long lead(CumulativeSlaughter slaughter, int period) {
        return slaughter.lead(stepsBefore[period - start + 1]);
    }

    /** Returns the step that a period is a part of. */
    private int stepOf(int period) {
        return stepsBefore[period - start];
    }

    private boolean endsStep(int period) {
        return stepsBefore[period - start + 1] > stepOf(period);
    }
}
