package io.github.lcpsolver.core.search.insertion;

import io.github.lcpsolver.core.evaluator.model.OrderData;
import io.github.lcpsolver.core.evaluator.model.ProximityData;
import io.github.lcpsolver.core.evaluator.model.StopSignal;
import io.github.lcpsolver.core.evaluator.model.TravelData;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.solution.Overload;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.evaluator.solution.UnassignedOrders;
import io.github.lcpsolver.core.random.SeededRandom;
import io.github.lcpsolver.core.search.parameters.Parameter;
import io.github.lcpsolver.core.search.parameters.Parameters;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;

/** The second half of ruin and recreate: it inserts a queue of unassigned orders greedily, one after the other. */
public final class RecreateStep {
    /** The most unassigned orders from anywhere that a step takes on. */
    private static final int RETRIED_ORDERS = 4;

    /** The orders to insert. A ruin adds those that it removes. */
    public final IntArrayList queue = new IntArrayList();

    private final Solution solution;
    private final UnassignedOrders unassigned;
    private final OrderData orders;

    private final double violationChance;
    private final int[][] neighbours;
    private final SeededRandom random;
    private final GreedyInserter inserter;
    private final InsertionSequence sequence;

    /** By order: the stamp of the last queue that held it. */
    private final long[] queuedAt;

    private long stamp;

    /** Of the solution before the ruin: its extra cost, whether it left orders out, and whether for lack of room. */
    private long extraCostBeforeRuin;

    private boolean leftOut;
    private boolean lackedRoom;

    public RecreateStep(Solution solution, ProximityData proximity, SeededRandom random, Parameters parameters) {
        this.solution = solution;
        this.random = random;
        unassigned = solution.unassigned;
        orders = solution.instance.orders;

        violationChance = parameters.get(Parameter.VIOLATION_CHANCE);
        neighbours = proximity.neighbours;
        inserter = new GreedyInserter(solution, proximity, random, parameters);
        queuedAt = new long[orders.count];
        sequence = new InsertionSequence(solution.instance);
    }

    /** Inserts one unassigned order unless leaving it out is cheaper, and returns whether it did. */
    public boolean insert(int order) {
        return inserter.insert(order, unassigned.costOf(order));
    }

    /** Returns the cheapest positions of an unassigned order, while the stock expects the others in the queue. */
    public RankedPositions rank(int order, int count) {
        removeDuplicatesAndPlanned();
        for (int i = 0; i < queue.size(); i++) {
            unassigned.setExpected(queue.getInt(i), true);
        }
        RankedPositions positions = inserter.rank(order, count);
        for (int i = 0; i < queue.size(); i++) {
            unassigned.setExpected(queue.getInt(i), false);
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
        leftOut = unassigned.count() > 0;
        lackedRoom = solution.violation(Constraint.UNASSIGNED) > 0 || solution.violation(Constraint.PENS) > 0;
        if (leftOut) {
            enqueue(seed);
            for (int i = 0; i < neighbours[seed].length / 2; i++) {
                if (!orders.optional[neighbours[seed][i]] || random.below(i + 1) < RETRIED_ORDERS) {
                    enqueue(neighbours[seed][i]);
                }
            }
            for (int draws = random.below(RETRIED_ORDERS + 1); draws > 0; draws--) {
                enqueue(unassigned.order(random.below(unassigned.count())));
            }
        }
    }

    /** Inserts the queue in a random {@link InsertionSequence}, and overloads no vehicle. */
    public void reinsertAll() {
        insertQueue(Double.POSITIVE_INFINITY, false);
    }

    /**
     * Does the same for a local search to follow, which can repair a load that is too heavy. It gives up as soon as the
     * penalized cost is bound to reach a limit, and returns whether it came to the end.
     *
     * <p>Some orders find a place only by way of a violation that a later one repairs: two farms on a one-way ring can
     * be served together, but neither alone. Where that may be so, some steps insert each order at any cost, and some
     * overload the pens.
     */
    public boolean reinsert(double limit) {
        TravelData travel = solution.instance.travel;
        boolean mayBridge = travel.hasMissingRoads()
                || (travel.mayHaveShortcuts() && random.chance(InsertionEvaluator.thoroughChance(solution.instance)));
        boolean force = (leftOut || mayBridge) && random.chance(violationChance / 2);
        boolean lacksPens = lackedRoom && random.chance(violationChance);
        inserter.overload = lacksPens ? Overload.ANYTHING : Overload.PAYLOAD;
        boolean complete = insertQueue(force ? Double.POSITIVE_INFINITY : limit, force);
        inserter.overload = Overload.NOTHING;
        return complete;
    }

    private boolean insertQueue(double limit, boolean force) {
        removeDuplicatesAndPlanned();
        sequence.draw(queue, random);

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
            withinLimit = inserter.insert(order, force ? Double.POSITIVE_INFINITY : Math.min(budget, unassignedCost))
                    || budget > unassignedCost;
            queuedCost -= unassignedCost;
        }
        while (next < queue.size()) {
            unassigned.setExpected(queue.getInt(next++), false);
        }
        return withinLimit;
    }

    /** Returns what insertions may take back of the charges of a replan and of the caller's rules. */
    private double maxRefund() {
        return (double) Math.max(0, solution.extraCost() - extraCostBeforeRuin) + solution.fleetRules.penalizedCost();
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
