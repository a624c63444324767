package io.github.lcpsolver.core.eval;

import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.Legs;
import io.github.lcpsolver.core.model.Lorry;
import io.github.lcpsolver.core.model.Period;
import io.github.lcpsolver.core.model.Site;

/**
 * Drives a shift as early as possible, without queues, and finds its length, its periods and every breach but that of
 * the load. A late tour is counted and then taken to be on time, so that one delay is paid for once (the time warp of
 * Nagata, Bräysy and Dullaert).
 */
final class Clock {
    /** By rank, for the shift that was driven last: the seconds from departure to arrival. */
    final long[] approach;

    final long[] unloading;
    final long[] earliestUnload;
    /** How long the tour may stand with its animals. */
    final long[] patience;
    /** The first departure that gives the shortest duty and keeps every tour in its period. */
    long bestDeparture;

    private final Instance instance;
    private final Legs legs;
    private long driving;

    Clock(Instance instance, int capacity) {
        this.instance = instance;
        legs = instance.legs;
        approach = new long[capacity];
        unloading = new long[capacity];
        earliestUnload = new long[capacity];
        patience = new long[capacity];
    }

    void run(Shift shift) {
        measure(shift);
        Period[] periods = instance.periods;
        long start = instance.firstDeparture[shift.day];
        long now = start;
        long busy = 0;
        long late = 0;
        long latestDeparture = Integer.MAX_VALUE;
        for (int rank = 0; rank < shift.count; rank++) {
            int period = shift.hold[rank];
            Period held = periods[period];
            long unload = unloading[rank];
            long earliest = Math.max(held.opens(), held.begins() - unload);
            // Only a tour that is held past the last arrival has to stand at the gate. Any other departs later.
            long standing = Math.max(0, Math.min(earliest - held.lastArrival(), patience[rank]));
            long latest = Math.min(held.lastArrival() + standing, held.lastWash() - unload);
            now = Math.max(now + approach[rank] + standing, earliest);
            earliestUnload[rank] = now;
            while (period < held.evening() && now + unload > periods[period].ends()) {
                period++;
            }
            shift.period[rank] = period;
            late += Math.max(0, now - latest);
            busy += approach[rank] + standing;
            latestDeparture = Math.min(latestDeparture, Math.min(latest, periods[period].ends() - unload) - busy);
            busy += unload + held.site().washSeconds;
            now = Math.min(now, latest) + unload + held.site().washSeconds;
        }
        bestDeparture = Math.max(start, Math.min(latestDeparture, now - busy));
        long duty = Math.max(busy, now - bestDeparture);
        shift.breach[Term.LATENESS] = late;
        shift.breach[Term.DURATION] +=
                Math.max(0, duty - shift.lorry.maxDutySeconds) + Math.max(0, driving - shift.lorry.maxDrivingSeconds);
    }

    /** Finds all that does not depend on the time of day. */
    private void measure(Shift shift) {
        Lorry lorry = shift.lorry;
        int origin = lorry.home;
        long metres = 0;
        long health = 0;
        long access = 0;
        long overRide = 0;
        driving = 0;
        for (int rank = 0; rank < shift.count; rank++) {
            Route route = shift.routes[rank];
            Site site = instance.periods[shift.hold[rank]].site();
            int out = legs.seconds[origin][route.firstPlace];
            int back = legs.secondsTo[site.place][route.lastPlace];
            metres += route.metres + legs.metres[origin][route.firstPlace] + legs.metresTo[site.place][route.lastPlace];
            health += route.healthFaults;
            access += route.missingRoads + (out == Legs.NO_ROAD ? 1 : 0) + (back == Legs.NO_ROAD ? 1 : 0);
            access += site.refusals(route.heads) + (lorry.hasTrailer ? route.narrowStops : 0);
            long laden = route.driveSeconds + Math.max(0, back);
            driving += Math.max(0, out) + laden;
            laden += route.workSeconds + (long) route.visits * lorry.stopSeconds;
            approach[rank] = Math.max(0, out) + laden;
            unloading[rank] = route.unloadSeconds + site.unloadSeconds + lorry.unloadSeconds;
            long rideLeft = instance.maxRideSeconds - laden - unloading[rank];
            overRide += Math.max(0, -rideLeft);
            patience[rank] = Math.max(0, Math.min(rideLeft, instance.maxWaitSeconds));
            origin = site.place;
        }
        shift.metres = metres;
        shift.breach[Term.PRECEDENCE] = health;
        shift.breach[Term.ACCESS] = access;
        shift.breach[Term.DURATION] = overRide;
    }
}
