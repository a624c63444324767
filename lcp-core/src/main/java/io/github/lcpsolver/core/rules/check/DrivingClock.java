package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.problem.Vehicle;

/** A driver's time at the wheel since the last break, along a day: rule T7. Breaks come as late as they can. */
final class DrivingClock {
    final long maxDrive;
    final long minBreak;
    /** The driving since the last break, if all that are needed are taken. */
    long driven;
    /** The same with only the breaks that there is time for, and the most that it has been. */
    private long drivenAsPlanned;

    long longest;

    DrivingClock(Vehicle vehicle) {
        maxDrive = vehicle.driver()
                .map(driver -> Math.max(1, driver.maxDrive().toSeconds()))
                .orElse((long) Integer.MAX_VALUE);
        minBreak = vehicle.driver().map(driver -> driver.minBreak().toSeconds()).orElse(0L);
    }

    /** Returns the fewest breaks at the roadside that the next leg needs. */
    long breaksOn(long seconds) {
        return Math.max(0, driven + seconds - 1) / maxDrive;
    }

    /** Adds a leg and the idle time before the next work, and returns how much of that passes at the roadside. */
    long drive(long seconds, long idle) {
        long needed = breaksOn(seconds);
        long taken = minBreak == 0 ? Integer.MAX_VALUE : Math.max(0, idle) / minBreak;
        driven = taken > needed ? 0 : driven + seconds - needed * maxDrive;
        drivenAsPlanned = Math.max(0, drivenAsPlanned + seconds - Math.min(taken, Integer.MAX_VALUE) * maxDrive);
        longest = Math.max(longest, drivenAsPlanned);
        return Math.min(needed * minBreak, Math.max(0, idle));
    }
}
