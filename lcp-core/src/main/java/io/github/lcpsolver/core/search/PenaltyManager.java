package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.OrderData;
import io.github.lcpsolver.core.model.ProximityData;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.route.PenaltyWeights;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.solution.StockViolations;
import java.util.Arrays;

/**
 * Adapts the weights of the penalties: each rises while its own rule is broken, and falls while it is kept. Stock has a
 * weight for each type and period, so that one tight day does not stiffen the whole week.
 *
 * <p>A weight stops rising at its term's <em>gravity</em> times the dearest leg or order. So where no valid plan
 * exists, the search ends up with the order of evils by which {@link Incumbent} ranks: a stock breach before an order
 * left out, and that before a tour that breaks a rule.
 */
public final class PenaltyManager {
    private static final double MAX_STOCK_GRAVITY = 10;

    private static final double ABSENT_GRAVITY = 1e5;
    private static final double SECONDS_AS_GRAVE_AS_ABSENCE = 60;
    private static final double LOWEST_SHARE = 0.25;

    /** The first weights of stock are low, so their ceiling is this many times higher. */
    private static final double STOCK_HEADROOM = 3;

    /** The gravity of what the brief asks of the stock, as a share of what the rules ask. */
    private static final double AIM_SHARE = 0.01;

    private final Solution solution;
    private final PenaltyWeights weights;
    private final PenaltyWeights initial;
    private final double maxItemCost;
    private final double stockSeverity;
    private final StockViolations violations;

    public PenaltyManager(Solution solution, ProximityData proximity) {
        this.solution = solution;
        weights = solution.weights;
        maxItemCost = proximity.maxItemCost;
        Instance instance = solution.instance;
        stockSeverity = stockSeverity(instance);
        violations = new StockViolations(instance);
        initial = new PenaltyWeights(instance);
        double leg = proximity.meanRemoteness;
        initial.ofConstraint[Constraint.LOAD] = leg;
        initial.ofConstraint[Constraint.TOUR_RULE] = leg;
        initial.ofConstraint[Constraint.PRECEDENCE] = 10 * leg;
        initial.ofConstraint[Constraint.ACCESS] = 10 * leg;
        initial.ofConstraint[Constraint.DURATION] = leg / 1_000;
        initial.ofConstraint[Constraint.LATENESS] = leg / 1_000;
        initial.ofConstraint[Constraint.QUEUE] = leg / 20_000;
        initial.ofConstraint[Constraint.UNASSIGNED] = 4 * maxItemCost;
        for (int type = 0; type < initial.ofStock.length; type++) {
            Arrays.fill(initial.ofStock[type], 0.15 * leg / meanHeads(instance.orders, type));
        }
        weights.set(initial);
    }

    private static double meanHeads(OrderData orders, int type) {
        return Arrays.stream(orders.heads)
                .mapToInt(heads -> heads[type])
                .filter(heads -> heads > 0)
                .average()
                .orElse(1);
    }

    /** Returns the gravity of one head in one period: so small that no order's absence can pay for itself in stock. */
    static double stockSeverity(Instance instance) {
        long largest = Arrays.stream(instance.orders.heads)
                .mapToLong(heads -> Arrays.stream(heads).sum())
                .max()
                .orElse(1);
        return Math.min(MAX_STOCK_GRAVITY, ABSENT_GRAVITY / (2.0 * (double) largest * instance.periods.length));
    }

    static double severity(int constraint) {
        return switch (constraint) {
            case Constraint.UNASSIGNED -> ABSENT_GRAVITY;
            case Constraint.DURATION, Constraint.LATENESS, Constraint.QUEUE ->
                ABSENT_GRAVITY / SECONDS_AS_GRAVE_AS_ABSENCE;
            default -> 10 * ABSENT_GRAVITY;
        };
    }

    /** Multiplies the weight of each broken rule by one factor, and that of each kept rule by the other. */
    public void update(double rise, double fall) {
        update(rise, fall, Double.POSITIVE_INFINITY);
    }

    /** Adapts the weights, and holds each to the ceiling, a multiple of what it was at first. */
    public void update(double rise, double fall, double ceiling) {
        for (int constraint = 0; constraint < Constraint.COUNT; constraint++) {
            boolean broken = solution.violation(constraint) > 0
                    && !(constraint == Constraint.UNASSIGNED && solution.unassigned.isDeferring());
            double weight = Math.min(
                    weights.ofConstraint[constraint] * (broken ? rise : fall),
                    ceiling * initial.ofConstraint[constraint]);
            double lowest = initial.ofConstraint[constraint] * (constraint == Constraint.UNASSIGNED ? 1 : LOWEST_SHARE);
            weights.ofConstraint[constraint] = Math.max(lowest, Math.min(weight, severity(constraint) * maxItemCost));
        }
        violations.count(solution);
        weights.stockChanged();
        for (int type = 0; type < weights.ofStock.length; type++) {
            double[] stock = weights.ofStock[type];
            for (int p = 0; p < stock.length; p++) {
                double weight = stock[p] * (violations.ofTargets[type][p] > 0 ? rise : fall);
                boolean aimOnly = violations.ofTargets[type][p] > 0 && violations.ofRules[type][p] == 0;
                double highest = Math.min(
                        ceiling * STOCK_HEADROOM * initial.ofStock[type][p],
                        (aimOnly ? AIM_SHARE : 1) * stockSeverity * maxItemCost);
                stock[p] = Math.max(initial.ofStock[type][p] * LOWEST_SHARE, Math.min(weight, highest));
            }
        }
    }
}
