package io.github.lcpsolver.core.evaluator.timing;

import io.github.lcpsolver.core.evaluator.model.CostModel;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.extend.FleetRule;
import io.github.lcpsolver.core.extend.TourRule;
import io.github.lcpsolver.core.rules.check.Commitment;
import io.github.lcpsolver.core.rules.check.OwnRuleChecker;
import java.util.Arrays;

/** Asks the caller's own rules about a tour. */
final class TourRuleEvaluator {
    private final CostModel costModel;
    private final TourRule[] tourRules;
    private final FleetRule[] fleetRules;
    private final ShiftTourFacts tour;

    /** By vehicle and rule: the excess of its tour under way that is too late to mend. */
    private final int[][] unavoidable;

    TourRuleEvaluator(Instance instance) {
        costModel = instance.costModel;
        tourRules = instance.options.rules().tourRules().toArray(TourRule[]::new);
        fleetRules = instance.options.rules().fleetRules().toArray(FleetRule[]::new);
        tour = new ShiftTourFacts(instance, new Shift(instance, 0, 0), 0);
        unavoidable = instance.vehicles.stream()
                .map(vehicle -> instance.options.commitment(vehicle.source))
                .map(own -> Arrays.stream(tourRules)
                        .mapToInt(rule -> unavoidable(rule, own))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** That is the excess which the tour has both as it was planned and without another stop. */
    private static int unavoidable(TourRule rule, Commitment own) {
        return own.state()
                .underWay()
                .filter(underWay -> underWay.carried() > 0)
                .map(underWay -> Math.min(
                        rule.excess(underWay.timed().facts()),
                        rule.excess(own.straight().orElseThrow().facts())))
                .orElse(0);
    }

    /** Adds a tour's excess and its measures to those of its shift, and returns its cost. A closed tour is past. */
    long evaluate(Shift shift, int turn) {
        if (shift.isLoadedAtStart(turn) && shift.bounds.underWay == null) {
            return 0;
        }
        tour.select(shift, turn);
        long total = 0;
        for (int i = 0; i < tourRules.length; i++) {
            TourRule rule = tourRules[i];
            int excess = rule.excess(tour);
            double cost = rule.cost(tour);
            OwnRuleChecker.requireAnswers(rule.name(), excess, cost);
            int excused = shift.isLoadedAtStart(turn) ? unavoidable[shift.vehicle.number][i] : 0;
            shift.violations[Constraint.TOUR_RULE] += Math.max(0, excess - excused);
            total += costModel.toUnits(cost);
        }
        for (int rule = 0; rule < fleetRules.length; rule++) {
            shift.measures[rule] += fleetRules[rule].measure(tour);
        }
        return total;
    }
}
