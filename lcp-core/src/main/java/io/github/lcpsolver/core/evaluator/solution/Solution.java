package io.github.lcpsolver.core.evaluator.solution;

import io.github.lcpsolver.core.evaluator.docks.DockQueueEvaluator;
import io.github.lcpsolver.core.evaluator.inventory.InventoryBalance;
import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.CostModel;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.route.PenaltyWeights;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.route.TourPath;
import io.github.lcpsolver.core.evaluator.timing.ShiftEvaluator;
import io.github.lcpsolver.core.rules.packing.PackingCache;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tours on shifts, with their totals kept up to date. It changes only through a {@link Move}, and every change since
 * the last {@link #commit()} can be rolled back. Its <em>cost</em> is the objective, in the units of the
 * {@link CostModel}. Its <em>penalized cost</em> adds weight × violation for each constraint and stock bound.
 */
public final class Solution {
    public final Instance instance;
    public final PenaltyWeights weights;
    public final InventoryBalance inventory;
    public final CapacityFilter capacityFilter;
    public final UnassignedOrders unassigned;
    public final WeeklyDriving weeklyDriving;
    public final FleetRuleBalance fleetRules;
    final AddedAndDroppedOrders orderChanges;
    final RoutePool routePool;

    /** The most tours that a shift holds while a move is drafted. */
    public final int maxDraftTours;

    public final ShiftEvaluator shiftEvaluator;
    public final OverloadEvaluator overloads;
    public final DockQueueEvaluator docks;
    public final Shift[] shifts;

    private final int[] shiftOf;
    private final int[] turnOf;
    private final int[] indexOf;

    /** By order: the {@link Instance#turnNumber} of its tour, or 0. */
    private final int[] turnNumberOf;

    /** While shifts are being replaced: the routes that they have lost. */
    private final List<Route> replaced = new ArrayList<>();

    /** By order: the {@link #version} before it was last given its position. */
    private final long[] assignedAt;

    private int tours;

    private long cost;
    private long drivingCost;
    private long loadCost;
    private long extraCost;
    private long version;
    private @Nullable Runnable auditor;
    private final long[] violations = new long[Constraint.PER_SHIFT];

    /** For the open transaction: the touched shifts as they were committed, in their order. The rest are spare. */
    private final List<Shift> saved = new ArrayList<>();

    private final boolean[] isSaved;
    private final long[] commits;
    private final IntArrayList touched = new IntArrayList();

    /** Creates a solution with no tours. */
    public Solution(Instance instance, PackingCache cache) {
        this.instance = instance;
        weights = new PenaltyWeights(instance);
        inventory = new InventoryBalance(instance, weights);
        maxDraftTours = 2 * Arrays.stream(instance.shiftMaxTours).max().orElse(0) + 1;
        shiftEvaluator = new ShiftEvaluator(instance, maxDraftTours);
        overloads = new OverloadEvaluator(instance, cache);
        shifts = IntStream.range(0, instance.shifts)
                .mapToObj(number -> new Shift(instance, number, instance.shiftMaxTours[number]))
                .toArray(Shift[]::new);
        cost = Arrays.stream(shifts).mapToLong(shift -> shift.cost).sum();
        isSaved = new boolean[instance.shifts];
        commits = new long[instance.shifts];
        weeklyDriving = new WeeklyDriving(instance, weights);
        fleetRules = new FleetRuleBalance(instance, weights);
        orderChanges = new AddedAndDroppedOrders(this);
        routePool = new RoutePool(instance, this::isInUse);
        turnNumberOf = new int[instance.orders.count];
        assignedAt = new long[instance.orders.count];
        capacityFilter = new CapacityFilter(instance, shifts, turnNumberOf);
        docks = new DockQueueEvaluator(instance, shifts, shiftEvaluator, inventory);
        unassigned = new UnassignedOrders(instance, weights, inventory);
        shiftOf = new int[instance.orders.count];
        Arrays.fill(shiftOf, -1);
        turnOf = new int[shiftOf.length];
        indexOf = new int[shiftOf.length];
    }

    public Shift shift(int number) {
        return shifts[number];
    }

    /** Returns whether an order is in a tour. Only then has it a shift, a turn, a route and an index. */
    public boolean isPlanned(int order) {
        return shiftOf[order] >= 0;
    }

    public Shift shiftOf(int order) {
        return shifts[shiftOf[order]];
    }

    public int turnOf(int order) {
        return turnOf[order];
    }

    public Route routeOf(int order) {
        return shifts[shiftOf[order]].routes[turnOf[order]];
    }

    public TourPath pathOf(int order) {
        return shifts[shiftOf[order]].paths[turnOf[order]];
    }

    public int indexOf(int order) {
        return indexOf[order];
    }

    /** Returns the abattoir that an order goes to or, if it is unassigned, is meant for. */
    public AbattoirData abattoirOf(int order) {
        return unassigned.destination(order);
    }

    public int tours() {
        return tours;
    }

    /** Returns the violation of a {@link Constraint}. Asking for that of the queues dispatches the docks. */
    public long violation(int constraint) {
        return switch (constraint) {
            case Constraint.QUEUE -> docks.violationSeconds();
            case Constraint.UNASSIGNED -> unassigned.mandatory;
            case Constraint.WEEK_DRIVING -> weeklyDriving.violation;
            case Constraint.FLEET_RULE -> fleetRules.violation();
            default -> violations[constraint];
        };
    }

    /** Returns the penalized cost as if no tour had to queue. Delta costs are differences of this. */
    public double penalizedCostWithoutQueues() {
        return penalizedCostOfTours() + inventory.penalty();
    }

    /** Returns the same without the driving and the stock. */
    public double costBesidesDriving() {
        return penalizedCostOfTours() - (double) drivingCost;
    }

    /** Returns the penalties that a change to one shift can remove. */
    public double penalty(Shift shift) {
        return weights.penalty(shift.violations) + weeklyDriving.penalty(shift);
    }

    public double costBesidesDriving(Shift shift) {
        return penalty(shift)
                + (double) (shift.cost - shift.drivingCost)
                + weights.ofLoadCost * (double) shift.loadCost;
    }

    /** Returns the penalized cost with the queues, and with the stock as their delays leave it. */
    public double penalizedCost() {
        double cost = penalizedCostWithoutQueues()
                + weights.ofConstraint[Constraint.QUEUE] * (double) docks.violationSeconds();
        docks.stageDelays(1);
        return cost + inventory.takeStagedDelta() + (double) docks.cost();
    }

    /** Returns the cost, as far as it is known without a timetable, and without that of changed head counts. */
    public long cost() {
        return cost + unassigned.skipCost + fleetRules.cost();
    }

    /** Returns the whole cost, in the currency of the problem. */
    public double costInCurrency() {
        return (double) (cost() + timetableCost() + inventory.changeCost()) * instance.costModel.currencyPerUnit;
    }

    /** Returns the part of the cost that is for the length of the tours. */
    public long drivingCost() {
        return drivingCost;
    }

    /** Returns the sum of the shifts' {@link Shift#extraCost}. */
    public long extraCost() {
        return extraCost;
    }

    /** Returns the rest of the cost: the ride and the wages in queues, and the nights of animals that come by day. */
    public long timetableCost() {
        return docks.cost();
    }

    private double penalizedCostOfTours() {
        return (double) cost()
                + unassigned.penalty()
                + weights.penalty(violations)
                + weeklyDriving.penalty()
                + fleetRules.penalty()
                + weights.ofLoadCost * (double) loadCost;
    }

    private boolean isInUse(Route route) {
        return route.size > 0 && isPlanned(route.stops[0]) && routeOf(route.stops[0]) == route;
    }

    /** Returns whether the changes since the last commit add up to none. */
    public boolean isUnchanged() {
        for (int i = 0; i < touched.size(); i++) {
            if (!saved.get(i).hasSameTours(shifts[touched.getInt(i)])) {
                return false;
            }
        }
        return true;
    }

    /** Returns the number of shifts that have been touched since the last commit. */
    public int touchedShifts() {
        return touched.size();
    }

    /** Returns one of them as it was committed. */
    public Shift committedShift(int which) {
        return saved.get(which);
    }

    public boolean isTouched(int shift) {
        return isSaved[shift];
    }

    /** Returns whether a route has been made since the last commit. */
    public boolean isNew(Route route) {
        return routePool.isNew(route);
    }

    /** Returns a number that grows with every change. */
    public long version() {
        return version;
    }

    /** Returns how many commits have changed a shift. */
    public long commitsOf(int shift) {
        return commits[shift];
    }

    /** Has a check run after every move. */
    public void setAuditor(Runnable check) {
        auditor = check;
    }

    public boolean isAudited() {
        return auditor != null;
    }

    void audit() {
        if (auditor != null) {
            auditor.run();
        }
    }

    /** Keeps all changes. */
    public void commit() {
        for (int i = 0; i < touched.size(); i++) {
            Shift old = saved.get(i);
            isSaved[old.number] = false;
            commits[old.number]++;
            for (int turn = 0; turn < old.tours; turn++) {
                routePool.recycleIfUnused(old.routes[turn]);
            }
        }
        endTransaction();
        unassigned.commit();
        docks.commit();
    }

    /** Keeps all changes or takes them back, and returns which. */
    public boolean commitIf(boolean keep) {
        if (keep) {
            commit();
        } else {
            rollBack();
        }
        return keep;
    }

    /** Takes back all changes since the last commit. */
    public void rollBack() {
        for (int i = 0; i < touched.size(); i++) {
            replace(saved.get(i));
            isSaved[touched.getInt(i)] = false;
        }
        finishReplacing();
        endTransaction();
        unassigned.rollBack();
        docks.rollBack();
    }

    private void endTransaction() {
        touched.clear();
        routePool.endTransaction();
    }

    /** Replaces shifts by their evaluated drafts. */
    void install(Shift[] drafts, int count) {
        for (int i = 0; i < count; i++) {
            int number = drafts[i].number;
            if (!isSaved[number]) {
                isSaved[number] = true;
                if (saved.size() == touched.size()) {
                    saved.add(new Shift(instance, number, maxDraftTours));
                }
                saved.get(touched.size()).set(shifts[number]);
                touched.add(number);
            }
            docks.invalidate(shifts[number]);
            docks.invalidate(drafts[i]);
            replace(drafts[i]);
        }
        finishReplacing();
    }

    /** Unassigns the orders that have lost their tour and got no other. */
    private void finishReplacing() {
        while (!replaced.isEmpty()) {
            Route route = replaced.remove(replaced.size() - 1);
            for (int i = 0; i < route.size; i++) {
                int order = route.stops[i];
                if (assignedAt[order] != version) {
                    shiftOf[order] = -1;
                    turnNumberOf[order] = 0;
                    unassigned.add(order);
                }
            }
        }
        inventory.applyStaged();
        version++;
    }

    private void assignOrders(Shift draft, int turn) {
        Route route = draft.routes[turn];
        AbattoirData abattoir = draft.abattoir(turn);
        int turnNumber = instance.turnNumber(draft.number, turn);
        for (int i = 0; i < route.size; i++) {
            int order = route.stops[i];
            if (!isPlanned(order)) {
                unassigned.remove(order);
            }
            unassigned.redirect(order, abattoir);
            shiftOf[order] = draft.number;
            turnOf[order] = turn;
            indexOf[order] = i;
            turnNumberOf[order] = turnNumber;
            assignedAt[order] = version;
        }
    }

    private void replace(Shift draft) {
        Shift live = shifts[draft.number];
        for (int turn = 0; turn < live.tours; turn++) {
            if (!live.sharesTour(draft, turn)) {
                replaced.add(live.routes[turn]);
            }
        }
        for (int turn = 0; turn < draft.tours; turn++) {
            if (!draft.sharesTour(live, turn)) {
                assignOrders(draft, turn);
            }
        }
        inventory.stage(live, draft);
        tours += draft.tours - live.tours;
        cost += draft.cost - live.cost;
        drivingCost += draft.drivingCost - live.drivingCost;
        loadCost += draft.loadCost - live.loadCost;
        extraCost += draft.extraCost - live.extraCost;
        for (int constraint = 0; constraint < Constraint.PER_SHIFT; constraint++) {
            violations[constraint] += draft.violations[constraint] - live.violations[constraint];
        }
        weeklyDriving.replace(live, draft);
        fleetRules.replace(live, draft);
        live.set(draft);
        live.updatePaths();
        live.version++;
        capacityFilter.invalidate(draft.number);
    }
}
