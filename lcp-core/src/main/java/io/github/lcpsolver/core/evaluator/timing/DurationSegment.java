package io.github.lcpsolver.core.evaluator.timing;

import io.github.lcpsolver.core.evaluator.model.EarlierTour;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.VehicleData;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.evaluator.route.RouteSummary;
import io.github.lcpsolver.core.evaluator.route.Shift;

/**
 * The stops of a tour as one time-window segment, from the start of the first stop to the arrival at the abattoir
 * (Vidal, Crainic, Gendreau and Prins, 2013). A first stop from {@link #earliest} to {@link #latest} gives the least
 * waiting and time warp. All values are seconds.
 */
final class DurationSegment {
    /** From the departure to the start of the first stop. */
    long outward;

    long duration;
    long earliest;
    long latest;
    long timeWarp;

    /** Idle time with animals on board. */
    long waiting;

    /** The least that any order has left of its ride limit at the arrival. */
    long rideSlack;

    /** By stop, and one more for the abattoir: the drive to it, the breaks before it, and its start after the first. */
    long[] drives = {};

    long[] pauses = {};
    long[] offsets = {};

    private final Instance instance;

    /** Whether the window that sets {@link #latest} is followed by another on the same day. */
    private boolean hasLaterWindow;

    DurationSegment(Instance instance) {
        this.instance = instance;
    }

    /**
     * The fast path, in constant time: without windows or ride limits by order, the sums are the segment.
     *
     * @param toFirstStop the first drive with its breaks
     * @param breaks the seconds of the breaks within the later drives
     */
    void setToSummary(Shift shift, RouteSummary route, long toFirstStop, long laterDrives, long breaks) {
        begin(shift, toFirstStop);
        waiting = breaks;
        duration = laterDrives + breaks + route.serviceSeconds + (long) route.visits * shift.vehicle.stopSeconds;
        rideSlack = instance.maxRideSeconds - duration;
    }

    /** Lists the drives of a route, with no breaks yet. It comes before the two methods below. */
    void listDrives(VehicleData vehicle, Route route, long firstDrive, long lastDrive) {
        if (drives.length <= route.size) {
            drives = new long[2 * route.size];
            pauses = new long[drives.length];
            offsets = new long[drives.length];
        }
        for (int i = 0; i <= route.size; i++) {
            drives[i] = i == 0 ? firstDrive : i == route.size ? lastDrive : vehicle.driveSeconds(route.legSeconds[i]);
            pauses[i] = 0;
        }
    }

    /** Takes the offsets and the pauses from the times of a fixed tour. */
    void setToFixedTimes(Shift shift, Route route, EarlierTour tour, long depart) {
        pauses[0] = tour.starts[0] - depart - drives[0];
        begin(shift, drives[0] + pauses[0]);

        for (int i = 1; i <= route.size; i++) {
            offsets[i] = (i < route.size ? tour.starts[i] : tour.unloadStart) - tour.starts[0];
            pauses[i] = offsets[i] - offsets[i - 1] - route.serviceSeconds(i - 1, shift.vehicle) - drives[i];
        }
    }

    /**
     * Concatenates the stops. Each takes the first window that it can reach, or a later one if the animals would
     * otherwise wait too long for the unloading.
     *
     * @param departure the earliest departure
     */
    void setToStops(Shift shift, Route route, long departure, TourTimeBounds timing) {
        long from = departure + drives[0] + pauses[0];
        long bestFrom = from;
        long minViolation = Long.MAX_VALUE;
        while (true) {
            concatenate(shift, route, from);
            long rampWait = Math.max(0, timing.earliestUnload - Math.min(timing.latestArrival, latest + duration));
            long violation = timeWarp
                    + Math.max(0, Math.max(from, earliest) - Math.min(latest, timing.latestArrival - duration))
                    + Math.max(0, rampWait - Math.min(rideSlack - timing.unloading, instance.maxWaitSeconds - waiting));
            if (violation < minViolation) {
                minViolation = violation;
                bestFrom = from;
            }
            if (violation == 0 || !hasLaterWindow || from > latest) {
                break;
            }
            from = latest + 1;
        }
        if (bestFrom != from) {
            concatenate(shift, route, bestFrom);
        }
    }

    /** Concatenates the stops with the pauses and the windows of a timetable, and to start no earlier than that. */
    void setToTimetable(Shift shift, Route route, TourTimetable timetable) {
        for (int i = 0; i <= route.size; i++) {
            pauses[i] = timetable.pauseBeforeStop(i);
        }
        concatenate(shift, route, timetable.stopStart(0));
        earliest = Math.max(earliest, timetable.stopStart(0));
    }

    private void begin(Shift shift, long toFirstStop) {
        outward = toFirstStop;
        earliest = shift.bounds.notBefore + outward;
        latest = Integer.MAX_VALUE;
        timeWarp = 0;
        waiting = 0;
        hasLaterWindow = false;
    }

    /** Concatenates the stops, with the windows that are reached if the first starts no earlier than {@code from}. */
    private void concatenate(Shift shift, Route route, long from) {
        begin(shift, drives[0] + pauses[0]);
        long rideDeadline = Long.MAX_VALUE;
        duration = 0;
        for (int i = 0; i < route.size; i++) {
            if (instance.windows.any) {
                appendWindow(instance.windows.of(route.stops[i], shift.day), from);
            }
            offsets[i] = duration;
            rideDeadline = Math.min(rideDeadline, duration + instance.orders.maxRideSeconds[route.stops[i]]);
            duration += route.serviceSeconds(i, shift.vehicle) + drives[i + 1] + pauses[i + 1];
            waiting += pauses[i + 1];
        }
        offsets[route.size] = duration;
        rideSlack = rideDeadline - duration;
    }

    private void appendWindow(int[] windows, long from) {
        if (windows.length == 0) {
            return;
        }
        long offset = duration - timeWarp;
        int at = 0;
        while (at + 2 < windows.length && windows[at + 1] < Math.max(from, earliest) + offset) {
            at += 2;
        }
        long opens = windows[at] - offset;
        long closes = windows[at + 1] - offset;
        long wait = Math.max(0, opens - latest);
        long late = Math.max(0, earliest - closes);
        hasLaterWindow = closes < latest ? at + 2 < windows.length : hasLaterWindow;
        earliest = Math.max(opens, earliest) - wait;
        latest = Math.min(closes, latest) + late;
        timeWarp += late;
        waiting += wait;
        duration += wait;
    }
}
