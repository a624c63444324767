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
    private static final int MOST_ABSENT_RETRIED = 4;
    private static final int OPTIONAL_NEIGHBOURS = 16;
    private static final int DEFERRED_NEIGHBOURS = 30;
    private static final double MOST_DISCOUNT = 1.4;
    private static final double DISCOUNT_CHANCE = 0.5;

    /** Where a ruin works. Its removed orders are the ones to put back. */
    public final DraftApplier site;

    private final LivePlanView scene;
    private final Solution solution;
    private final OrderData orders;

    private final SeededRandom dice;
    private final GreedyInserter placer;

    /** By order: the last round in which it was queued. */
    private final long[] queuedIn;

    private long round;
    private final IntComparator largestFirst;
    private final IntComparator farthestFirst;
    private final IntComparator nearestFirst;

    public RecreateStep(LivePlanView scene) {
        this.scene = scene;
        solution = scene.solution;
        dice = scene.dice;
        ProximityData geography = scene.geography;
        orders = solution.instance.orders;
        placer = new GreedyInserter(scene, false);
        site = new DraftApplier(scene, this::place);
        queuedIn = new long[orders.count];
        largestFirst = (a, b) -> Long.compare(orders.floor[b], orders.floor[a]);
        farthestFirst = (a, b) -> Integer.compare(geography.remoteness[b], geography.remoteness[a]);
        nearestFirst = farthestFirst.reversed();
    }

    /** Places an absent order unless leaving it out is cheaper, and returns whether it did. */
    public boolean place(int order) {
        return placer.place(order, solution.absences.price(order), 0);
    }

    /** Queues a few of the absent orders: missing ones, and optional ones near the seed and anywhere. */
    public void recallAbsent(int seed) {
        int absent = solution.absences.count();
        if (absent == 0) {
            return;
        }
        long missing = solution.breach(Constraint.ABSENT);
        if (solution.absences.defers()) {
            recallDeferred(seed);
        } else {
            recallMissing(Math.min(missing, MOST_ABSENT_RETRIED));
        }
        recall(seed);
        if (absent > missing) {
            for (int i = 0; i < Math.min(scene.neighbours(), OPTIONAL_NEIGHBOURS); i++) {
                if (dice.chance(0.5)) {
                    recall(scene.neighbour(seed, i));
                }
            }
            for (int draws = dice.below(MOST_ABSENT_RETRIED); draws > 0; draws--) {
                recall(solution.absences.order(dice.below(absent)));
            }
        }
    }

    private void recallDeferred(int seed) {
        for (int i = 0; i < Math.min(scene.neighbours(), DEFERRED_NEIGHBOURS); i++) {
            if (!orders.optional[scene.neighbour(seed, i)]) {
                recall(scene.neighbour(seed, i));
            }
        }
    }

    private void recallMissing(long wanted) {
        int absent = solution.absences.count();
        int start = dice.below(absent);
        for (int i = 0; i < absent && site.removed.size() < wanted; i++) {
            int order = solution.absences.order((start + i) % absent);
            if (!orders.optional[order]) {
                recall(order);
            }
        }
    }

    private void recall(int order) {
        if (!solution.isPlanned(order) && scene.territory.has(order)) {
            site.removed.add(order);
        }
    }

    /** Leaves each order in the list once, and only if it is still absent. */
    private void tidy(IntArrayList removed) {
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
    public boolean mend(double limit, boolean force) {
        IntArrayList removed = site.removed;
        tidy(removed);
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
            if (!solution.absences.defers(order)) {
                solution.ledger.expect(orders.heads[order], solution.siteOf(order), 1);
            }
            pending += solution.absences.price(order);
        }
        boolean hopeful = true;
        for (int i = 0; i < queue.size(); i++) {
            int order = queue.getInt(i);
            AbattoirData expectedAt = solution.siteOf(order);
            solution.ledger.expect(orders.heads[order], expectedAt, -1);
            if (hopeful) {
                double absence = solution.absences.price(order);
                double room = limit - solution.costWithoutQueues() + pending;
                hopeful = placer.place(order, force ? Double.POSITIVE_INFINITY : Math.min(room, absence), discount)
                        || room > absence;
                pending -= absence;
            }
            // A deferred order is still expected, or placing it has taken it off a second time.
            if (solution.absences.defers(order)) {
                solution.ledger.expect(orders.heads[order], expectedAt, 1);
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
