package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.problem.Vehicle;
import java.util.List;

/** A driver's time at the wheel since the last break, along a day: rule T7. Breaks come as late as they can. */
public final class DrivingClock {
    final long maxDrive;
    public final long minBreak;
    /** The driving since the last break, if all that are needed are taken. */
    long driven;
    /** The same with only the breaks that there is time for, and the most that it has been. */
    private long drivenAsPlanned;

    long longest;

    public DrivingClock(Vehicle vehicle) {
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
    public long drive(long seconds, long idle) {
        long needed = breaksOn(seconds);
        long taken = minBreak == 0 ? Integer.MAX_VALUE : Math.max(0, idle) / minBreak;
        driven = taken > needed ? 0 : driven + seconds - needed * maxDrive;
        drivenAsPlanned = Math.max(0, drivenAsPlanned + seconds - Math.min(taken, Integer.MAX_VALUE) * maxDrive);
        longest = Math.max(longest, drivenAsPlanned);
        return Math.min(needed * minBreak, Math.max(0, idle));
    }

    /** Returns the clock of a driver who has driven some tours of a day, and stood until a moment. */
    public static DrivingClock after(Vehicle vehicle, List<TimedTour> tours, long until) {
        DrivingClock clock = new DrivingClock(vehicle);
        for (int turn = 0; turn < tours.size(); turn++) {
            TimedTour timed = tours.get(turn);
            long next = turn + 1 < tours.size() ? tours.get(turn + 1).tour().depart() : until;
            timed.stages().forEach(stage -> clock.drive(stage.leg().seconds(), stage.idleSeconds()));
            clock.drive(0, timed.idleSecondsBeforeWash());
            clock.drive(0, next - timed.tour().ready());
        }
        return clock;
    }

    /** Returns the driving since the last break that there was time for, and at most the limit. */
    long sinceBreak() {
        return Math.min(drivenAsPlanned, maxDrive);
    }

    /** Returns the seconds of the fewest breaks on the next leg, given those that there has been time for. */
    public long pauseOn(long seconds) {
        return Math.max(0, sinceBreak() + seconds - 1) / maxDrive * minBreak;
    }
}
