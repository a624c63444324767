package io.github.lcpsolver.core.timing;

import io.github.lcpsolver.core.model.AbattoirData;
import io.github.lcpsolver.core.model.EarlierTour;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.OrderData;
import io.github.lcpsolver.core.model.VehicleData;
import io.github.lcpsolver.core.route.Route;
import io.github.lcpsolver.core.route.Shift;

/**
 * Follows the tours of a shift stop by stop, for the rules and costs that sums cannot give: windows, breaks, rides by
 * category, an order's abattoirs, and tours that are fixed or changed. Windows are joined as by Vidal, Crainic,
 * Gendreau and Prins, so that a tour sets out late enough to wait as little as it can.
 */
final class StopTimer {
    /** For the tour that was followed last. */
    long excessSeconds;

    long lateSeconds;
    int refusals;
    double cost;

    private final Instance instance;
    private final OrderData orders;
    private final DriverBreaks breaks = new DriverBreaks();

    /** By stop, and one more for the abattoir: the drive to it, the break before it, and its start after the first. */
    private long[] drives = {};

    private long[] pauses = {};
    private long[] offsets = {};

    /** What the chosen windows allow for the start of the first stop, and what they cost. */
    private long earliest;

    private long latest;
    private long waiting;
    private long rideLeft;
    private boolean mayPostpone;
    private long fixedWashEnd;

    StopTimer(Instance instance) {
        this.instance = instance;
        orders = instance.orders;
    }

    /** Returns the seconds from the departure of the last tour to the start of a stop. */
    long startOf(int stop) {
        return drives[0] + pauses[0] + offsets[stop];
    }

    /**
     * Completes a passage, for the tours of a shift in their order.
     *
     * @param free when the lorry is ready
     */
    void follow(Shift shift, int turn, int origin, long free, TourTiming timing) {
        Route route = shift.routes[turn];
        AbattoirData abattoir = instance.periods[shift.earliestPeriod[turn]].abattoir();
        listDrives(route, origin, abattoir);
        if (turn == 0) {
            breaks.reset();
            fixedWashEnd = Integer.MAX_VALUE;
        }
        excessSeconds = 0;
        lateSeconds = 0;
        refusals = 0;
        cost = 0;
        EarlierTour fixed = route.fixedStops > 0 ? instance.earlier.tourOf(route.stops[0]) : null;
        timing.fixed = fixed != null;
        if (fixed != null) {
            keep(shift.vehicle, route, fixed, timing);
            fixedWashEnd = fixed.washStart + abattoir.washSeconds;
        } else {
            fit(shift, turn, free, timing);
            countOrders(shift, route, abattoir);
            fixedWashEnd = Integer.MAX_VALUE;
        }
        for (int i = 0; i < route.size && instance.costModel.hasRideCosts; i++) {
            cost += instance.costModel.perRideSecond[route.stops[i]]
                    * (double) (offsets[route.size] + timing.unloading - offsets[i]);
        }
    }

    private void listDrives(Route route, int origin, AbattoirData abattoir) {
        if (drives.length <= route.size) {
            drives = new long[2 * route.size];
            pauses = new long[drives.length];
            offsets = new long[drives.length];
        }
        drives[0] = Math.max(0, instance.travel.seconds(origin, route.firstPlace));
        for (int i = 1; i < route.size; i++) {
            drives[i] = Math.max(0, route.legSeconds[i]);
            pauses[i] = 0;
        }
        drives[route.size] = Math.max(0, instance.travel.secondsInto(abattoir.place, route.lastPlace));
        pauses[0] = 0;
        pauses[route.size] = 0;
    }

    private void countOrders(Shift shift, Route route, AbattoirData abattoir) {
        for (int i = 0; i < route.size && instance.nearest.restricts; i++) {
            refusals += instance.nearest.allows(route.stops[i], abattoir) ? 0 : 1;
        }
        for (int i = 0; i < route.size && instance.windows.any; i++) {
            refusals += instance.windows.hasWindowOn(route.stops[i], shift.day) ? 0 : 1;
        }
        for (int i = 0; i < route.size && instance.costModel.perChange > 0; i++) {
            cost += instance.earlier.isMoved(route.stops[i], shift.number) ? (double) instance.costModel.perChange : 0;
        }
    }

    /** Times a fixed tour. What it breaks on its own is not the search's to mend; what the tours before it cause is. */
    private void keep(VehicleData vehicle, Route route, EarlierTour tour, TourTiming timing) {
        pauses[0] = tour.starts[0] - tour.depart - drives[0];
        lateSeconds = Math.max(0, -pauses[0]);
        for (int i = 1; i <= route.size; i++) {
            offsets[i] = (i < route.size ? tour.starts[i] : tour.unloadStart) - tour.starts[0];
            pauses[i] = offsets[i] - offsets[i - 1] - work(vehicle, route, i - 1) - drives[i];
        }
        timing.idleBeforeWash = Math.max(0, tour.washStart - tour.unloadStart - timing.unloading);
        timing.idleBeforeDeparture = 0;
        if (vehicle.hasDriver) {
            long stretch = drives[0];
            for (int i = 0; i < route.size && pauses[i] < vehicle.breakSeconds; i++) {
                stretch += drives[i + 1];
            }
            if (tour.depart - fixedWashEnd >= vehicle.breakSeconds) {
                breaks.reset();
            }
            timing.idleBeforeDeparture = breaks.breakBefore(vehicle, stretch);
            excessSeconds = breaks.follow(vehicle, drives, route.size, pauses);
            if (timing.idleBeforeWash >= vehicle.breakSeconds) {
                breaks.reset();
            }
        }
        timing.approach = timing.idleBeforeDeparture + tour.unloadStart - tour.depart;
        timing.earliestArrival = tour.unloadStart;
        timing.latestArrival = tour.unloadStart;
        timing.maxRampWait = 0;
    }

