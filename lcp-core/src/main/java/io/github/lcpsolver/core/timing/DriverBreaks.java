package io.github.lcpsolver.core.timing;

import io.github.lcpsolver.core.model.VehicleData;

/**
 * Places a driver's breaks along a shift (rule T7): each as late as it can be, but before the animals board if that
 * spares them one.
 */
final class DriverBreaks {
    private long driven;

    /** Starts a day, or notes a break that the driver has anyway. */
    void reset() {
        driven = 0;
    }

    /** Returns the idle seconds that the driver needs before so much driving. */
    long breakBefore(VehicleData vehicle, long driving) {
        if (driven == 0 || driven + driving <= vehicle.maxDrivingBetweenBreaks) {
            return 0;
        }
        reset();
        return vehicle.breakSeconds;
    }

    /**
     * Places the breaks of a tour that has set out, and returns the seconds of driving that no break can mend.
     *
     * @param drives the seconds to each stop, and then to the abattoir
     * @param pauses gets the idle seconds before each stop
     */
    long place(VehicleData vehicle, long[] drives, int stops, long[] pauses) {
        long excess = drive(vehicle, drives[0]);
        if (breaksWithAnimals(vehicle, drives, stops, 0) < breaksWithAnimals(vehicle, drives, stops, driven)) {
            pauses[0] = vehicle.breakSeconds;
            reset();
        }
        for (int leg = 1; leg <= stops; leg++) {
            pauses[leg - 1] += breakBefore(vehicle, drives[leg]);
            excess += drive(vehicle, drives[leg]);
        }
        return excess;
    }

    /** Follows a tour whose pauses are given, and returns the seconds of driving that are too many. */
    long follow(VehicleData vehicle, long[] drives, int stops, long[] pauses) {
        long excess = 0;
        for (int leg = 0; leg <= stops; leg++) {
            excess += drive(vehicle, drives[leg]);
            driven = pauses[leg] >= vehicle.breakSeconds ? 0 : driven;
        }
        return excess;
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
