package io.github.lcpsolver.core.docks;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.route.Shift;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * When each vehicle can first set out on a day, given its last wash and its driver's rest (rules T1 and T7). This is
 * all that ties one day's timetable to another's.
 */
final class DailyRests {
    /** Whether any vehicle's day, with the rest after it, can reach into its next one. */
    final boolean canBind;

    private final Instance instance;
    private final long[] midnight;
    private final long[] freeFrom;

    /** By shift, as it was last dispatched: its first possible departure, and then the end of its last wash. */
    private final long[] times;

    private final long[] committed;

    DailyRests(Instance instance) {
        this.instance = instance;
        midnight =
                IntStream.range(0, instance.days).mapToLong(instance::midnight).toArray();
        long wash = instance.abattoirs.stream()
                .mapToLong(abattoir -> abattoir.washSeconds)
                .max()
                .orElse(0);
        long rest = instance.vehicles.stream()
                .mapToLong(vehicle -> vehicle.restSeconds)
                .max()
                .orElse(0);
        canBind = IntStream.range(1, instance.days)
                .anyMatch(day -> midnight[day - 1] + Units.DAY_SECONDS + wash + rest
                        > midnight[day] + instance.firstDeparture[day]);
        freeFrom = new long[instance.vehicles.size()];
        times = new long[canBind ? 2 * instance.shifts : 0];
        committed = times.clone();
    }

    /** Starts a pass through the days. */
    void beginPass() {
        Arrays.fill(freeFrom, Long.MIN_VALUE / 2);
    }

    /** Works out a shift's first possible departure from the days before, and returns whether that has changed. */
    boolean update(Shift shift) {
        long before = times[2 * shift.number];
        times[2 * shift.number] =
                Math.max(instance.firstDeparture[shift.day], freeFrom[shift.vehicle.number] - midnight[shift.day]);
        return times[2 * shift.number] != before;
    }

    long firstDeparture(Shift shift) {
        return canBind ? times[2 * shift.number] : 0;
    }

    void recordEnd(Shift shift, long washEnd) {
        if (canBind) {
            times[2 * shift.number + 1] = washEnd;
        }
    }

    /** Records, for the days that follow, when the vehicle of a dispatched shift is free again. */
    void advancePast(Shift shift) {
        freeFrom[shift.vehicle.number] = midnight[shift.day] + times[2 * shift.number + 1] + shift.vehicle.restSeconds;
    }

    void save() {
        System.arraycopy(times, 0, committed, 0, times.length);
    }

    void restore() {
        System.arraycopy(committed, 0, times, 0, times.length);
    }
}