    private void fit(Shift shift, int turn, long free, TourTiming timing) {
        VehicleData vehicle = shift.vehicle;
        Route route = shift.routes[turn];
        timing.idleBeforeWash = 0;
        timing.idleBeforeDeparture = turn == 0 ? 0 : instance.options.reserveSeconds();
        if (vehicle.hasDriver) {
            timing.idleBeforeDeparture = Math.max(timing.idleBeforeDeparture, breaks.breakBefore(vehicle, drives[0]));
            if (timing.idleBeforeDeparture >= vehicle.breakSeconds) {
                breaks.reset();
            }
            excessSeconds = breaks.place(vehicle, drives, route.size, pauses);
        }
        chooseWindows(shift, route, free + timing.idleBeforeDeparture + drives[0] + pauses[0], timing);
        long laden = offsets[route.size];
        long waitLeft = instance.maxWaitSeconds - waiting;
        excessSeconds += Math.max(0, -rideLeft) + Math.max(0, -waitLeft);
        timing.maxRampWait = Math.max(0, Math.min(rideLeft, waitLeft));
        timing.approach = timing.idleBeforeDeparture + drives[0] + pauses[0] + laden;
        timing.earliestArrival = Math.max(
                earliest + laden - lateSeconds,
                instance.notBefore[shift.day] + timing.approach - timing.idleBeforeDeparture);
        timing.latestArrival = Math.min(timing.latestArrival, latest + laden - lateSeconds);
    }

    /** Takes the first windows that can be reached, or later ones where those would make the animals wait too long. */
    private void chooseWindows(Shift shift, Route route, long ready, TourTiming timing) {
        long from = ready;
        long bestFrom = ready;
        long least = Long.MAX_VALUE;
        while (true) {
            join(shift, route, from, timing.unloading);
            long laden = offsets[route.size];
            long standing = Math.max(0, timing.earliestUnload - Math.min(timing.latestArrival, latest + laden));
            long fault = lateSeconds
                    + Math.max(0, Math.max(from, earliest) - Math.min(latest, timing.latestArrival - laden))
                    + Math.max(0, standing - Math.min(rideLeft, instance.maxWaitSeconds - waiting));
            if (fault < least) {
                least = fault;
                bestFrom = from;
            }
            if (fault == 0 || !mayPostpone || from > latest) {
                break;
            }
            from = latest + 1;
        }
        if (bestFrom != from) {
            join(shift, route, bestFrom, timing.unloading);
        }
    }

    private void join(Shift shift, Route route, long from, long unloading) {
        earliest = instance.notBefore[shift.day] + drives[0] + pauses[0];
        latest = Integer.MAX_VALUE;
        waiting = 0;
        lateSeconds = 0;
        mayPostpone = false;
        long deadline = Long.MAX_VALUE;
        long offset = 0;
        for (int i = 0; i < route.size; i++) {
            if (instance.windows.any) {
                offset += enterWindow(instance.windows.of(route.stops[i], shift.day), from, offset - lateSeconds);
            }
            offsets[i] = offset;
            deadline = Math.min(deadline, offset + instance.rideLimitSeconds[route.stops[i]]);
            offset += work(shift.vehicle, route, i) + drives[i + 1] + pauses[i + 1];
            waiting += pauses[i + 1];
        }
        offsets[route.size] = offset;
        rideLeft = deadline - offset - unloading;
    }

    /** Narrows the first stop's start to the first window that a stop can reach, and returns the wait for it. */
    private long enterWindow(int[] windows, long from, long offset) {
        if (windows.length == 0) {
            return 0;
        }
        int at = 0;
        while (at + 2 < windows.length && windows[at + 1] < Math.max(from, earliest) + offset) {
            at += 2;
        }
        long opens = windows[at] - offset;
        long closes = windows[at + 1] - offset;
        long wait = Math.max(0, opens - latest);
        long late = Math.max(0, earliest - closes);
        mayPostpone = closes < latest ? at + 2 < windows.length : mayPostpone;
        earliest = Math.max(opens, earliest) - wait;
        latest = Math.min(closes, latest) + late;
        lateSeconds += late;
        waiting += wait;
        return wait;
    }

    private long work(VehicleData vehicle, Route route, int stop) {
        int order = route.stops[stop];
        boolean newVisit = stop == 0 || route.places[stop - 1] != route.places[stop];
        return (long) orders.loadSeconds[order] + (newVisit ? orders.stopSeconds[order] + vehicle.stopSeconds : 0);
    }
}
