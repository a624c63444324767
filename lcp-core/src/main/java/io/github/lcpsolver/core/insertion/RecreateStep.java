package io.github.lcpsolver.core.insertion;

import io.github.lcpsolver.core.model.AbattoirData;
import io.github.lcpsolver.core.model.OrderData;
import io.github.lcpsolver.core.model.ProximityData;
import io.github.lcpsolver.core.model.SeededRandom;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.views.DraftApplier;
import io.github.lcpsolver.core.views.LivePlanView;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.stream.IntStream;

/** Puts absent orders back one by one: at random, the largest first, the farthest first or the nearest first. */
public final class RecreateStep {
    private static final int MAX_ABSENT_RETRIED = 4;
    private static final int OPTIONAL_NEIGHBOURS = 16;
    private static final int DEFERRED_NEIGHBOURS = 30;
    private static final double MAX_DISCOUNT = 1.4;
    private static final double DISCOUNT_CHANCE = 0.5;

    /** Where a ruin works. Its removed orders are the ones to put back. */
    public final DraftApplier applier;

    private final LivePlanView plan;
    private final Solution solution;
    private final OrderData orders;

    private final SeededRandom random;
    private final GreedyInserter inserter;

    /** By order: the last round in which it was queued. */
    private final long[] queuedIn;

    private long round;
    private final IntComparator largestFirst;
    private final IntComparator farthestFirst;
    private final IntComparator nearestFirst;

    public RecreateStep(LivePlanView plan) {
        this.plan = plan;
        solution = plan.solution;
        random = plan.random;
        ProximityData proximity = plan.proximity;
        orders = solution.instance.orders;
        inserter = new GreedyInserter(plan, false);
        applier = new DraftApplier(plan, this::insert);
        queuedIn = new long[orders.count];
        largestFirst = (a, b) -> Long.compare(orders.floor[b], orders.floor[a]);
        farthestFirst = (a, b) -> Integer.compare(proximity.remoteness[b], proximity.remoteness[a]);
        nearestFirst = farthestFirst.reversed();
    }

    /** Places an absent order unless leaving it out is cheaper, and returns whether it did. */
    public boolean insert(int order) {
        return inserter.insert(order, solution.unassigned.costOf(order), 0);
    }

    /** Queues a few of the absent orders: missing ones, and optional ones near the seed and anywhere. */
    public void queueUnassigned(int seed) {
        int absent = solution.unassigned.count();
        if (absent == 0) {
            return;
        }
        long missing = solution.violation(Constraint.UNASSIGNED);
        if (solution.unassigned.isDeferring()) {
            queueDeferred(seed);
        } else {
            queueMandatory(Math.min(missing, MAX_ABSENT_RETRIED));
        }
        queue(seed);
        if (absent > missing) {
            for (int i = 0; i < Math.min(plan.neighbours(), OPTIONAL_NEIGHBOURS); i++) {
                if (random.chance(0.5)) {
                    queue(plan.neighbour(seed, i));
                }
            }
            for (int draws = random.below(MAX_ABSENT_RETRIED); draws > 0; draws--) {
                queue(solution.unassigned.order(random.below(absent)));
            }
        }
    }

    private void queueDeferred(int seed) {
        for (int i = 0; i < Math.min(plan.neighbours(), DEFERRED_NEIGHBOURS); i++) {
            if (!orders.optional[plan.neighbour(seed, i)]) {
                queue(plan.neighbour(seed, i));
            }
        }
    }

    private void queueMandatory(long wanted) {
        int absent = solution.unassigned.count();
        int start = random.below(absent);
        for (int i = 0; i < absent && applier.removed.size() < wanted; i++) {
            int order = solution.unassigned.order((start + i) % absent);
            if (!orders.optional[order]) {
                queue(order);
            }
        }
    }

    private void queue(int order) {
        if (!solution.isPlanned(order) && plan.partition.has(order)) {
            applier.removed.add(order);
        }
    }

    /** Leaves each order in the list once, and only if it is still absent. */
    private void deduplicate(IntArrayList removed) {
        round++;
        int kept = 0;
        for (int i = 0; i < removed.size(); i++) {
            int order = removed.getInt(i);
            if (!solution.isPlanned(order) && queuedIn[order] != round) {
                queuedIn[order] = round;
                removed.set(kept++, order);
            }
        }
        removed.size(kept);
    }

    /** Plans all absent orders, the farthest first, and commits. */
    public void construct() {
        IntArrayList all =
                IntArrayList.toList(IntStream.range(0, orders.count).filter(order -> !solution.isPlanned(order)));
        all.sort(farthestFirst);
        insertAll(all, Double.POSITIVE_INFINITY, false, 0);
        solution.commit();
    }

    /**
     * Puts the orders back, and gives up as soon as the cost is bound to pass the limit.
     *
     * @param force whether to place an order even where that costs more than leaving it out, as a later one may mend
     *     the harm: two farms on a one-way ring can be served together, but neither alone
     * @return whether it came to the end
     */
    public boolean reinsert(double limit, boolean force) {
        IntArrayList removed = applier.removed;
        deduplicate(removed);
        int[] queue = removed.elements();
        random.shuffle(queue, removed.size());

        int way = random.below(11);
        if (way >= 4) {
            sort(queue, removed.size(), way < 8 ? largestFirst : way < 10 ? farthestFirst : nearestFirst);
        }
        double discount = random.chance(DISCOUNT_CHANCE) ? MAX_DISCOUNT * random.fraction() : 0;
        return insertAll(removed, force ? Double.POSITIVE_INFINITY : limit, force, discount);
    }

    private boolean insertAll(IntArrayList queue, double limit, boolean force, double discount) {
        double pending = 0;
        for (int i = 0; i < queue.size(); i++) {
            int order = queue.getInt(i);
            if (!solution.unassigned.isDeferring(order)) {
                solution.inventory.expect(orders.heads[order], solution.abattoirOf(order), 1);
            }
            pending += solution.unassigned.costOf(order);
        }
        boolean hopeful = true;
        for (int i = 0; i < queue.size(); i++) {
            int order = queue.getInt(i);
            AbattoirData expectedAt = solution.abattoirOf(order);
            solution.inventory.expect(orders.heads[order], expectedAt, -1);
            if (hopeful) {
                double absence = solution.unassigned.costOf(order);
                double room = limit - solution.penalizedCostWithoutQueues() + pending;
                hopeful = inserter.insert(order, force ? Double.POSITIVE_INFINITY : Math.min(room, absence), discount)
                        || room > absence;
                pending -= absence;
            }
            // A deferred order is still expected, or placing it has taken it off a second time.
            if (solution.unassigned.isDeferring(order)) {
                solution.inventory.expect(orders.heads[order], expectedAt, 1);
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
