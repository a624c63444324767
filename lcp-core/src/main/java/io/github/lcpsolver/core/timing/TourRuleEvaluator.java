package io.github.lcpsolver.core.timing;

import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.extend.TourFacts;
import io.github.lcpsolver.core.extend.TourRule;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.route.Shift;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;

/** Asks the caller's {@link TourRule}s about a tour. */
final class TourRuleEvaluator implements TourFacts {
    private final Instance instance;
    private final List<TourRule> rules;
    private Shift shift;
    private int turn;

    TourRuleEvaluator(Instance instance) {
        this.instance = instance;
        rules = instance.options.tourRules();
        shift = new Shift(instance, 0, 0);
    }

    /** Adds a tour's excess to the violations of its shift, and returns its cost. */
    long evaluate(Shift inShift, int atTurn) {
        shift = inShift;
        turn = atTurn;
        long total = 0;
        for (int i = 0; i < rules.size(); i++) {
            int excess = rules.get(i).excess(this);
            double cost = rules.get(i).cost(this);
            if (excess < 0 || !(cost >= 0)) {
                throw new IllegalStateException("The rule " + rules.get(i).name() + " gave an excess of " + excess
                        + " and a cost of " + cost + ". Both must be 0 or more.");
            }
            shift.violations[Constraint.TOUR_RULE] += excess;
            total += instance.costModel.toUnits(cost);
        }
        return total;
    }

    @Override
    public Vehicle vehicle() {
        return shift.vehicle.source;
    }

    @Override
    public LocalDate date() {
        return instance.date(shift.day);
    }

    @Override
    public Abattoir abattoir() {
        return shift.abattoir(turn).source;
    }

    @Override
    public int size() {
        return shift.routes[turn].size;
    }

    @Override
    public Order order(int stop) {
        return instance.orders.list.get(orderAt(stop));
    }

    @Override
    public Farm farm(int stop) {
        return instance.orders.farms.get(orderAt(stop));
    }

    private int orderAt(int stop) {
        return shift.routes[turn].stops[Objects.checkIndex(stop, size())];
    }
}
