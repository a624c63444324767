package io.github.lcpsolver.core.evaluator.timing;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.StockPeriod;
import io.github.lcpsolver.core.evaluator.model.VehicleData;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.evaluator.route.Shift;

/**
 * Lower bounds on a shift's times, which spare the complete search most shifts that have no timetable. Taking each
 * break as late as possible gives the fewest before any event, and a wait for a window or a period counts as a break.
 */
final class ShiftRelaxation {
    private final Instance instance;

    /** The bound on the time of day, which waits raise, and that on the duty so far, which they do not. */
    private final Bound clock = new Bound();

    private final Bound duty = new Bound();

    private static final class Bound {
        long seconds;
        long driven;

        void set(long value) {
            seconds = value;
            driven = 0;
        }

        void drive(VehicleData vehicle, long leg) {
            long breaks = vehicle.breaksIn(driven + leg);
            seconds += leg + breaks * vehicle.breakSeconds;
            driven += leg - breaks * vehicle.maxDrivingBetweenBreaks;
        }
    }

    ShiftRelaxation(Instance instance) {
        this.instance = instance;
    }

    /** Returns false only if the shift has no timetable. */
    boolean mayHaveTimetable(Shift shift) {
        clock.set(shift.bounds.start);
        duty.set(0);
        for (int turn = 0; turn < shift.tours; turn++) {
            if (!addTour(shift, turn) && !shift.routes[turn].summary.isFixed) {
                return false;
            }
        }
        if (shift.vehicle.returnsHome) {
            drive(shift.vehicle, shift.abattoir(shift.tours - 1).place, shift.vehicle.home);
        }
        return duty.seconds <= shift.vehicle.maxDutySeconds && clock.seconds <= shift.bounds.end;
    }

    private boolean addTour(Shift shift, int turn) {
        Route route = shift.routes[turn];
        VehicleData vehicle = shift.vehicle;
        StockPeriod period = instance.periods[shift.earliestPeriod[turn]];
        int from = shift.origin(turn);
        long rideLeft = Long.MAX_VALUE;
        boolean inTime = true;
        for (int i = 0; i < route.size; i++) {
            rideLeft -= drive(vehicle, from, route.places[i]);
            int[] windows = instance.windows.of(route.stops[i], shift.day);
            if (windows.length > 0) {
                inTime &= clock.seconds <= windows[windows.length - 1];
                waitUntil(windows[0]);
            }
            rideLeft = Math.min(rideLeft, instance.orders.maxRideSeconds[route.stops[i]])
                    - work(route.serviceSeconds(i, vehicle));
            from = route.places[i];
        }
        rideLeft -= drive(vehicle, from, period.abattoir().place);
        inTime &= clock.seconds <= period.lastArrival();
        long laden = route.driveSeconds(vehicle)
                + vehicle.driveSeconds(instance.travel.seconds(from, period.abattoir().place));
        long ladenBreaks = vehicle.breaksIn(laden) * vehicle.breakSeconds;
        long firstRide =
                laden + ladenBreaks + route.summary.serviceSeconds + (long) route.summary.visits * vehicle.stopSeconds;
        rideLeft = Math.min(rideLeft, instance.orders.maxRideSeconds[route.stops[0]] - firstRide);
        inTime &= ladenBreaks <= instance.maxWaitSeconds;
        long unloading = route.unloadSeconds(vehicle, period.abattoir());
        waitUntil(Math.max(period.opens(), period.begins() - unloading));
        inTime &= work(unloading) <= rideLeft && clock.seconds <= Units.DAY_SECONDS;
        work(period.abattoir().washSeconds);
        return inTime;
    }

    private long drive(VehicleData vehicle, int from, int to) {
        long leg = vehicle.driveSeconds(instance.travel.seconds(from, to));
        clock.drive(vehicle, leg);
        duty.drive(vehicle, leg);
        return leg;
    }

    private long work(long seconds) {
        clock.seconds += seconds;
        duty.seconds += seconds;
        return seconds;
    }

    private void waitUntil(long second) {
        if (second > clock.seconds) {
            clock.set(second);
        }
    }
}
