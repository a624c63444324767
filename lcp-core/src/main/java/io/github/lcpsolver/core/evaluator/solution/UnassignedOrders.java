package io.github.lcpsolver.core.evaluator.solution;

import io.github.lcpsolver.core.evaluator.inventory.InventoryBalance;
import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.route.PenaltyWeights;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The orders of a solution that are in no tour. An optional one costs its skip cost. A mandatory one is penalized by
 * the weight of {@link Constraint#UNASSIGNED}.
 */
public final class UnassignedOrders {
    /** Animals on a vehicle that has broken down count as so many orders, so that they are fetched however late. */
    private static final int STRANDED_ORDERS = 10_000;

    private final Instance instance;
    private final PenaltyWeights weights;
    private final InventoryBalance inventory;

    /** All orders, the unassigned ones first. */
    private final int[] orders;

    private final int[] positionOf;

    /** By order: the abattoir that it goes to or, if it is unassigned, is meant for. */
    private final AbattoirData[] destination;

    /** Each change of a destination since the last commit: the order, and its abattoir before. */
    private final IntArrayList redirections = new IntArrayList();

    private final boolean[] isExpected;

    private int count;
    int mandatory;
    long skipCost;

    /** Begins with all orders unassigned, each meant for its nearest abattoir. */
    UnassignedOrders(Instance instance, PenaltyWeights weights, InventoryBalance inventory) {
        this.instance = instance;
        this.weights = weights;
        this.inventory = inventory;
        orders = IntStream.range(0, instance.orders.count).toArray();
        positionOf = orders.clone();
        destination = Arrays.stream(instance.nearest.near).map(near -> near[0]).toArray(AbattoirData[]::new);
        isExpected = new boolean[orders.length];
        IntStream.range(0, orders.length).forEach(this::add);
    }

    public int count() {
        return count;
    }

    /** Returns one of the unassigned orders. */
    public int order(int which) {
        return orders[which];
    }

    /** Returns the skip cost or the penalty of an order for being in no tour. */
    public double costOf(int order) {
        return instance.orders.optional[order]
                ? (double) instance.skipCost(order)
                : weights.ofConstraint[Constraint.UNASSIGNED] * importance(order);
    }

    private int importance(int order) {
        return instance.orders.stranded[order] ? STRANDED_ORDERS : 1;
    }

    public boolean isExpected(int order) {
        return isExpected[order];
    }

    /** Says whether the inventory is to expect an unassigned order, as it should while that waits to be reinserted. */
    public void setExpected(int order, boolean expected) {
        if (isExpected[order] != expected) {
            isExpected[order] = expected;
            inventory.expect(instance.orders.heads[order], destination[order], expected ? 1 : -1);
        }
    }

    /** Names the abattoir that an order is meant for. */
    public void redirect(int order, AbattoirData abattoir) {
        if (destination[order] != abattoir) {
            redirections.add(order);
            redirections.add(destination[order].number);
            setDestination(order, abattoir);
        }
    }

    AbattoirData destination(int order) {
        return destination[order];
    }

    double penalty() {
        return weights.ofConstraint[Constraint.UNASSIGNED] * mandatory;
    }

    void add(int order) {
        moveTo(order, count++);
        account(order, 1);
    }

    void remove(int order) {
        moveTo(order, --count);
        account(order, -1);
    }

    /** Adds an order to the costs and the penalties, or subtracts it if the sign is -1. */
    private void account(int order, int sign) {
        if (instance.orders.optional[order]) {
            skipCost += sign * instance.skipCost(order);
        } else {
            mandatory += sign * importance(order);
        }
    }

    void commit() {
        redirections.clear();
    }

    /** Restores the destinations. The solution restores which orders are unassigned. */
    void rollBack() {
        while (!redirections.isEmpty()) {
            AbattoirData before = instance.abattoirs.get(redirections.popInt());
            setDestination(redirections.popInt(), before);
        }
    }

    private void setDestination(int order, AbattoirData abattoir) {
        boolean expected = isExpected[order];
        setExpected(order, false);
        destination[order] = abattoir;
        setExpected(order, expected);
    }

    private void moveTo(int order, int position) {
        int other = orders[position];
        orders[positionOf[order]] = other;
        positionOf[other] = positionOf[order];
        orders[position] = order;
        positionOf[order] = position;
    }
}
