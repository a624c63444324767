package io.github.lcpsolver.core.evaluator.docks;

import io.github.lcpsolver.core.evaluator.inventory.InventoryBalance;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.timing.ShiftEvaluator;
import io.github.lcpsolver.core.jit.InliningBarrier;
import io.github.lcpsolver.core.rules.check.LineDeliveries;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The violations, costs and stock delays that only a timetable shows: those of dock queues, and of rests between days.
 * Each day at each abattoir is a <em>cell</em>. A changed cell is dispatched only on demand, since most changes are
 * rejected on their other costs. Cells that share a vehicle form a <em>group</em>, which is dispatched together and has
 * its result in its first cell.
 */
public final class DockQueueEvaluator {
    private static final DispatchResult[] NO_RESULTS = {};

    private final Instance instance;
    private final Shift[] shifts;
    private final InventoryBalance inventory;
    private final DayCarryOver carryOver;
    private final DockDispatcher dispatcher;
    private final int abattoirs;

    /** Whether a timetable can show nothing that the shifts do not know on their own. */
    private final boolean isIrrelevant;

    private final DispatchResult[] current;

    /** The result at the last commit, for the cells that have changed since. */
    private final DispatchResult[] committed;

    private final boolean[] isChanged;
    private final IntArrayList changed = new IntArrayList();

    /** By abattoir, for the day being dispatched: the first abattoir of its group. */
    private final int[] group;

    private final boolean[] stale;
    private final List<Shift> members = new ArrayList<>();
    private final Runnable dispatchOutdated = InliningBarrier.around(this::dispatchOutdated);
    private boolean upToDate;

    public DockQueueEvaluator(
            Instance instance, Shift[] shifts, ShiftEvaluator shiftEvaluator, InventoryBalance inventory) {
        this.instance = instance;
        this.shifts = shifts;
        this.inventory = inventory;
        carryOver = new DayCarryOver(instance);
        dispatcher = new DockDispatcher(instance, shifts, shiftEvaluator, carryOver);
        abattoirs = instance.abattoirs.size();
        isIrrelevant = !carryOver.canBind
                && !instance.costModel.dependsOnTimetable()
                && !instance.isSliced
                && instance.stockTargets.isEmpty()
                && instance.problem.abattoirs().stream()
                        .allMatch(abattoir -> abattoir.ramps().isEmpty()
                                && abattoir.washBays().isEmpty());
        current = Stream.generate(DispatchResult::new)
                .limit((long) instance.days * abattoirs)
                .toArray(DispatchResult[]::new);
        committed = Stream.generate(DispatchResult::new).limit(current.length).toArray(DispatchResult[]::new);
        isChanged = new boolean[current.length];
        group = new int[abattoirs];
        stale = new boolean[abattoirs];
    }

    /** Must be called for a shift both as it was and as it becomes. */
    public void invalidate(Shift shift) {
        for (int turn = 0; turn < shift.tours; turn++) {
            invalidateCell(shift.day * abattoirs + abattoirOf(shift, turn), true);
        }
    }

    public void commit() {
        while (!changed.isEmpty()) {
            isChanged[changed.popInt()] = false;
        }
    }

    public void rollBack() {
        if (!changed.isEmpty()) {
            carryOver.restore();
            upToDate = false;
        }
        for (int i = 0; i < changed.size(); i++) {
            swap(changed.getInt(i));
        }
        commit();
    }

    public long violationSeconds() {
        long total = 0;
        for (DispatchResult result : results()) {
            total += result.violationSeconds;
        }
        return total;
    }

    /** Returns the cost that only a timetable shows. */
    public long cost() {
        if (!instance.costModel.dependsOnTimetable()) {
            return 0;
        }
        DispatchResult[] results = results();
        double total = 0;
        for (int cell = 0; cell < results.length; cell++) {
            total += results[cell].cost;
            for (int abattoir = cell % abattoirs;
                    abattoir < abattoirs && instance.costModel.hasOvernightCosts && !results[cell].unloadings.isEmpty();
                    abattoir++) {
                int first = instance.abattoirs.get(abattoir).firstPeriod[cell / abattoirs];
                total += first < 0
                        ? 0
                        : OvernightCost.after(instance, inventory, instance.periods[first].evening(), results[cell]);
            }
        }
        return Math.round(total);
    }

    /** Stages the move of the delayed tours to their true periods, or back if the sign is -1. */
    public void stageDelays(int sign) {
        for (DispatchResult result : results()) {
            for (int i = 0; i < result.delayed.size(); i++) {
                int[] heads = result.delayed.get(i).summary.heads;
                inventory.stage(heads, result.periods.getInt(4 * i), result.periods.getInt(4 * i + 1), -sign);
                inventory.stage(heads, result.periods.getInt(4 * i + 2), result.periods.getInt(4 * i + 3), sign);
            }
        }
    }

