package io.github.lcpsolver.core.insertion;

import io.github.lcpsolver.core.model.OrderData;
import io.github.lcpsolver.core.model.ProximityData;
import io.github.lcpsolver.core.model.SearchParameters;
import io.github.lcpsolver.core.model.SeededRandom;
import io.github.lcpsolver.core.model.StopSignal;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.solution.UnassignedOrders;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;

/** The second half of ruin and recreate: it inserts a queue of unassigned orders greedily, one after the other. */
public final class RecreateStep {
    /** Of so many neighbours of the seed, each skipped one is queued with a chance of one half. */
    private static final int OPTIONAL_NEIGHBOURS = 16;

    /** The orders to insert. A ruin adds those that it removes. */
    public final IntArrayList queue = new IntArrayList();

    private final Solution solution;
    private final UnassignedOrders unassigned;
    private final OrderData orders;
    private final SearchParameters parameters;
    private final int[][] neighbours;
    private final SeededRandom random;
    private final GreedyInserter inserter;
    private final InsertionSequence sequence;

    /** By order: the stamp of the last queue that held it. */
    private final long[] queuedAt;

    private long stamp;
    private long extraCostBeforeRuin;

    public RecreateStep(Solution solution, ProximityData proximity, SeededRandom random) {
        this.solution = solution;
        this.random = random;
        unassigned = solution.unassigned;
        orders = solution.instance.orders;
        parameters = solution.instance.parameters;
        neighbours = proximity.neighbours;
        inserter = new GreedyInserter(solution, proximity, random, false);
        queuedAt = new long[orders.count];
        sequence = new InsertionSequence(solution.instance);
    }

    /** Inserts one unassigned order unless leaving it out is cheaper, and returns whether it did. */
    public boolean insert(int order) {
        return inserter.insert(order, unassigned.costOf(order), 0);
    }

    /** Returns the cheapest positions of an unassigned order, while the stock expects the others in the queue. */
    public RankedPositions rank(int order, int count) {
        removeDuplicatesAndPlanned();
        for (int i = 0; i < queue.size(); i++) {
            unassigned.setExpected(queue.getInt(i), true);
        }
        RankedPositions positions = inserter.rank(order, count);
        for (int i = 0; i < queue.size(); i++) {
            unassigned.resetExpected(queue.getInt(i));
        }
        return positions;
    }

    /** Inserts all unassigned orders, the farthest first, and commits. Once the signal is raised, it hurries. */
    public void construct(StopSignal stop) {
        queue.clear();
        IntStream.range(0, orders.count).forEach(this::enqueue);
        sequence.sortFarthestFirst(queue);
        queue.forEach(order -> unassigned.setExpected(order, true));
        for (int i = 0; i < queue.size(); i++) {
            inserter.isHurried |= stop.isRaisedAt(i);
            insert(queue.getInt(i));
        }
        inserter.isHurried = false;
        solution.commit();
    }

    /**
     * Starts a new queue with a few orders that are unassigned already: some near the ruin's seed, some from anywhere.
     */
    public void begin(int seed) {
        queue.clear();
        extraCostBeforeRuin = solution.extraCost();
        int count = unassigned.count();
        if (count == 0) {
            return;
        }
        long mandatory = solution.violation(Constraint.UNASSIGNED);
        if (unassigned.isDeferring()) {
            for (int i = 0; i < Math.min(neighbours[seed].length, parameters.insertionNeighbours); i++) {
                enqueueIfMandatory(neighbours[seed][i]);
            }
        } else {
            int start = random.below(count);
            for (int i = 0; i < count && queue.size() < Math.min(mandatory, parameters.retriedOrders); i++) {
                enqueueIfMandatory(unassigned.order((start + i) % count));
            }
        }
        enqueue(seed);
        if (count > mandatory) {
            for (int i = 0; i < Math.min(neighbours[seed].length, OPTIONAL_NEIGHBOURS); i++) {
                if (random.chance(0.5)) {
                    enqueue(neighbours[seed][i]);
                }
            }
            for (int draws = random.below(parameters.retriedOrders); draws > 0; draws--) {
                enqueue(unassigned.order(random.below(count)));
            }
        }
    }

    /**
     * Inserts the queue in a random {@link InsertionSequence}. It gives up as soon as the penalized cost is bound to
     * reach the limit.
     *
     * @param force whether to insert an order even where that costs more than leaving it out, as a later one may repair
     *     the violation: two farms on a one-way ring can be served together, but neither alone
     * @param mayOverload whether an order may go where it does not fit, at the penalty for that
     * @return whether it came to the end
     */
    public boolean reinsert(double limit, boolean force, boolean mayOverload) {
        removeDuplicatesAndPlanned();
        sequence.draw(queue, random);
        double discount = random.chance(0.5) ? parameters.maxNewTourDiscount * random.fraction() : 0;
        inserter.mayOverload = mayOverload;
        boolean complete = insertQueue(force ? Double.POSITIVE_INFINITY : limit, force, discount);
        inserter.mayOverload = false;
        return complete;
    }

    private boolean insertQueue(double limit, boolean force, double discount) {
        // What the orders in the queue cost for being unassigned, and so the most that inserting them can save.
        double queuedCost = 0;
        for (int i = 0; i < queue.size(); i++) {
            unassigned.setExpected(queue.getInt(i), true);
            queuedCost += unassigned.costOf(queue.getInt(i));
        }
        int next = 0;
        boolean withinLimit = true;
        while (withinLimit && next < queue.size()) {
            int order = queue.getInt(next++);
            unassigned.setExpected(order, false);
            double unassignedCost = unassigned.costOf(order);
            double budget = limit - solution.penalizedCostWithoutQueues() + queuedCost + maxRefund();
            withinLimit = inserter.insert(
                            order, force ? Double.POSITIVE_INFINITY : Math.min(budget, unassignedCost), discount)
                    || budget > unassignedCost;
            queuedCost -= unassignedCost;
        }
        while (next < queue.size()) {
            unassigned.resetExpected(queue.getInt(next++));
        }
        return withinLimit;
    }

    /** Returns what insertions may take back of the charges of a replan and of the caller's rules. */
    private double maxRefund() {
        return (double) Math.max(0, solution.extraCost() - extraCostBeforeRuin) + solution.fleetRules.penalizedCost();
    }

    private void enqueueIfMandatory(int order) {
        if (!orders.optional[order]) {
            enqueue(order);
        }
    }

    private void enqueue(int order) {
        if (!solution.isPlanned(order)) {
            queue.add(order);
        }
    }

    private void removeDuplicatesAndPlanned() {
        stamp++;
        int kept = 0;
        for (int i = 0; i < queue.size(); i++) {
            int order = queue.getInt(i);
            if (!solution.isPlanned(order) && queuedAt[order] != stamp) {
                queuedAt[order] = stamp;
                queue.set(kept++, order);
            }
        }
        queue.size(kept);
    }
}
