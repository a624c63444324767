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
    public final InventoryBalance ledger;
    public final CapacityFilter sieve;
    public final UnassignedOrders absences;

    /** The most tours that a shift holds while a move is drafted. */
    public final int capacity;

    public final ShiftEvaluator clock;
    public final OverloadEvaluator loads;
    public final DockQueueEvaluator docks;
    public final Shift[] shifts;

    private final int[] shiftOf;
    private final int[] rankOf;
    private final int[] indexOf;

    private int tours;

    private long expense;
    private long driving;
    private long transaction;
    private @Nullable Runnable auditor;
    private final long[] breach = new long[Constraint.OF_A_SHIFT];

    private final Shift[] saved;
    private final boolean[] isSaved;
    private final long[] commits;
    private final IntArrayList touched = new IntArrayList();
    private final List<Route> created = new ArrayList<>();
    private final List<Route> spare = new ArrayList<>();

    /** Creates a solution with no tours. */
    public Solution(Instance instance, PackingCache memory) {
        this.instance = instance;
        weights = new PenaltyWeights(instance);
        ledger = new InventoryBalance(instance, weights);
        capacity = 2
                        * instance.lorries.stream()
                                .mapToInt(lorry -> lorry.maxTours)
                                .max()
                                .orElse(0)
                + 1;
        clock = new ShiftEvaluator(instance, capacity);
        loads = new OverloadEvaluator(instance, memory);
        shifts = emptyShifts(instance);
        saved = emptyShifts(instance);
        isSaved = new boolean[instance.shifts];
        commits = new long[instance.shifts];
        sieve = new CapacityFilter(instance, shifts);
        docks = new DockQueueEvaluator(instance, shifts, clock, ledger);
        absences = new UnassignedOrders(instance, weights, ledger);
        shiftOf = new int[instance.orders.count];
        Arrays.fill(shiftOf, -1);
        rankOf = new int[shiftOf.length];
        indexOf = new int[shiftOf.length];
    }

    private static Shift[] emptyShifts(Instance instance) {
        return IntStream.range(0, instance.shifts)
                .mapToObj(number -> new Shift(instance, number, instance.shiftTours[number]))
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

    public int rankOf(int order) {
        return rankOf[order];
    }

    public Route routeOf(int order) {
        return shifts[shiftOf[order]].routes[rankOf[order]];
    }

    public int indexOf(int order) {
        return indexOf[order];
    }

    /** Returns the abattoir that an order goes to, or last went to, or else its nearest. */
    public AbattoirData siteOf(int order) {
        return absences.siteOf(order);
    }

    public int tours() {
        return tours;
    }

    /** Returns how many animals of a route are too many for a lorry. */
    public int overload(VehicleData lorry, Route route) {
        return loads.overload(lorry, route);
    }

    /** Returns the amount of a {@link Constraint}. Asking for the queues books the ramps and wash bays. */
    public long breach(int term) {
        if (term == Constraint.QUEUE) {
            return docks.faultSeconds();
        }
        return term == Constraint.ABSENT ? absences.missing() : breach[term];
    }

    /** Returns the expense and the penalties as if no tour had to queue, which is what moves are priced by. */
    public double costWithoutQueues() {
        return costOfTours() + ledger.penalty();
    }

    /** Returns the same without the driving and the stock. */
    public double costBesidesDriving() {
        return costOfTours() - (double) driving;
    }

    public double costBesidesDriving(Shift shift) {
        return weights.penalty(shift) + (double) (shift.expense - shift.driving);
    }

    /** Returns the expense and all penalties. */
    public double cost() {
        double cost = costWithoutQueues() + weights.term[Constraint.QUEUE] * (double) docks.faultSeconds();
        docks.stageDelays(1);
        return cost + ledger.priceStaged() + (double) docks.expense();
    }

    /** Returns the objective, as far as it is known without a timetable. See {@link CostModel}. */
    public long expense() {
        return expense + absences.skipExpense();
    }

    /** Returns the rest of the objective: standing at the gate, and the nights of animals that come by day. */
    public long timetableExpense() {
        return docks.expense();
    }

    private double costOfTours() {
        double cost = (double) expense() + absences.penalty();
        for (int term = 0; term < Constraint.OF_A_SHIFT; term++) {
            cost += weights.term[term] * (double) breach[term];
        }
        return cost;
    }

    private boolean isInUse(Route route) {
        return route.size > 0 && isPlanned(route.stops[0]) && routeOf(route.stops[0]) == route;
    }

    /** Returns whether the changes since the last commit add up to none. */
    public boolean isUnchanged() {
        for (int i = 0; i < touched.size(); i++) {
            if (!saved[touched.getInt(i)].isLike(shifts[touched.getInt(i)])) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether a route has been made since the last commit. */
    public boolean isNew(Route route) {
        return route.madeIn == transaction;
    }

    /** Returns how many commits have changed a shift. */
    public long commitsOf(int shift) {
        return commits[shift];
    }

    /** Has a check run after every move. */
    public void audit(Runnable check) {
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
            for (int rank = 0; rank < old.count; rank++) {
                recycleIfUnused(old.routes[rank]);
            }
        }
        endTransaction();
        docks.commit();
    }

    /** Takes back all changes since the last commit. */
    public void rollBack() {
        for (int i = 0; i < touched.size(); i++) {
            release(saved[touched.getInt(i)]);
        }
        for (int i = 0; i < touched.size(); i++) {
            claim(saved[touched.getInt(i)]);
            isSaved[touched.getInt(i)] = false;
        }
        ledger.bookStaged();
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
            spare.add(route);
        }
    }

    Route borrowRoute() {
        Route route = spare.isEmpty() ? new Route(instance.orders.types.size()) : spare.remove(spare.size() - 1);
        route.size = 0;
        route.summed = false;
        route.madeIn = transaction;
        return route;
    }

    void giveBack(Route route, boolean installed) {
        (installed ? created : spare).add(route);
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
            docks.touch(shifts[number]);
            docks.touch(drafts[i]);
            release(drafts[i]);
        }
        for (int i = 0; i < count; i++) {
            claim(drafts[i]);
        }
        ledger.bookStaged();
    }

    /** Takes out the orders of the tours that the draft does not keep. */
    private void release(Shift draft) {
        Shift live = shifts[draft.number];
        for (int rank = 0; rank < live.count; rank++) {
            Route route = live.routes[rank];
            for (int i = 0; i < route.size && !live.shares(draft, rank); i++) {
                shiftOf[route.stops[i]] = -1;
                absences.add(route.stops[i]);
            }
        }
    }

    private void claim(Shift draft) {
        Shift live = shifts[draft.number];
        for (int rank = 0; rank < draft.count; rank++) {
            Route route = draft.routes[rank];
            for (int i = 0; i < route.size && !draft.shares(live, rank); i++) {
                int order = route.stops[i];
                shiftOf[order] = draft.number;
                rankOf[order] = rank;
                indexOf[order] = i;
                absences.remove(order, instance.periods[draft.hold[rank]].site());
            }
        }
        ledger.stage(live, draft);
        tours += draft.count - live.count;

        expense += draft.expense - live.expense;
        driving += draft.driving - live.driving;
        for (int term = 0; term < Constraint.OF_A_SHIFT; term++) {
            breach[term] += draft.breach[term] - live.breach[term];
        }
        live.set(draft);
        live.noteEnds(instance);
        sieve.touch(draft.number);
    }
}
