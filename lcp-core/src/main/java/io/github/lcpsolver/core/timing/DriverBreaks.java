package io.github.lcpsolver.core.timing;

import io.github.lcpsolver.core.model.VehicleData;

/**
 * Places a driver's breaks along a shift (rule T7). Each is as late as it can be, except that one goes before the first
 * stop if the animals then sit through fewer.
 */
final class DriverBreaks {
    /** The seconds of driving since the last break. */
    private long driven;

    /** Starts a day. */
    void reset() {
        driven = 0;
    }

    /**
     * Adds the breaks of the next tour to its pauses and to its idle time before the departure. Returns the seconds of
     * driving beyond the limit, which are those of legs too long for any break to divide.
     */
    long place(VehicleData vehicle, DurationSegment segment, int stops, TourTimeBounds timing) {
        long[] drives = segment.drives;
        timing.idleBeforeDeparture = Math.max(timing.idleBeforeDeparture, breakBefore(vehicle, drives[0]));
        idle(vehicle, timing.idleBeforeDeparture);
        long excess = drive(vehicle, drives[0]);
        if (breaksWithAnimals(vehicle, drives, stops, 0) < breaksWithAnimals(vehicle, drives, stops, driven)) {
            segment.pauses[0] = vehicle.breakSeconds;
            reset();
        }
        for (int leg = 1; leg <= stops; leg++) {
            segment.pauses[leg - 1] += breakBefore(vehicle, drives[leg]);
            excess += drive(vehicle, drives[leg]);
        }
        return excess;
    }

    /**
     * Does the same for a fixed tour, whose pauses are given, so that only a break before its departure can be added.
     *
     * @param idleBefore the seconds for which the vehicle is known to stand before the departure
     */
    long follow(VehicleData vehicle, DurationSegment segment, int stops, long idleBefore, TourTimeBounds timing) {
        long untilFirstBreak = segment.drives[0];
        for (int i = 0; i < stops && segment.pauses[i] < vehicle.breakSeconds; i++) {
            untilFirstBreak += segment.drives[i + 1];
        }
        idle(vehicle, idleBefore);
        timing.idleBeforeDeparture = breakBefore(vehicle, untilFirstBreak);
        long excess = 0;
        for (int leg = 0; leg <= stops; leg++) {
            excess += drive(vehicle, segment.drives[leg]);
            idle(vehicle, segment.pauses[leg]);
        }
        idle(vehicle, timing.idleBeforeWash);
        return excess;
    }

    /** Adds a break before the drive home if that needs one, and returns the seconds of driving beyond the limit. */
    long driveHome(VehicleData vehicle, long seconds, TourTimeBounds timing) {
        timing.afterWash += breakBefore(vehicle, seconds);
        return drive(vehicle, seconds);
    }

    /** Takes a break if so much more driving needs one, and returns its seconds. */
    private long breakBefore(VehicleData vehicle, long driving) {
        if (driven == 0 || driven + driving <= vehicle.maxDrivingBetweenBreaks) {
            return 0;
        }
        reset();
        return vehicle.breakSeconds;
    }

    private void idle(VehicleData vehicle, long seconds) {
        driven = seconds >= vehicle.breakSeconds ? 0 : driven;
    }

    private long drive(VehicleData vehicle, long seconds) {
        driven += seconds;
        return Math.max(0, driven - vehicle.maxDrivingBetweenBreaks);
    }

    private static int breaksWithAnimals(VehicleData vehicle, long[] drives, int stops, long drivenBefore) {
        int breaks = 0;
        long driving = drivenBefore;
        for (int leg = 1; leg <= stops; leg++) {
            if (driving > 0 && driving + drives[leg] > vehicle.maxDrivingBetweenBreaks) {
                breaks += leg > 1 ? 1 : 0;
                driving = 0;
            }
            driving += drives[leg];
        }
        return breaks;
    }
}
