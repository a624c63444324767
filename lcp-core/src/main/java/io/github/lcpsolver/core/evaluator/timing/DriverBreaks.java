package io.github.lcpsolver.core.evaluator.timing;

import io.github.lcpsolver.core.evaluator.model.VehicleData;

/**
 * Places a driver's breaks along a shift (rule T7). Each is at the roadside, as late as it can be, which gives the
 * fewest. It may instead put one before a tour's first stop, so that the animals sit through fewer.
 */
final class DriverBreaks {
    /** Whether it does so, and whether it has since the day began. */
    boolean sparesAnimals;

    boolean hasSparedAnimals;
    /** The seconds of driving since the last break. */
    private long driven;

    /** Starts a shift, after so much driving since the last break. */
    void reset(long drivenBefore) {
        driven = drivenBefore;
        hasSparedAnimals = false;
    }

    /** Adds the drive to a tour's first stop, and returns the seconds of the breaks before that stop. */
    long driveOut(VehicleData vehicle, long seconds, long laterDrives) {
        long pause = drive(vehicle, seconds);
        if (sparesAnimals && vehicle.breaksIn(laterDrives) < vehicle.breaksIn(driven + laterDrives)) {
            hasSparedAnimals = true;
            driven = 0;
            pause += vehicle.breakSeconds;
        }
        return pause;
    }

    /** Adds some driving, and returns the seconds of the breaks that it needs. */
    long drive(VehicleData vehicle, long seconds) {
        long breaks = vehicle.breaksIn(driven + seconds);
        driven += seconds - breaks * vehicle.maxDrivingBetweenBreaks;
        return breaks * vehicle.breakSeconds;
    }

    /**
     * Adds a fixed tour, whose pauses are given, so that only a break before its departure can be added. Returns the
     * seconds of driving beyond the limit.
     *
     * @param idleBefore the seconds for which the vehicle is known to stand before the departure
     */
    long follow(VehicleData vehicle, DurationSegment segment, int stops, long idleBefore, TourTimeBounds timing) {
        long before = idleBefore >= vehicle.breakSeconds ? 0 : driven;
        long afterBreak = follow(vehicle, segment, stops, 0);
        boolean needsBreak = follow(vehicle, segment, stops, before) > afterBreak;
        timing.idleBeforeDeparture = needsBreak ? vehicle.breakSeconds : 0;
        long excess = follow(vehicle, segment, stops, needsBreak ? 0 : before);
        driven = timing.idleBeforeWash >= vehicle.breakSeconds ? 0 : driven;
        return excess;
    }

    private long follow(VehicleData vehicle, DurationSegment segment, int stops, long drivenBefore) {
        long excess = 0;
        driven = drivenBefore;
        for (int leg = 0; leg <= stops; leg++) {
            long breaks = Math.max(0, segment.pauses[leg]) / vehicle.breakSeconds;
            driven = Math.max(0, driven + segment.drives[leg] - breaks * vehicle.maxDrivingBetweenBreaks);
            excess += Math.max(0, driven - vehicle.maxDrivingBetweenBreaks);
            driven = Math.min(driven, vehicle.maxDrivingBetweenBreaks);
        }
        return excess;
    }
}