    /** Adds each unloading to the deliveries of its lines, which are by abattoir and then type. */
    public void listDeliveries(LineDeliveries[][] lines) {
        DispatchResult[] results = results();
        for (int cell = 0; cell < results.length; cell++) {
            long midnight = instance.midnight(cell / abattoirs);
            for (int i = 0; i < results[cell].unloadings.size(); i++) {
                DispatchResult.Unloading unloading = results[cell].unloadings.get(i);
                LineDeliveries[] byType = lines[instance.periods[unloading.evening].abattoir().number];
                long early = instance.options.robustness().earlyReserve(unloading.seconds);
                for (int type = 0; type < byType.length; type++) {
                    if (unloading.route.summary.heads[type] > 0) {
                        byType[type].add(
                                midnight + unloading.end,
                                unloading.route.summary.heads[type],
                                unloading.reserve,
                                early);
                    }
                }
            }
        }
    }

    /** Dispatches every day anew, and returns the times of each shift. */
    public List<ShiftSchedule> dispatchAll() {
        for (int cell = 0; cell < current.length; cell++) {
            invalidateCell(cell, false);
        }
        dispatchOutdated();
        return Arrays.stream(shifts)
                .filter(shift -> shift.tours > 0)
                .map(dispatcher::schedule)
                .toList();
    }

    /** Returns the up-to-date result of each cell, or none if the timetable is irrelevant. */
    private DispatchResult[] results() {
        if (isIrrelevant) {
            return NO_RESULTS;
        }
        if (!upToDate) {
            dispatchOutdated.run();
        }
        return current;
    }

    private void dispatchOutdated() {
        carryOver.beginPass();
        for (int day = 0; day < instance.days; day++) {
            int end = carryOver.canBind ? instance.firstShift[day + 1] : 0;
            for (int shift = instance.firstShift[day]; shift < end; shift++) {
                if (shifts[shift].tours > 0 && carryOver.update(shifts[shift])) {
                    invalidateCell(day * abattoirs + abattoirOf(shifts[shift], 0), false);
                }
            }
            for (int abattoir = 0; abattoir < abattoirs && carryOver.canBind; abattoir++) {
                if (carryOver.update(day, abattoir)) {
                    invalidateCell(day * abattoirs + abattoir, false);
                }
            }
            dispatchOutdated(day);
            for (int shift = instance.firstShift[day]; shift < end; shift++) {
                if (shifts[shift].tours > 0) {
                    carryOver.advancePast(shifts[shift]);
                }
            }
        }
        upToDate = true;
    }

    private void dispatchOutdated(int day) {
        boolean known = true;
        for (int abattoir = 0; abattoir < abattoirs; abattoir++) {
            known &= current[day * abattoirs + abattoir].isCurrent;
            group[abattoir] = abattoir;
            stale[abattoir] = false;
        }
        if (known) {
            return;
        }
        for (int shift = instance.firstShift[day]; shift < instance.firstShift[day + 1] && abattoirs > 1; shift++) {
            for (int turn = 1; turn < shifts[shift].tours; turn++) {
                mergeGroups(group[abattoirOf(shifts[shift], turn - 1)], group[abattoirOf(shifts[shift], turn)]);
            }
        }
        for (int abattoir = 0; abattoir < abattoirs; abattoir++) {
            stale[group[abattoir]] |= !current[day * abattoirs + abattoir].isCurrent;
        }
        for (int abattoir = 0; abattoir < abattoirs; abattoir++) {
            if (stale[group[abattoir]]) {
                invalidateCell(day * abattoirs + abattoir, false);
                current[day * abattoirs + abattoir].clear();
            }
            if (stale[abattoir]) {
                dispatch(day, abattoir);
            }
        }
    }

    private void mergeGroups(int one, int other) {
        for (int abattoir = 0; abattoir < abattoirs && one != other; abattoir++) {
            group[abattoir] = group[abattoir] == Math.max(one, other) ? Math.min(one, other) : group[abattoir];
        }
    }

    private void dispatch(int day, int abattoir) {
        members.clear();
        for (int shift = instance.firstShift[day]; shift < instance.firstShift[day + 1]; shift++) {
            if (shifts[shift].tours > 0 && group[abattoirOf(shifts[shift], 0)] == abattoir) {
                members.add(shifts[shift]);
            }
        }
        dispatcher.dispatch(day, members, current[day * abattoirs + abattoir]);
    }

    /**
     * Marks a cell's result as outdated. It saves the committed one for a roll-back, unless the solution is unchanged.
     */
    private void invalidateCell(int cell, boolean solutionChanges) {
        if (!isChanged[cell] && (solutionChanges || !changed.isEmpty())) {
            if (changed.isEmpty()) {
                carryOver.save();
            }
            isChanged[cell] = true;
            changed.add(cell);
            swap(cell);
        }
        current[cell].isCurrent = false;
        upToDate = false;
    }

    private int abattoirOf(Shift shift, int turn) {
        return shift.abattoir(turn).number;
    }

    private void swap(int cell) {
        DispatchResult result = current[cell];
        current[cell] = committed[cell];
        committed[cell] = result;
    }
}
