package io.github.lcpsolver.core.evaluator.docks;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.route.Shift;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What one day's timetable leaves to the next: when each vehicle can first set out, given the end of its day and its
 * driver's rest (rules T1 and T7), and when the last wash that has run past midnight leaves an abattoir's bays (T5).
 */
final class DayCarryOver {
    private static final int PER_SHIFT = 5;
    /** A late start is rounded up to this, so that a small change does not have all later days dispatched again. */
    private static final int LATE_START_STEP = 600;

    /** Whether any vehicle's day, with the rest after it, can reach into its next one. */
    final boolean canBind;

    private final Instance instance;
    private final long[] midnight;

    /** By vehicle, and by abattoir for its wash bays: in seconds from the epoch. */
    private final long[] freeFrom;

    private final long[] baysFreeFrom;
    /** By vehicle: when it is free if it uses up its reserve. */
    private final long[] lateFreeFrom;

    /**
     * As last dispatched. By shift: its first possible departure, the end of its last wash, that of its day, the
     * reserve for that, and its first possible departure if the day before uses up its reserve. Then, by day and
     * abattoir: the first possible wash.
     */
    private final long[] times;

    private final long[] committed;

    DayCarryOver(Instance instance) {
        this.instance = instance;
        midnight =
                IntStream.range(0, instance.days).mapToLong(instance::midnight).toArray();
        long wash = instance.abattoirs.stream()
                .mapToLong(abattoir -> abattoir.washSeconds)
                .max()
                .orElse(0);
        long rest = instance.vehicles.stream()
                .mapToLong(vehicle -> vehicle.restSeconds
                        + Arrays.stream(vehicle.homeSeconds)
                                .map(drive ->
                                        drive == 0 ? 0 : drive + (1 + vehicle.breaksIn(drive)) * vehicle.breakSeconds)
                                .max()
                                .orElse(0))
                .max()
                .orElse(0);
        canBind = IntStream.range(1, instance.days)
                .anyMatch(day -> midnight[day - 1] + Units.DAY_SECONDS + wash + rest
                        > midnight[day] + instance.firstDeparture[day]);
        freeFrom = new long[instance.vehicles.size()];
        lateFreeFrom = new long[freeFrom.length];
        baysFreeFrom = new long[instance.abattoirs.size()];
        times = new long[canBind ? PER_SHIFT * instance.shifts + instance.days * baysFreeFrom.length : 0];
        committed = times.clone();
    }

    /** Starts a pass through the days. */
    void beginPass() {
        Arrays.fill(freeFrom, Long.MIN_VALUE / 2);
        Arrays.fill(lateFreeFrom, Long.MIN_VALUE / 2);
        Arrays.fill(baysFreeFrom, Long.MIN_VALUE / 2);
    }

    /** Works out a shift's first possible departure from the days before, and returns whether that has changed. */
    boolean update(Shift shift) {
        long before = times[PER_SHIFT * shift.number];
        long lateBefore = lateStart(shift);
        long late = lateFreeFrom[shift.vehicle.number] - midnight[shift.day];
        times[PER_SHIFT * shift.number + 4] =
                late <= shift.bounds.start ? 0 : (late + LATE_START_STEP - 1) / LATE_START_STEP * LATE_START_STEP;
        times[PER_SHIFT * shift.number] =
                Math.max(shift.bounds.start, freeFrom[shift.vehicle.number] - midnight[shift.day]);
        return times[PER_SHIFT * shift.number] != before || lateStart(shift) != lateBefore;
    }

    /** Does the same for the first possible wash of a day at an abattoir. */
    boolean update(int day, int abattoir) {
        long before = firstWash(day, abattoir);
        times[washIndex(day, abattoir)] = Math.max(0, baysFreeFrom[abattoir] - midnight[day]);
        return firstWash(day, abattoir) != before;
    }

    long firstWash(int day, int abattoir) {
        return canBind ? times[washIndex(day, abattoir)] : 0;
    }

    private int washIndex(int day, int abattoir) {
        return PER_SHIFT * instance.shifts + day * baysFreeFrom.length + abattoir;
    }

    long firstDeparture(Shift shift) {
        return canBind ? times[PER_SHIFT * shift.number] : 0;
    }

    long lateStart(Shift shift) {
        return canBind ? times[PER_SHIFT * shift.number + 4] : 0;
    }

    void recordEnd(Shift shift, long washEnd, long afterWash, long reserve) {
        if (canBind) {
            times[PER_SHIFT * shift.number + 1] = washEnd;
            times[PER_SHIFT * shift.number + 2] = washEnd + afterWash;
            times[PER_SHIFT * shift.number + 3] = reserve;
        }
    }

    /** Records, for the days that follow, when the vehicle and the wash bay of a dispatched shift are free. */
    void advancePast(Shift shift) {
        long end = midnight[shift.day] + times[PER_SHIFT * shift.number + 1];
        int abattoir = shift.abattoir(shift.tours - 1).number;
        freeFrom[shift.vehicle.number] =
                midnight[shift.day] + times[PER_SHIFT * shift.number + 2] + shift.vehicle.restSeconds;
        long reserve = times[PER_SHIFT * shift.number + 3];
        lateFreeFrom[shift.vehicle.number] =
                reserve == 0 ? Long.MIN_VALUE / 2 : freeFrom[shift.vehicle.number] + reserve;
        baysFreeFrom[abattoir] = Math.max(baysFreeFrom[abattoir], end);
    }

    void save() {
        System.arraycopy(times, 0, committed, 0, times.length);
    }

    void restore() {
        System.arraycopy(committed, 0, times, 0, times.length);
    }
}
