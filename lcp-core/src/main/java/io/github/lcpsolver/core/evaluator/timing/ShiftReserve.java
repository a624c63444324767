package io.github.lcpsolver.core.evaluator.timing;

import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.VehicleData;
import io.github.lcpsolver.core.evaluator.route.RouteSummary;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.rules.check.Robustness;
import io.github.lcpsolver.core.rules.check.TourReserve;

/** Works out the reserve of each tour along a shift, as {@link TourReserve} does for a plan. */
public final class ShiftReserve {
    final boolean isWanted;
    /** The idle time that is to lie between two tours. The final timetable adds it. */
    final int gapSeconds;

    private final Robustness robustness;
    private double varianceOfDay;

    ShiftReserve(Robustness robustness) {
        this.robustness = robustness;
        isWanted = robustness.hasReserve();
        gapSeconds = robustness.fixedSeconds();
    }

    /** Returns the reserve of each delivery of a shift. */
    public static long[] ofDeliveries(Instance instance, Shift shift, Robustness robustness) {
        ShiftReserve reserve = new ShiftReserve(robustness);
        TourTimeBounds timing = new TourTimeBounds();
        long[] reserves = new long[shift.tours];
        for (int turn = 0; turn < shift.tours && reserve.isWanted; turn++) {
            RouteSummary route = shift.routes[turn].summary;
            timing.unloading = shift.routes[turn].unloadSeconds(shift.vehicle, shift.abattoir(turn));
            reserve.add(
                    shift.vehicle,
                    route,
                    shift.vehicle.driveSeconds(instance.travel.seconds(shift.origin(turn), route.firstPlace)),
                    shift.vehicle.driveSeconds(instance.travel.seconds(route.lastPlace, shift.abattoir(turn).place)),
                    timing);
            reserves[turn] = timing.reserve;
        }
        return reserves;
    }

    /** Starts a day. */
    void reset() {
        varianceOfDay = 0;
    }

    /** Sets the reserve of the next tour's delivery, and returns that of its rides. */
    long add(VehicleData vehicle, RouteSummary route, long firstDrive, long lastDrive, TourTimeBounds timing) {
        double factor = vehicle.timeThousandths / 1000.0;
        // A trailer adds its time to each visit: Σ (stop + trailer)².
        double squaredStops = (double) route.squaredStops
                + vehicle.stopSeconds
                        * (2.0 * (double) route.serviceSeconds + (double) route.visits * vehicle.stopSeconds);
        double ofRide = Robustness.variance(
                factor * factor * (double) route.squaredDrives + (double) (lastDrive * lastDrive),
                squaredStops,
                timing.unloading);
        varianceOfDay += ofRide + Robustness.variance((double) (firstDrive * firstDrive), 0, 0);
        timing.reserve = robustness.reserve(varianceOfDay);
        return robustness.reserve(ofRide);
    }
}
