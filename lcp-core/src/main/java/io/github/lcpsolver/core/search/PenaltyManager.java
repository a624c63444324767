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
    private static final double MOST_STOCK_GRAVITY = 10;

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
    private final double dearest;
    private final double stockGravity;
    private final StockViolations breaches;

    public PenaltyManager(Solution solution, ProximityData geography) {
        this.solution = solution;
        weights = solution.weights;
        dearest = geography.dearest;
        Instance instance = solution.instance;
        stockGravity = stockGravity(instance);
        breaches = new StockViolations(instance);
        initial = new PenaltyWeights(instance);
        double leg = geography.meanRemoteness;
        initial.term[Constraint.LOAD] = leg;
        initial.term[Constraint.OWN] = leg;
        initial.term[Constraint.PRECEDENCE] = 10 * leg;
        initial.term[Constraint.ACCESS] = 10 * leg;
        initial.term[Constraint.DURATION] = leg / 1_000;
        initial.term[Constraint.LATENESS] = leg / 1_000;
        initial.term[Constraint.QUEUE] = leg / 20_000;
        initial.term[Constraint.ABSENT] = 4 * dearest;
        for (int type = 0; type < initial.stock.length; type++) {
            Arrays.fill(initial.stock[type], 0.15 * leg / meanHeads(instance.orders, type));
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
    static double stockGravity(Instance instance) {
        long largest = Arrays.stream(instance.orders.heads)
                .mapToLong(heads -> Arrays.stream(heads).sum())
                .max()
                .orElse(1);
        return Math.min(MOST_STOCK_GRAVITY, ABSENT_GRAVITY / (2.0 * (double) largest * instance.periods.length));
    }

    static double gravity(int term) {
        return switch (term) {
            case Constraint.ABSENT -> ABSENT_GRAVITY;
            case Constraint.DURATION, Constraint.LATENESS, Constraint.QUEUE ->
                ABSENT_GRAVITY / SECONDS_AS_GRAVE_AS_ABSENCE;
            default -> 10 * ABSENT_GRAVITY;
        };
    }

    /** Multiplies the weight of each broken rule by one factor, and that of each kept rule by the other. */
    public void adapt(double rise, double fall) {
        adapt(rise, fall, Double.POSITIVE_INFINITY);
    }

    /** Adapts the weights, and holds each to the ceiling, a multiple of what it was at first. */
    public void adapt(double rise, double fall, double ceiling) {
        for (int term = 0; term < Constraint.COUNT; term++) {
            boolean broken = solution.breach(term) > 0 && !(term == Constraint.ABSENT && solution.absences.defers());
            double weight = Math.min(weights.term[term] * (broken ? rise : fall), ceiling * initial.term[term]);
            double lowest = initial.term[term] * (term == Constraint.ABSENT ? 1 : LOWEST_SHARE);
            weights.term[term] = Math.max(lowest, Math.min(weight, gravity(term) * dearest));
        }
        breaches.count(solution);
        weights.stockChanged();
        for (int type = 0; type < weights.stock.length; type++) {
            double[] stock = weights.stock[type];
            for (int p = 0; p < stock.length; p++) {
                double weight = stock[p] * (breaches.ofAims[type][p] > 0 ? rise : fall);
                boolean aimOnly = breaches.ofAims[type][p] > 0 && breaches.ofRules[type][p] == 0;
                double highest = Math.min(
                        ceiling * STOCK_HEADROOM * initial.stock[type][p],
                        (aimOnly ? AIM_SHARE : 1) * stockGravity * dearest);
                stock[p] = Math.max(initial.stock[type][p] * LOWEST_SHARE, Math.min(weight, highest));
            }
        }
    }
}
