package io.github.lcpsolver.core.inventory;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.core.model.AbattoirData;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.route.PenaltyWeights;
import io.github.lcpsolver.core.slaughter.CumulativeSlaughter;
import io.github.lcpsolver.core.slaughter.SlaughterLine;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The balance of a line whose head counts may be chosen. The counts are no part of a solution: each delta is worked out
 * for the counts that suit the changed deliveries, by a pass of {@link CumulativeSlaughter}, and includes their cost.
 * The targets of a steady stock or a reserve are those of the planned counts, moved by the lead of the chosen ones.
 */
final class FlexibleLineBalance extends LineBalance {
    private final SlaughterLine line;
    private final boolean hasTargets;

    /** All further arrays count from the first period. The step that a period ends, or -1. */
    private final int[] stepOf;

    /** For the present deliveries: the state before each period and after the last, and the cost from there on. */
    private final CumulativeSlaughter[] before;

    private final double[] costFrom;
    private final long[] violations;
    private final long[] ruleViolations;

    private final CumulativeSlaughter state;
    /** Of the period that was last passed. */
    private long lastViolation;

    private long lastRuleViolation;
    private long lastChangeCost;

    FlexibleLineBalance(
            Instance instance,
            AbattoirData abattoir,
            int type,
            PenaltyWeights weights,
            long[] received,
            long[] changes) {
        super(instance, abattoir, type, weights, received, changes);
        line = requireNonNull(instance.stockRules.flexibleLines[type][abattoir.number]);
        hasTargets = instance.options.hasStockTargets();
        int periods = end - start;
        stepOf = new int[periods];
        for (int i = 0, step = 0; i < periods; i++) {
            stepOf[i] = instance.periods[start + i].endsStep() ? step++ : -1;
        }
        before = Stream.generate(() -> new CumulativeSlaughter(line))
                .limit(periods + 1L)
                .toArray(CumulativeSlaughter[]::new);
        costFrom = new double[periods + 1];
        violations = new long[periods];
        ruleViolations = new long[periods];
        state = new CumulativeSlaughter(line);
    }

    @Override
    long violation(int period) {
        update();
        return violations[period - start];
    }

    @Override
    long ruleViolation(int period) {
        update();
        return ruleViolations[period - start];
    }

    @Override
    long stock(int period) {
        update();
        return super.stock(period) - before[period - start + 1].lead();
    }

    @Override
    long[] slaughterCounts() {
        return CumulativeSlaughter.counts(
                line,
                IntStream.range(start, end)
                        .filter(p -> stepOf[p - start] >= 0)
                        .mapToLong(p -> received[p])
                        .toArray());
    }

    @Override
    void update() {
        if (isCurrent) {
            return;
        }
        isCurrent = true;
        changeCost = 0;
        state.set(before[0]);
        for (int i = 0; i < stepOf.length; i++) {
            costFrom[i] = pass(i, 0);
            before[i + 1].set(state);
            violations[i] = lastViolation;
            ruleViolations[i] = lastRuleViolation;
            changeCost += lastChangeCost;
        }
        for (int i = stepOf.length - 1; i >= 0; i--) {
            costFrom[i] += costFrom[i + 1];
        }
        penalty = costFrom[0];
    }

    /**
     * An exact delta needs a pass for each period. This estimate is by the bounds that hold for any choice of counts,
     * leaves out the cost of changing them, and is seldom too high.
     */
    @Override
    void addArrivalDeltas(int heads, double[] deltas) {
        update();
        double sum = 0;
        for (int p = end - 1; p >= start; p--) {
            long lead = hasTargets ? before[p - start + 1].lead() : 0;
            sum += penaltyDelta(p, violations[p - start], violation(p, received[p] + heads - lead));
            deltas[p] += sum;
        }
    }

    @Override
    double takeStaged(boolean apply) {
        if (apply) {
            return super.takeStaged(true);
        }
        update();
        int i = firstChange - start;
        state.set(before[i]);
        double delta = -costFrom[i];
        long change = 0;
        for (; i < stepOf.length && (start + i <= lastChange || change != 0 || !state.isSameAs(before[i])); i++) {
            change += changes[start + i];
            changes[start + i] = 0;
            delta += pass(i, change);
        }
        firstChange = Integer.MAX_VALUE;
        lastChange = -1;
        return delta + costFrom[i];
    }

    /** Takes the state through a period, by whose end so many more heads have come, and returns the period's cost. */
    private double pass(int i, long change) {
        long heads = received[start + i] + change;
        boolean endsStep = stepOf[i] >= 0;
        lastRuleViolation = endsStep ? state.advance(stepOf[i], heads, expected) : 0;
        lastChangeCost = endsStep ? state.changedHeads * instance.costModel.perHeadChanged : 0;
        lastViolation = hasTargets
                ? Math.max(lastRuleViolation, violation(start + i, heads - state.lead()))
                : lastRuleViolation;
        return penalty(start + i, lastViolation) + (double) lastChangeCost;
    }
}
