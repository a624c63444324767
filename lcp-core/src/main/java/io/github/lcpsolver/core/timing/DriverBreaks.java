package io.github.lcpsolver.core.timing;

import io.github.lcpsolver.core.model.VehicleData;

/**
 * Places a driver's breaks along a shift (rule T7): each as late as it can be, but before the animals board if that
 * spares them one.
 */
final class DriverBreaks {
    private long driven;

    /** Starts a day, or notes a break that the driver has anyway. */
    void rested() {
        driven = 0;
    }

    /** Returns the idle seconds that the driver needs before so much driving. */
    long before(VehicleData lorry, long driving) {
        if (driven == 0 || driven + driving <= lorry.maxDriveSeconds) {
            return 0;
        }
        rested();
        return lorry.breakSeconds;
    }

    /**
     * Places the breaks of a tour that has set out, and returns the seconds of driving that no break can mend.
     *
     * @param drives the seconds to each stop, and then to the abattoir
     * @param pauses gets the idle seconds before each stop
     */
    long place(VehicleData lorry, long[] drives, int stops, long[] pauses) {
        long over = drive(lorry, drives[0]);
        if (ladenBreaks(lorry, drives, stops, 0) < ladenBreaks(lorry, drives, stops, driven)) {
            pauses[0] = lorry.breakSeconds;
            rested();
        }
        for (int leg = 1; leg <= stops; leg++) {
            pauses[leg - 1] += before(lorry, drives[leg]);
            over += drive(lorry, drives[leg]);
        }
        return over;
    }

    /** Follows a tour whose pauses are given, and returns the seconds of driving that are too many. */
    long follow(VehicleData lorry, long[] drives, int stops, long[] pauses) {
        long over = 0;
        for (int leg = 0; leg <= stops; leg++) {
            over += drive(lorry, drives[leg]);
            driven = pauses[leg] >= lorry.breakSeconds ? 0 : driven;
        }
        return over;
    }

    private long drive(VehicleData lorry, long seconds) {
        driven += seconds;
        return Math.max(0, driven - lorry.maxDriveSeconds);
    }

    private static int ladenBreaks(VehicleData lorry, long[] drives, int stops, long drivenBefore) {
        int breaks = 0;
        long driving = drivenBefore;
        for (int leg = 1; leg <= stops; leg++) {
            if (driving > 0 && driving + drives[leg] > lorry.maxDriveSeconds) {
                breaks += leg > 1 ? 1 : 0;
                driving = 0;
            }
            driving += drives[leg];
        }
        return breaks;
    }
}
