package io.github.lcpsolver.core.evaluator.solution;

import io.github.lcpsolver.core.evaluator.model.CostModel;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.Remainder;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.route.PenaltyWeights;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.extend.FleetRule;
import io.github.lcpsolver.core.rules.check.MeasureTotals;
import io.github.lcpsolver.core.rules.check.OwnRuleChecker;
import io.github.lcpsolver.core.rules.check.TimedTour;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The totals of the caller's {@link FleetRule}s, and what the rules make of them: {@link Constraint#FLEET_RULE}, and a
 * cost.
 */
public final class FleetRuleBalance {
    private final CostModel costModel;
    private final PenaltyWeights weights;
    private final FleetRule[] rules;
    private final MeasureTotals[] totals;

    /** By rule: the excess that is too late to mend. */
    private final int[] unavoidable;

    private boolean isCurrent;
    private long excess;
    private long cost;

    FleetRuleBalance(Instance instance, PenaltyWeights weights) {
        this.weights = weights;
        costModel = instance.costModel;
        rules = instance.options.rules().fleetRules().toArray(FleetRule[]::new);
        OwnRuleChecker checker = new OwnRuleChecker(instance.problem, instance.options.rules());
        Optional<Remainder> remainder = instance.options.remainder();
        List<TimedTour> past = remainder.map(Remainder::pastTours).orElse(List.of());
        totals = Arrays.stream(rules).map(rule -> checker.totals(rule, past)).toArray(MeasureTotals[]::new);
        unavoidable = Arrays.stream(rules)
                .mapToInt(rule -> remainder
                        .map(rest -> checker.unavoidableExcess(rule, rest.present))
                        .orElse(0))
                .toArray();
    }

    long violation() {
        update();
        return excess;
    }

    long cost() {
        update();
        return cost;
    }

    double penalty() {
        return weights.ofConstraint[Constraint.FLEET_RULE] * (double) violation();
    }

    /** Returns the cost and the penalty together, which is the most that a change can save. */
    public double penalizedCost() {
        return rules.length == 0 ? 0 : (double) cost() + penalty();
    }

    /** Returns the change in that if one state of a shift took the place of another. */
    public double delta(Shift from, Shift to) {
        if (rules.length == 0) {
            return 0;
        }
        double before = penalizedCost();
        long excessBefore = excess;
        long costBefore = cost;
        replace(from, to);
        double after = penalizedCost();
        replace(to, from);
        isCurrent = true;
        excess = excessBefore;
        cost = costBefore;
        return after - before;
    }

    /** Books that change. */
    void replace(Shift from, Shift to) {
        for (int rule = 0; rule < rules.length; rule++) {
            totals[rule].add(from.vehicle.number, from.day, to.measures[rule] - from.measures[rule]);
            isCurrent &= to.measures[rule] == from.measures[rule];
        }
    }

    private void update() {
        if (!isCurrent) {
            isCurrent = true;
            excess = 0;
            cost = 0;
            for (int rule = 0; rule < rules.length; rule++) {
                int ofRule = rules[rule].excess(totals[rule]);
                double amount = rules[rule].cost(totals[rule]);
                OwnRuleChecker.requireAnswers(rules[rule].name(), ofRule, amount);
                excess += Math.max(0, ofRule - unavoidable[rule]);
                cost += costModel.toUnits(amount);
            }
        }
    }
}
