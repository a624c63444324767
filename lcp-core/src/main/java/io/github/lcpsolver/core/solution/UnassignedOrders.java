package io.github.lcpsolver.core.solution;

import io.github.lcpsolver.core.inventory.InventoryBalance;
import io.github.lcpsolver.core.model.AbattoirData;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.route.PenaltyWeights;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The orders of a solution that are in no tour, and what that costs. One that must be collected is <em>missing</em>.
 * All missing orders cost the same high penalty, unless they are <em>deferred</em>: then each has a price of its own,
 * and the {@link InventoryBalance} goes on expecting its animals.
 */
public final class UnassignedOrders {
    private final Instance instance;
    private final PenaltyWeights weights;
    private final InventoryBalance inventory;
    private final AbattoirData[] abattoirOf;

    /** All orders, the absent ones first. */
    private final int[] orders;

    private final int[] positionOf;
    private int count;
    private int mandatory;
    private long skipCost;
    private long @Nullable [] deferralWeights;
    private long deferredPenalty;

    /** Begins with all orders absent. */
    UnassignedOrders(Instance instance, PenaltyWeights weights, InventoryBalance inventory) {
        this.instance = instance;
        this.weights = weights;
        this.inventory = inventory;
        count = instance.orders.count;
        abattoirOf = Arrays.stream(instance.nearest.near)
                .map(abattoirs -> abattoirs[0])
                .toArray(AbattoirData[]::new);
        orders = IntStream.range(0, count).toArray();
        positionOf = orders.clone();
        accountAll(1);
    }

    public int count() {
        return count;
    }

    /** Returns one of the absent orders. */
    public int order(int which) {
        return orders[which];
    }

    /** Returns what it costs that an order is in no tour. */
    public double costOf(int order) {
        if (instance.orders.optional[order]) {
            return (double) instance.skipCost(order);
        }
        return deferralWeights == null ? weights.ofConstraint[Constraint.UNASSIGNED] : (double) deferralWeights[order];
    }

    /** Defers missing orders from now on, at a copy of these prices. With null, none is deferred. */
    public void defer(long @Nullable [] newWeights) {
        accountAll(-1);
        deferralWeights = newWeights == null ? null : newWeights.clone();
        accountAll(1);
    }

    public boolean isDeferring() {
        return deferralWeights != null;
    }

    /** Returns whether the ledger expects an order whenever it is absent. */
    public boolean isDeferring(int order) {
        return isDeferring() && !instance.orders.optional[order];
    }

    /** Names the abattoir that an absent order is meant for. */
    public void redirect(int order, AbattoirData abattoir) {
        account(order, -1);
        abattoirOf[order] = abattoir;
        account(order, 1);
    }

    AbattoirData abattoirOf(int order) {
        return abattoirOf[order];
    }

    int mandatory() {
        return mandatory;
    }

    long skipCost() {
        return skipCost;
    }

    double penalty() {
        return isDeferring() ? (double) deferredPenalty : weights.ofConstraint[Constraint.UNASSIGNED] * mandatory;
    }

    void add(int order) {
        moveTo(order, count++);
        account(order, 1);
    }

    void remove(int order, AbattoirData destination) {
        moveTo(order, --count);
        account(order, -1);
        abattoirOf[order] = destination;
    }

    private void accountAll(int sign) {
        for (int i = 0; i < count; i++) {
            account(orders[i], sign);
        }
    }

    private void account(int order, int sign) {
        if (instance.orders.optional[order]) {
            skipCost += sign * instance.skipCost(order);
            return;
        }
        mandatory += sign;
        if (deferralWeights != null) {
            deferredPenalty += sign * deferralWeights[order];
            inventory.expect(instance.orders.heads[order], abattoirOf[order], sign);
        }
    }

    private void moveTo(int order, int place) {
        int other = orders[place];
        orders[positionOf[order]] = other;
        positionOf[other] = positionOf[order];
        orders[place] = order;
        positionOf[order] = place;
    }
}
