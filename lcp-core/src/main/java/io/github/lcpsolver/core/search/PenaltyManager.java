package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.check.Robustness;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.ProximityData;
import io.github.lcpsolver.core.model.SearchParameters;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.route.PenaltyWeights;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.solution.StockViolations;
import io.github.lcpsolver.core.solution.UnassignedOrders;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/**
 * Adapts all penalty weights of a solution, by the rule w ← clamp(w × (violated ? increase : decrease), floor, cap).
 * There is a weight for each {@link Constraint}, and one for the stock of each type in each period, so that one tight
 * day does not raise the weights of the others. While orders are deferred, each has a weight too, which never
 * decreases.
 *
 * <p>No weight exceeds its {@link Severity} × the largest cost of a leg or an order. So where no valid plan exists, the
 * search ends up ranking violations as the {@link Incumbent} does.
 */
public final class PenaltyManager {
    /** The initial weights of stock are low, so their ceiling is this many times higher. */
    private static final double STOCK_CEILING_FACTOR = 3;

    /** For {@link #balance()}: the references as multiples of the initial weights, and how fast weights shrink. */
    private static final double REFERENCE_FACTOR = 3;

    private static final double STOCK_REFERENCE_FACTOR = 20;
    private static final double SHRINK_EXPONENT = 0.1;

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

    /** By order. */
    private final long[] deferralWeights;

    /** Whether there are planned head counts to keep to, which have not proved hard to keep. */
    private boolean mayKeepPlannedCounts;

    /** Gives the solution its initial weights. */
    public PenaltyManager(Solution solution, ProximityData proximity) {
        this.solution = solution;
        this.proximity = proximity;
        instance = solution.instance;
        weights = solution.weights;
        stock = new StockViolations(instance);
        robustness = new RobustnessWeights(solution, proximity);
        maxStockWeight = Severity.ofStock(instance) * proximity.maxItemCost;
        deferralWeights = new long[instance.orders.count];
        mayKeepPlannedCounts = instance.plannedStock.isPresent();
        double remoteness = instance.nearest.meanRemoteness;
        initial[Constraint.LOAD] = remoteness;
        initial[Constraint.TOUR_RULE] = remoteness;
        initial[Constraint.FLEET_RULE] = remoteness;
        initial[Constraint.PRECEDENCE] = 4 * remoteness;
        initial[Constraint.ACCESS] = 4 * remoteness;
        initial[Constraint.DURATION] = remoteness / 1_000;
        initial[Constraint.LATENESS] = remoteness / 1_000;
        initial[Constraint.WEEK_DRIVING] = remoteness / 3_000;
        initial[Constraint.QUEUE] = remoteness / 20_000;
        initial[Constraint.UNASSIGNED] = 4 * proximity.maxItemCost;
        System.arraycopy(initial, 0, weights.ofConstraint, 0, initial.length);
        initialStock = new double[weights.ofStock.length];
        meanHeads = IntStream.range(0, initialStock.length)
                .mapToDouble(this::meanHeads)
                .toArray();
        for (int type = 0; type < initialStock.length; type++) {
            initialStock[type] = 0.3 * remoteness / meanHeads[type];
        }
        resetStockWeights();
    }

    /** Updates the weights, with no cap but that of their severities. */
    public void update(double increase, double decrease) {
        update(increase, decrease, Double.POSITIVE_INFINITY);
    }

    /** Updates the weights, and caps each at the ceiling × its initial value too. */
    public void update(double increase, double decrease, double ceiling) {
        Arrays.fill(weights.stockSurcharge, 0);
        update((weight, reference) -> weight * increase, decrease, instance.parameters.minWeightFactor, ceiling);
        robustness.update(stock, increase, decrease);
    }

    /**
     * Updates the weights for a tight problem, where some constraint is always violated. A violated one's weight grows
     * by step × √(weight × reference), so that none outruns the others, and all shrink while the penalties add up to
     * more than a limit, so that the temperature can still overcome them.
     */
    public void balance() {
        SearchParameters parameters = instance.parameters;
        double total = solution.penalizedCost()
                - (double) (solution.cost() + solution.timetableCost() + solution.inventory.changeCost());
        Arrays.setAll(weights.stockSurcharge, type -> Math.round(parameters.tightStockSurcharge * meanHeads[type]));
        double limit = parameters.tightPenaltyTotal * instance.nearest.meanRemoteness;
        double scale = total > limit ? StrictMath.pow(limit / total, SHRINK_EXPONENT) : 1;
        update(
                (weight, reference) -> scale * (weight + parameters.tightPenaltyStep * Math.sqrt(weight * reference)),
                scale * parameters.tightPenaltyDecrease,
                parameters.tightMinWeightFactor,
                Double.POSITIVE_INFINITY);
        robustness.update(stock, parameters.maxPenaltyIncrease, parameters.tightPenaltyDecrease);
    }

