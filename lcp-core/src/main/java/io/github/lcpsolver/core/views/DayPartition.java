package io.github.lcpsolver.core.views;

import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.SeededRandom;
import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.solution.CapacityFilter;
import io.github.lcpsolver.core.solution.Move;
import io.github.lcpsolver.core.solution.Solution;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The days that one thread may change. Two threads can work on one solution at once if they divide its days: tours of
 * different days share no lorry time and no ramp, so the two halves can be joined again. Only the stock links them, and
 * its penalties mend what both took of the same slack.
 */
public final class DayPartition {
    private final Solution solution;
    private final Instance instance;
    private final boolean[] days;
    private long dayBits;
    private boolean leads;
    private final IntArrayList shifts = new IntArrayList();
    /** By order: whether it was absent when the days were divided, and is the other thread's to place. */
    private final boolean[] foreign;

    public DayPartition(Solution solution) {
        this.solution = solution;
        instance = solution.instance;
        days = new boolean[instance.days];
        foreign = new boolean[instance.orders.count];
        takeAll();
    }

    public void takeAll() {
        leads = true;
        Arrays.fill(days, true);
        Arrays.fill(foreign, false);
        listShifts();
    }

    /** Divides the days that have shifts, at least two, at random with another territory, and the absent orders too. */
    public void divideWith(DayPartition other, SeededRandom random) {
        int[] order = workingDays();
        random.shuffle(order, order.length);
        takeAll();
        other.takeAll();
        other.leads = false;
        for (int i = 0; i < order.length; i++) {
            (i % 2 == 0 ? this : other).days[order[i]] = false;
        }
        for (int i = 0; i < solution.unassigned.count(); i++) {
            (random.chance(0.5) ? this : other).foreign[solution.unassigned.order(i)] = true;
        }
        listShifts();
        other.listShifts();
    }

    public int[] workingDays() {
        return IntStream.range(0, instance.days)
                .filter(day -> instance.firstShift[day + 1] > instance.firstShift[day] && !instance.isPast(day))
                .toArray();
    }

    public boolean isWhole() {
        return shifts.size() == instance.shifts;
    }

    /** Returns true for just one of two territories that divide the days. */
    public boolean leads() {
        return leads;
    }

    /** Returns its days as the {@link CapacityFilter} reads them. */
    public long dayBits() {
        return dayBits;
    }

    public boolean has(Shift shift) {
        return days[shift.day()];
    }

    public boolean has(int order) {
        return solution.isPlanned(order)
                ? has(solution.shiftOf(order)) && !instance.earlier.isFixed(order)
                : !foreign[order];
    }

    /** Makes these days of another solution what they are in this one, and commits. */
    public void copyTo(Solution target) {
        Move move = new Move(target);
        // All go before any comes, so that no order is ever in two tours.
        int[] changed = shifts.intStream()
                .filter(shift -> !target.shift(shift).hasSameTours(solution.shift(shift)))
                .toArray();
        for (int shift : changed) {
            move.dropAll(target.shift(shift)).apply();
        }
        for (int shift : changed) {
            move.copy(target.shift(shift), solution.shift(shift)).apply();
        }
        target.commit();
    }

    private void listShifts() {
        shifts.clear();
        dayBits = 0;
        for (int shift = 0; shift < instance.shifts; shift++) {
            if (days[instance.shiftDay[shift]]) {
                shifts.add(shift);
                dayBits |= CapacityFilter.dayBit(instance.shiftDay[shift]);
            }
        }
    }
}
