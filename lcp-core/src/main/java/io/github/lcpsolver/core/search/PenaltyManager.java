package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.ProximityData;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.route.PenaltyWeights;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.evaluator.solution.StockViolations;
import java.util.Arrays;

/**
 * Raises the penalty weight of what a solution violates, and lowers the others. There is a weight for each
 * {@link Constraint}, and one for the stock of each type in each period, so that one tight day does not raise the
 * weights of the others.
 *
 * <p>No weight exceeds its {@link Severity} × the largest cost of a leg or an order. So where no valid plan exists, the
 * search ends up ranking violations as the {@link Incumbent} does.
 */
public final class PenaltyManager {
    /** The least weight, and that at which a step is a plain factor, as multiples of the initial one. */
    private static final double FLOOR = 0.25;

    private static final double REFERENCE = 6;

    private final Solution solution;
    private final Instance instance;
    private final ProximityData proximity;
    private final PenaltyWeights weights;
    private final double[] initial = new double[Constraint.COUNT];

    /** By type. */
    private final double[] initialStock;

    private final double[] meanHeads;
    private final double maxStockWeight;
    private final StockViolations stock;
    private final RobustnessWeights robustness;

    /** Gives the solution its initial weights. */
    public PenaltyManager(Solution solution, ProximityData proximity) {
        this.solution = solution;
        this.proximity = proximity;
        instance = solution.instance;
        weights = solution.weights;
        stock = new StockViolations(instance);
        robustness = new RobustnessWeights(solution, proximity);
        maxStockWeight = Severity.ofStock(instance) * proximity.maxItemCost;

        double remoteness = instance.nearest.meanRemoteness;
        double meanKg = Arrays.stream(instance.orders.weightKg).average().orElse(0);
        Arrays.setAll(initial, constraint -> switch (constraint) {
            case Constraint.PAYLOAD -> remoteness / Math.max(1, meanKg);
            case Constraint.PENS, Constraint.PRECEDENCE, Constraint.ACCESS -> 4 * remoteness;
            case Constraint.DURATION, Constraint.LATENESS, Constraint.WEEK_DRIVING -> remoteness / 1_000;
            case Constraint.QUEUE -> remoteness / 20_000;
            case Constraint.UNASSIGNED -> 4 * proximity.maxItemCost;
            case Constraint.RESERVE -> 0;
            default -> remoteness;
        });
        System.arraycopy(initial, 0, weights.ofConstraint, 0, initial.length);
        meanHeads = new double[weights.ofStock.length];
        initialStock = new double[meanHeads.length];
        for (int type = 0; type < meanHeads.length; type++) {
            meanHeads[type] = meanHeads(type);
            initialStock[type] = 0.3 * remoteness / meanHeads[type];
            Arrays.fill(weights.ofStock[type], initialStock[type]);
        }
        weights.stockChanged();
    }

    /** Multiplies each weight by the increase if its constraint is violated, and else by the decrease. */
    public void update(double increase, double decrease) {
        update(0, increase, decrease, Double.POSITIVE_INFINITY);
    }

    /**
     * Does the same, and adds step × √(weight × reference) to a violated one, so that none outruns the others. While
     * the penalties add up to more than a limit, all weights shrink, so that the temperature can still overcome them.
     */
    void update(double step, double increase, double decrease, double limit) {
        double total = solution.penalizedCost()
                - (double) (solution.cost() + solution.timetableCost() + solution.inventory.changeCost());
        double scale = total > limit ? StrictMath.pow(limit / total, step) : 1;
        for (int constraint = 0; constraint < Constraint.COUNT; constraint++) {
            if (constraint != Constraint.RESERVE) {
                double weight = weights.ofConstraint[constraint];
                weight = solution.violation(constraint) > 0
                        ? raised(weight, initial[constraint], step, increase)
                        : weight * decrease;
                weights.ofConstraint[constraint] = Math.max(
                        initial[constraint] * (constraint == Constraint.UNASSIGNED ? 1 : FLOOR),
                        Math.min(scale * weight, Severity.of(constraint) * proximity.maxItemCost));
            }
        }
        stock.count(solution);
        for (int type = 0; type < initialStock.length; type++) {
            double[] ofType = weights.ofStock[type];
            for (int period = 0; period < ofType.length; period++) {
                double weight = stock.isViolated[type][period]
                        ? raised(ofType[period], initialStock[type], step, increase)
                        : ofType[period] * decrease;
                ofType[period] = Math.max(initialStock[type] * FLOOR, Math.min(scale * weight, maxStockWeight));
            }
        }
        weights.stockChanged();
        robustness.update(stock, increase + step, decrease);
    }

    private static double raised(double weight, double initialWeight, double step, double increase) {
        return weight * increase + step * Math.sqrt(weight * REFERENCE * initialWeight);
    }

    /** Charges a period that breaks its stock bounds at all the heads of so many mean orders more. */
    void setStockSurcharge(double orders) {
        Arrays.setAll(weights.stockSurcharge, type -> Math.round(orders * meanHeads[type]));
        weights.stockChanged();
    }

    /**
     * Lets the weights of the robustness rise from 0, which they should not before a valid plan is known. Late in a
     * cycle they are not to decrease, so that the search keeps what it has gained.
     */
    public void seekRobustness(boolean allowDecrease) {
        robustness.activate(allowDecrease);
    }

    private double meanHeads(int type) {
        return Arrays.stream(instance.orders.heads)
                .mapToInt(byType -> byType[type])
                .filter(heads -> heads > 0)
                .average()
                .orElse(1);
    }
}
