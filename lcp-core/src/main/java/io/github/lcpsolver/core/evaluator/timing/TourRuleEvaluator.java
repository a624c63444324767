package io.github.lcpsolver.core.evaluator.timing;

import io.github.lcpsolver.core.evaluator.model.CostModel;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.extend.FleetRule;
import io.github.lcpsolver.core.extend.TourRule;
import io.github.lcpsolver.core.rules.check.OwnRuleChecker;

/** Asks the caller's own rules about a tour. */
final class TourRuleEvaluator {
    private final CostModel costModel;
    private final TourRule[] tourRules;
    private final FleetRule[] fleetRules;
    private final ShiftTourFacts tour;

    TourRuleEvaluator(Instance instance) {
        costModel = instance.costModel;
        tourRules = instance.options.rules().tourRules().toArray(TourRule[]::new);
        fleetRules = instance.options.rules().fleetRules().toArray(FleetRule[]::new);
        tour = new ShiftTourFacts(instance, new Shift(instance, 0, 0), 0);
    }

    /** Adds a tour's excess and its measures to those of its shift, and returns its cost. */
    long evaluate(Shift shift, int turn) {
        tour.select(shift, turn);
        long total = 0;
        for (TourRule rule : tourRules) {
            int excess = rule.excess(tour);
            double cost = rule.cost(tour);
            OwnRuleChecker.requireAnswers(rule.name(), excess, cost);
            shift.violations[Constraint.TOUR_RULE] += excess;
            total += costModel.toUnits(cost);
        }
        for (int rule = 0; rule < fleetRules.length; rule++) {
            shift.measures[rule] += fleetRules[rule].measure(tour);
        }
        return total;
    }
}
