package io.github.lcpsolver.core.solution;

import io.github.lcpsolver.core.docks.DockQueueEvaluator;
import io.github.lcpsolver.core.inventory.InventoryBalance;
import io.github.lcpsolver.core.model.AbattoirData;
import io.github.lcpsolver.core.model.CostModel;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.VehicleData;
import io.github.lcpsolver.core.packing.PackingCache;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.route.PenaltyWeights;
import io.github.lcpsolver.core.route.Route;
import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.timing.ShiftEvaluator;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tours on shifts, with their totals kept up to date. It changes only through a {@link Move}, and every change since
 * the last {@link #commit()} can be taken back.
 */
public final class Solution {
    public final Instance instance;
    public final PenaltyWeights weights;
    public final InventoryBalance inventory;
    public final CapacityFilter capacityFilter;
    public final UnassignedOrders unassigned;

    /** The most tours that a shift holds while a move is drafted. */
    public final int maxDraftTours;

    public final ShiftEvaluator shiftEvaluator;
    public final OverloadEvaluator overloads;
    public final DockQueueEvaluator docks;
    public final Shift[] shifts;

    private final int[] shiftOf;
    private final int[] turnOf;
    private final int[] indexOf;

    private int tours;

    private long cost;
    private long drivingCost;
    private long transaction;
    private @Nullable Runnable auditor;
    private final long[] violations = new long[Constraint.PER_SHIFT];

    private final Shift[] saved;
    private final boolean[] isSaved;
    private final long[] commits;
    private final IntArrayList touched = new IntArrayList();
    private final List<Route> created = new ArrayList<>();
    private final List<Route> routePool = new ArrayList<>();

    /** Creates a solution with no tours. */
    public Solution(Instance instance, PackingCache cache) {
        this.instance = instance;
        weights = new PenaltyWeights(instance);
        inventory = new InventoryBalance(instance, weights);
        maxDraftTours = 2
                        * instance.vehicles.stream()
                                .mapToInt(vehicle -> vehicle.maxTours)
                                .max()
                                .orElse(0)
                + 1;
        shiftEvaluator = new ShiftEvaluator(instance, maxDraftTours);
        overloads = new OverloadEvaluator(instance, cache);
        shifts = emptyShifts(instance);
        saved = emptyShifts(instance);
        isSaved = new boolean[instance.shifts];
        commits = new long[instance.shifts];
        capacityFilter = new CapacityFilter(instance, shifts);
        docks = new DockQueueEvaluator(instance, shifts, shiftEvaluator, inventory);
        unassigned = new UnassignedOrders(instance, weights, inventory);
        shiftOf = new int[instance.orders.count];
        Arrays.fill(shiftOf, -1);
        turnOf = new int[shiftOf.length];
        indexOf = new int[shiftOf.length];
    }

    private static Shift[] emptyShifts(Instance instance) {
        return IntStream.range(0, instance.shifts)
                .mapToObj(number -> new Shift(instance, number, instance.shiftMaxTours[number]))
                .toArray(Shift[]::new);
    }

    public Shift shift(int number) {
        return shifts[number];
    }

    /** Returns whether an order is in a tour. Only then has it a shift, a rank, a route and an index. */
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

    public int indexOf(int order) {
        return indexOf[order];
    }

    /** Returns the abattoir that an order goes to, or last went to, or else its nearest. */
    public AbattoirData abattoirOf(int order) {
        return unassigned.abattoirOf(order);
    }

    public int tours() {
        return tours;
    }

    /** Returns how many animals of a route are too many for a lorry. */
    public int overload(VehicleData vehicle, Route route) {
        return overloads.overload(vehicle, route);
    }

    /** Returns the amount of a {@link Constraint}. Asking for the queues books the ramps and wash bays. */
    public long violation(int constraint) {
        if (constraint == Constraint.QUEUE) {
            return docks.violationSeconds();
        }
        return constraint == Constraint.UNASSIGNED ? unassigned.mandatory() : violations[constraint];
    }

    /** Returns the expense and the penalties as if no tour had to queue, which is what moves are priced by. */
    public double penalizedCostWithoutQueues() {
        return penalizedCostOfTours() + inventory.penalty();
    }

    /** Returns the same without the driving and the stock. */
    public double costBesidesDriving() {
        return penalizedCostOfTours() - (double) drivingCost;
    }

    public double costBesidesDriving(Shift shift) {
        return weights.penalty(shift) + (double) (shift.cost - shift.drivingCost);
    }

    /** Returns the expense and all penalties. */
    public double penalizedCost() {
        double cost = penalizedCostWithoutQueues()
                + weights.ofConstraint[Constraint.QUEUE] * (double) docks.violationSeconds();
        docks.stageDelays(1);
        return cost + inventory.takeStagedDelta() + (double) docks.cost();
    }

    /** Returns the objective, as far as it is known without a timetable. See {@link CostModel}. */
    public long cost() {
        return cost + unassigned.skipCost();
    }

    /** Returns the rest of the objective: standing at the gate, and the nights of animals that come by day. */
    public long timetableCost() {
        return docks.cost();
    }

    private double penalizedCostOfTours() {
        double cost = (double) cost() + unassigned.penalty();
        for (int constraint = 0; constraint < Constraint.PER_SHIFT; constraint++) {
            cost += weights.ofConstraint[constraint] * (double) violations[constraint];
        }
        return cost;
    }

    private boolean isInUse(Route route) {
        return route.size > 0 && isPlanned(route.stops[0]) && routeOf(route.stops[0]) == route;
    }

    /** Returns whether the changes since the last commit add up to none. */
    public boolean isUnchanged() {
        for (int i = 0; i < touched.size(); i++) {
            if (!saved[touched.getInt(i)].hasSameTours(shifts[touched.getInt(i)])) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether a route has been made since the last commit. */
    public boolean isNew(Route route) {
        return route.createdIn == transaction;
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

    void afterMove() {
        if (auditor != null) {
            auditor.run();
        }
    }

    /** Keeps all changes. */
    public void commit() {
        for (int i = 0; i < touched.size(); i++) {
            Shift old = saved[touched.getInt(i)];
            isSaved[old.number] = false;
            commits[old.number]++;
            for (int turn = 0; turn < old.tours; turn++) {
                recycleIfUnused(old.routes[turn]);
            }
        }
        endTransaction();
        docks.commit();
    }

    /** Takes back all changes since the last commit. */
    public void rollBack() {
        for (int i = 0; i < touched.size(); i++) {
            unassignOrders(saved[touched.getInt(i)]);
        }
        for (int i = 0; i < touched.size(); i++) {
            assignOrders(saved[touched.getInt(i)]);
            isSaved[touched.getInt(i)] = false;
        }
        inventory.applyStaged();
        endTransaction();
        docks.rollBack();
    }

    private void endTransaction() {
        touched.clear();
        transaction++;
        while (!created.isEmpty()) {
            recycleIfUnused(created.remove(created.size() - 1));
        }
    }

    private void recycleIfUnused(Route route) {
        if (!isInUse(route)) {
            routePool.add(route);
        }
    }

    Route borrowRoute() {
        Route route =
                routePool.isEmpty() ? new Route(instance.orders.types.size()) : routePool.remove(routePool.size() - 1);
        route.size = 0;
        route.isSummarized = false;
        route.createdIn = transaction;
        return route;
    }

    void returnRoute(Route route, boolean installed) {
        (installed ? created : routePool).add(route);
    }

    /** Replaces shifts by their drafts, which are fully worked out. */
    void install(Shift[] drafts, int count) {
        for (int i = 0; i < count; i++) {
            int number = drafts[i].number;
            if (!isSaved[number]) {
                isSaved[number] = true;
                saved[number].set(shifts[number]);
                touched.add(number);
            }
            docks.invalidate(shifts[number]);
            docks.invalidate(drafts[i]);
            unassignOrders(drafts[i]);
        }
        for (int i = 0; i < count; i++) {
            assignOrders(drafts[i]);
        }
        inventory.applyStaged();
    }

    /** Takes out the orders of the tours that the draft does not keep. */
    private void unassignOrders(Shift draft) {
        Shift live = shifts[draft.number];
        for (int turn = 0; turn < live.tours; turn++) {
            Route route = live.routes[turn];
            for (int i = 0; i < route.size && !live.sharesTour(draft, turn); i++) {
                shiftOf[route.stops[i]] = -1;
                unassigned.add(route.stops[i]);
            }
        }
    }

    private void assignOrders(Shift draft) {
        Shift live = shifts[draft.number];
        for (int turn = 0; turn < draft.tours; turn++) {
            Route route = draft.routes[turn];
            for (int i = 0; i < route.size && !draft.sharesTour(live, turn); i++) {
                int order = route.stops[i];
                shiftOf[order] = draft.number;
                turnOf[order] = turn;
                indexOf[order] = i;
                unassigned.remove(order, instance.periods[draft.earliestPeriod[turn]].abattoir());
            }
        }
        inventory.stage(live, draft);
        tours += draft.tours - live.tours;

        cost += draft.cost - live.cost;
        drivingCost += draft.drivingCost - live.drivingCost;
        for (int constraint = 0; constraint < Constraint.PER_SHIFT; constraint++) {
            violations[constraint] += draft.violations[constraint] - live.violations[constraint];
        }
        live.set(draft);
        live.updateEndLegs(instance);
        capacityFilter.invalidate(draft.number);
    }
}