    /** The increase gives the new weight of a violated constraint, from the old one and a reference of its kind. */
    private void update(DoubleBinaryOperator increase, double decrease, double floor, double ceiling) {
        for (int constraint = 0; constraint < Constraint.COUNT; constraint++) {
            if (constraint == Constraint.RESERVE) {
                continue;
            }
            boolean ofUnassigned = constraint == Constraint.UNASSIGNED;
            boolean violated =
                    solution.violation(constraint) > 0 && !(ofUnassigned && solution.unassigned.isDeferring());
            double weight = weights.ofConstraint[constraint];
            weights.ofConstraint[constraint] = clamp(
                    violated
                            ? increase.applyAsDouble(weight, REFERENCE_FACTOR * initial[constraint])
                            : weight * decrease,
                    initial[constraint] * (ofUnassigned ? 1 : floor),
                    Math.min(ceiling * initial[constraint], Severity.of(constraint) * proximity.maxItemCost));
        }
        stock.count(solution);
        for (int type = 0; type < initialStock.length; type++) {
            for (int period = 0; period < instance.periods.length; period++) {
                boolean violated = stock.isViolated[type][period];
                double weight = weights.ofStock[type][period];
                weights.ofStock[type][period] = clamp(
                        violated
                                ? increase.applyAsDouble(weight, STOCK_REFERENCE_FACTOR * initialStock[type])
                                : weight * decrease,
                        initialStock[type] * floor,
                        Math.min(ceiling * STOCK_CEILING_FACTOR * initialStock[type], maxStockWeight));
            }
        }

        weights.stockChanged();
    }

    /**
     * Lets the weights of the {@link Robustness} rise from 0, which they should not before a valid plan is known. Late
     * in a cycle they are not to decrease, so that the search keeps what it has gained.
     */
    public void seekRobustness(boolean allowDecrease) {
        robustness.activate(allowDecrease);
    }

    /**
     * Starts, continues or ends deferral, under which a mandatory order may stay out of the plan at a low weight. A
     * full tour can then exchange an order for a better one before the first has another place. Each call raises the
     * weights of the orders that are out.
     */
    public void updateDeferral(boolean defer) {
        UnassignedOrders unassigned = solution.unassigned;
        if (defer && !unassigned.isDeferring()) {
            resetDeferralWeights();
        } else if (defer) {
            for (int i = 0; i < unassigned.count(); i++) {
                double raised = (double) deferralWeights[unassigned.order(i)] * instance.parameters.deferralIncrease;
                deferralWeights[unassigned.order(i)] = (long) Math.min(Math.ceil(raised), 100 * proximity.maxItemCost);
            }
        }
        unassigned.defer(defer ? deferralWeights : null);
    }

    /**
     * Starts, continues or ends keeping to the planned head counts. A high stock weight shows that other counts are
     * needed or would pay, and ends it for good.
     */
    public void updatePlannedCounts(boolean keep) {
        if (solution.inventory.keepsPlannedCounts()) {
            mayKeepPlannedCounts &= IntStream.range(0, initialStock.length)
                    .allMatch(type -> Arrays.stream(weights.ofStock[type])
                            .allMatch(weight ->
                                    weight < instance.parameters.plannedCountsMaxWeightFactor * initialStock[type]));
        } else if (keep && mayKeepPlannedCounts) {
            resetStockWeights();
        }
        solution.inventory.keepPlannedCounts(keep && mayKeepPlannedCounts);
    }

    /**
     * Makes the costs of two solutions comparable. If one has given up the planned head counts, so does the other. If
     * both defer orders, both get the higher weight of each order.
     */
    public void shareWith(PenaltyManager other) {
        mayKeepPlannedCounts &= other.mayKeepPlannedCounts;
        other.mayKeepPlannedCounts = mayKeepPlannedCounts;
        if (solution.unassigned.isDeferring() && other.solution.unassigned.isDeferring()) {
            Arrays.setAll(deferralWeights, order -> Math.max(deferralWeights[order], other.deferralWeights[order]));
            System.arraycopy(deferralWeights, 0, other.deferralWeights, 0, deferralWeights.length);
            solution.unassigned.defer(deferralWeights);
            other.solution.unassigned.defer(other.deferralWeights);
        }
    }

    /** Weight = 1.5 × the order's share of a tour = 1.5 × (round trip × (0.1 + share of the volume) + farm spacing). */
    private void resetDeferralWeights() {
        double volumeOfATour =
                Math.max(1, Arrays.stream(instance.volume).asDoubleStream().sum() / Math.max(1, solution.tours()));
        Arrays.setAll(deferralWeights, order -> {
            double share = 0.1 + (double) instance.volume[order] / volumeOfATour;
            return 1 + (long) (1.5 * (2.0 * instance.nearest.remoteness[order] * share + proximity.meanFarmSpacing));
        });
    }

    private void resetStockWeights() {
        for (int type = 0; type < initialStock.length; type++) {
            Arrays.fill(weights.ofStock[type], initialStock[type]);
        }
        weights.stockChanged();
    }

    private double meanHeads(int type) {
        return Arrays.stream(proximity.ordersOfType[type])
                .map(order -> instance.orders.heads[order][type])
                .average()
                .orElse(1);
    }

    private static double clamp(double weight, double floor, double cap) {
        return Math.max(floor, Math.min(weight, cap));
    }
}
