package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.eval.Solution;
import io.github.lcpsolver.core.model.Dice;
import io.github.lcpsolver.core.model.Geography;
import io.github.lcpsolver.core.model.Orders;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.stream.IntStream;

/** Puts absent orders back one by one: at random, the largest first, the farthest first or the nearest first. */
final class Recreate {
    private static final double MOST_DISCOUNT = 1.5;
    private static final double DISCOUNT_CHANCE = 0.3;

    private final Solution solution;
    private final Orders orders;

    private final Dice dice;
    private final Placer placer;
    private final IntComparator largestFirst;
    private final IntComparator farthestFirst;
    private final IntComparator nearestFirst;

    Recreate(Solution solution, Geography geography, Dice dice, Territory territory) {
        this.solution = solution;

        this.dice = dice;
        orders = solution.instance.orders;
        placer = new Placer(solution, geography, dice, territory);
        largestFirst = (a, b) -> Long.compare(orders.floor[b], orders.floor[a]);
        farthestFirst = (a, b) -> Integer.compare(geography.remoteness[b], geography.remoteness[a]);
        nearestFirst = farthestFirst.reversed();
    }

    /** Plans all absent orders, the farthest first, and commits. */
    void construct() {
        IntArrayList all =
                IntArrayList.toList(IntStream.range(0, orders.count).filter(order -> !solution.isPlanned(order)));
        all.sort(farthestFirst);
        insert(all, Double.POSITIVE_INFINITY, false, 0);
        solution.commit();
    }

    /**
     * Puts the orders back, and gives up as soon as the cost is bound to pass the limit.
     *
     * @param force whether to place an order even where that costs more than leaving it out, as a later one may mend
     *     the harm: two farms on a one-way ring can be served together, but neither alone
     * @return whether it came to the end
     */
    boolean mend(IntArrayList removed, double limit, boolean force) {
        int[] queue = removed.elements();
        dice.shuffle(queue, removed.size());

        int way = dice.below(11);
        if (way >= 4) {
            sort(queue, removed.size(), way < 8 ? largestFirst : way < 10 ? farthestFirst : nearestFirst);
        }
        double discount = dice.chance(DISCOUNT_CHANCE) ? MOST_DISCOUNT * dice.fraction() : 0;
        return insert(removed, force ? Double.POSITIVE_INFINITY : limit, force, discount);
    }

    private boolean insert(IntArrayList queue, double limit, boolean force, double discount) {
        double pending = 0;
        for (int i = 0; i < queue.size(); i++) {
            int order = queue.getInt(i);
            solution.ledger.expect(orders.heads[order], solution.siteOf(order), 1);
            pending += solution.absence(order);
        }
        boolean hopeful = true;
        for (int i = 0; i < queue.size(); i++) {
            int order = queue.getInt(i);
            solution.ledger.expect(orders.heads[order], solution.siteOf(order), -1);
            if (hopeful) {
                double absence = solution.absence(order);
                double room = limit - solution.costWithoutQueues() + pending;
                hopeful = placer.place(order, force ? Double.POSITIVE_INFINITY : Math.min(room, absence), discount)
                        || room > absence;
                pending -= absence;
            }
        }
        return hopeful;
    }

    /** An insertion sort: the lists are short, and it allocates nothing. */
    private static void sort(int[] values, int size, IntComparator order) {
        for (int i = 1; i < size; i++) {
            int value = values[i];
            int at = i;
            for (; at > 0 && order.compare(values[at - 1], value) > 0; at--) {
                values[at] = values[at - 1];
            }
            values[at] = value;
        }
    }
}
