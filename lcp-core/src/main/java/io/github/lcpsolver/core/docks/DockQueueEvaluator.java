package io.github.lcpsolver.core.docks;

import io.github.lcpsolver.core.inventory.InventoryBalance;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.timing.ShiftEvaluator;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the queues for ramps and wash bays, and the nights between shifts, do to a solution. Each day at each abattoir
 * is a <em>cell</em>. It is dispatched only when somebody asks and it has changed, since most changes are rejected on
 * their other costs. Cells that share a lorry are dispatched together, and the first of them holds the outcome.
 */
public final class DockQueueEvaluator {
    private final Instance instance;
    private final Shift[] shifts;
    private final InventoryBalance ledger;
    private final DailyRests rests;
    private final DockDispatcher dispatcher;
    private final int sites;

    /** Whether a timetable can hold nothing that the shifts do not know on their own. */
    private final boolean needless;

    private final DispatchResult[] current;

    /** The outcome at the last commit, for the cells that have changed since. */
    private final DispatchResult[] committed;

    private final boolean[] isChanged;
    private final IntArrayList changed = new IntArrayList();

    /** By abattoir, for the day in hand: the first one that it shares lorries with, directly or not. */
    private final int[] leader;

    private final boolean[] stale;
    private final List<Shift> members = new ArrayList<>();
    private boolean upToDate;

    public DockQueueEvaluator(Instance instance, Shift[] shifts, ShiftEvaluator clock, InventoryBalance ledger) {
        this.instance = instance;
        this.shifts = shifts;
        this.ledger = ledger;
        rests = new DailyRests(instance);
        dispatcher = new DockDispatcher(instance, shifts, clock, rests);
        sites = instance.sites.size();
        needless = !rests.matter
                && !instance.tariff.hasRides
                && !instance.tariff.hasNights
                && instance.problem.abattoirs().stream()
                        .allMatch(abattoir -> abattoir.ramps().isEmpty()
                                && abattoir.washBays().isEmpty());
        current = Stream.generate(DispatchResult::new)
                .limit((long) instance.days * sites)
                .toArray(DispatchResult[]::new);
        committed = Stream.generate(DispatchResult::new).limit(current.length).toArray(DispatchResult[]::new);
        isChanged = new boolean[current.length];
        leader = new int[sites];
        stale = new boolean[sites];
    }

    /** Must be called for a shift both as it was and as it becomes. */
    public void touch(Shift shift) {
        for (int rank = 0; rank < shift.count; rank++) {
            forget(shift.day * sites + siteOf(shift, rank), true);
        }
    }

    public void commit() {
        while (!changed.isEmpty()) {
            isChanged[changed.popInt()] = false;
        }
    }

    public void rollBack() {
        if (!changed.isEmpty()) {
            rests.restore();
            upToDate = false;
        }
        for (int i = 0; i < changed.size(); i++) {
            swap(changed.getInt(i));
        }
        commit();
    }

    public long faultSeconds() {
        long total = 0;
        for (int cell = refresh(); cell < current.length; cell++) {
            total += current[cell].faultSeconds;
        }
        return total;
    }

    /** Returns the expense that only a timetable shows. */
    public long expense() {
        if (!instance.tariff.hasRides && !instance.tariff.hasNights) {
            return 0;
        }
        double total = 0;
        for (int cell = refresh(); cell < current.length; cell++) {
            total += current[cell].expense;
            for (int site = cell % sites; site < sites && !current[cell].unloaded.isEmpty(); site++) {
                int first = instance.sites.get(site).firstPeriod(cell / sites);
                total += first < 0
                        ? 0
                        : OvernightCost.after(instance, ledger, instance.periods[first].evening(), current[cell]);
            }
        }
        return Math.round(total);
    }

    /** Stages the move of the delayed tours to their true periods, or back if the sign is -1. */
    public void stageDelays(int sign) {
        for (int cell = refresh(); cell < current.length; cell++) {
            DispatchResult outcome = current[cell];
            for (int i = 0; i < outcome.delayed.size(); i++) {
                ledger.stage(outcome.delayed.get(i).heads, outcome.periods.getInt(2 * i), -sign);
                ledger.stage(outcome.delayed.get(i).heads, outcome.periods.getInt(2 * i + 1), sign);
            }
        }
    }

    /** Dispatches every day anew, so that the agendas hold the times of this solution. */
    public DockDispatcher timetable() {
        for (int cell = 0; cell < current.length; cell++) {
            forget(cell, false);
        }
        dispatchUnknown();
        return dispatcher;
    }

    /** Brings the outcomes up to date, and returns the first cell that may hold anything. */
    private int refresh() {
        if (needless) {
            return current.length;
        }
        if (!upToDate) {
            dispatchUnknown();
        }
        return 0;
    }

    private void dispatchUnknown() {
        rests.begin();
        for (int day = 0; day < instance.days; day++) {
            int end = rests.matter ? instance.firstShift[day + 1] : 0;
            for (int shift = instance.firstShift[day]; shift < end; shift++) {
                if (shifts[shift].count > 0 && rests.update(shifts[shift])) {
                    forget(day * sites + siteOf(shifts[shift], 0), false);
                }
            }
            dispatchUnknown(day);
            for (int shift = instance.firstShift[day]; shift < end; shift++) {
                if (shifts[shift].count > 0) {
                    rests.pass(shifts[shift]);
                }
            }
        }
        upToDate = true;
    }

    private void dispatchUnknown(int day) {
        boolean known = true;
        for (int site = 0; site < sites; site++) {
            known &= current[day * sites + site].known;
            leader[site] = site;
            stale[site] = false;
        }
        if (known) {
            return;
        }
        for (int shift = instance.firstShift[day]; shift < instance.firstShift[day + 1] && sites > 1; shift++) {
            for (int rank = 1; rank < shifts[shift].count; rank++) {
                unite(leader[siteOf(shifts[shift], rank - 1)], leader[siteOf(shifts[shift], rank)]);
            }
        }
        for (int site = 0; site < sites; site++) {
            stale[leader[site]] |= !current[day * sites + site].known;
        }
        for (int site = 0; site < sites; site++) {
            if (stale[leader[site]]) {
                forget(day * sites + site, false);
                current[day * sites + site].clear();
            }
            if (stale[site]) {
                dispatch(day, site);
            }
        }
    }

    private void unite(int one, int other) {
        for (int site = 0; site < sites && one != other; site++) {
            leader[site] = leader[site] == Math.max(one, other) ? Math.min(one, other) : leader[site];
        }
    }

    private void dispatch(int day, int site) {
        members.clear();
        for (int shift = instance.firstShift[day]; shift < instance.firstShift[day + 1]; shift++) {
            if (shifts[shift].count > 0 && leader[siteOf(shifts[shift], 0)] == site) {
                members.add(shifts[shift]);
            }
        }
        dispatcher.dispatch(day, members, current[day * sites + site]);
    }

    /** While the solution is as it was committed, there is nothing to keep for a roll-back. */
    private void forget(int cell, boolean solutionChanges) {
        if (!isChanged[cell] && (solutionChanges || !changed.isEmpty())) {
            if (changed.isEmpty()) {
                rests.save();
            }
            isChanged[cell] = true;
            changed.add(cell);
            swap(cell);
        }
        current[cell].known = false;
        upToDate = false;
    }

    private int siteOf(Shift shift, int rank) {
        return instance.periods[shift.hold[rank]].site().number;
    }

    private void swap(int cell) {
        DispatchResult outcome = current[cell];
        current[cell] = committed[cell];
        committed[cell] = outcome;
    }
}
