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
    private final InventoryBalance ledger;
    private final AbattoirData[] siteOf;

    /** All orders, the absent ones first. */
    private final int[] roll;

    private final int[] placeInRoll;
    private int count;
    private int missing;
    private long skipExpense;
    private long @Nullable [] prices;
    private long deferredPrice;

    /** Begins with all orders absent. */
    UnassignedOrders(Instance instance, PenaltyWeights weights, InventoryBalance ledger) {
        this.instance = instance;
        this.weights = weights;
        this.ledger = ledger;
        count = instance.orders.count;
        siteOf = Arrays.stream(instance.catchment.nearSites)
                .map(sites -> sites[0])
                .toArray(AbattoirData[]::new);
        roll = IntStream.range(0, count).toArray();
        placeInRoll = roll.clone();
        bookAll(1);
    }

    public int count() {
        return count;
    }

    /** Returns one of the absent orders. */
    public int order(int which) {
        return roll[which];
    }

    /** Returns what it costs that an order is in no tour. */
    public double price(int order) {
        if (instance.orders.optional[order]) {
            return (double) instance.skipExpense(order);
        }
        return prices == null ? weights.term[Constraint.ABSENT] : (double) prices[order];
    }

    /** Defers missing orders from now on, at a copy of these prices. With null, none is deferred. */
    public void defer(long @Nullable [] newPrices) {
        bookAll(-1);
        prices = newPrices == null ? null : newPrices.clone();
        bookAll(1);
    }

    public boolean defers() {
        return prices != null;
    }

    /** Returns whether the ledger expects an order whenever it is absent. */
    public boolean defers(int order) {
        return defers() && !instance.orders.optional[order];
    }

    /** Names the abattoir that an absent order is meant for. */
    public void expectAt(int order, AbattoirData site) {
        book(order, -1);
        siteOf[order] = site;
        book(order, 1);
    }

    AbattoirData siteOf(int order) {
        return siteOf[order];
    }

    int missing() {
        return missing;
    }

    long skipExpense() {
        return skipExpense;
    }

    double penalty() {
        return defers() ? (double) deferredPrice : weights.term[Constraint.ABSENT] * missing;
    }

    void add(int order) {
        moveInRoll(order, count++);
        book(order, 1);
    }

    void remove(int order, AbattoirData destination) {
        moveInRoll(order, --count);
        book(order, -1);
        siteOf[order] = destination;
    }

    private void bookAll(int sign) {
        for (int i = 0; i < count; i++) {
            book(roll[i], sign);
        }
    }

    private void book(int order, int sign) {
        if (instance.orders.optional[order]) {
            skipExpense += sign * instance.skipExpense(order);
            return;
        }
        missing += sign;
        if (prices != null) {
            deferredPrice += sign * prices[order];
            ledger.expect(instance.orders.heads[order], siteOf[order], sign);
        }
    }

    private void moveInRoll(int order, int place) {
        int other = roll[place];
        roll[placeInRoll[order]] = other;
        placeInRoll[other] = placeInRoll[order];
        roll[place] = order;
        placeInRoll[order] = place;
    }
}
