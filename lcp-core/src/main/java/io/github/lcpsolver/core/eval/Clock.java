package io.github.lcpsolver.core.eval;

import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.Legs;
import io.github.lcpsolver.core.model.Lorry;
import io.github.lcpsolver.core.model.Period;
import io.github.lcpsolver.core.model.Site;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Drives a shift as early as possible, without queues, and finds its expense, its periods and every breach but that of
 * the load. A late tour is counted and then taken to be on time, so that one delay is paid for once (the time warp of
 * Nagata, Bräysy and Dullaert).
 */
final class Clock {
    /** By rank, for the shift that was driven last. */
    final Passage[] passages;

    /** The first departure that gives the shortest duty and keeps every tour in its period. */
    long bestDeparture;

    private final Instance instance;
    private final Legs legs;
    private final Itinerary itinerary;

    private final @Nullable OwnRules ownRules;
    private long length;
    private long driving;
    private double extras;

    /** For the tour in hand: the seconds of driving to its first stop, and from there on. */
    private long outward;

    private long laden;

    Clock(Instance instance, int capacity) {
        this.instance = instance;
        legs = instance.legs;
        passages = Passage.array(capacity);
        itinerary = new Itinerary(instance);
        ownRules = instance.brief.rules().isEmpty() ? null : new OwnRules(instance);
    }

    void run(Shift shift) {
        run(shift, shift.count, instance.stopByStop);
    }

    /** Returns the seconds from a tour's departure to the start of each of its stops. */
    long[] stopStarts(Shift shift, int rank) {
        Shift copy = new Shift(instance, shift.number, shift.count);
        copy.set(shift);
        run(copy, rank + 1, true);
        return IntStream.range(0, shift.routes[rank].size)
                .mapToLong(itinerary::startOf)
                .toArray();
    }

    private void run(Shift shift, int tours, boolean stopByStop) {
        Period[] periods = instance.periods;
        long start = instance.firstDeparture[shift.day];
        long now = start;
        long busy = 0;
        long latestDeparture = Integer.MAX_VALUE;
        int origin = shift.lorry.home;
        begin(shift);
        for (int rank = 0; rank < tours; rank++) {
            int period = shift.hold[rank];
            Period held = periods[period];
            Passage passage = passages[rank];
            measure(shift, shift.routes[rank], origin, held, passage);
            if (stopByStop) {
                follow(shift, rank, origin, now, passage);
            } else {
                timeBySums(shift, shift.routes[rank], passage);
            }
            long unload = passage.unloading;
            // Only a tour that is held past its latest arrival has to stand at the gate. Any other departs later.
            long standing = Math.max(0, Math.min(passage.earliestUnload - passage.latestArrival, passage.patience));
            long latest = Math.min(passage.latestArrival + standing, held.lastWash() - unload);
            now = Math.max(
                    Math.max(now + passage.approach, passage.earliestArrival) + standing, passage.earliestUnload);
            passage.earliestUnload = now;
            while (period < held.evening() && now + unload > periods[period].ends()) {
                period++;
            }
            shift.period[rank] = period;
            extras += (double) Nights.certain(instance, shift.routes[rank], period);
            shift.breach[Term.LATENESS] += Math.max(0, now - latest);
            busy += passage.approach + standing;
            latestDeparture = Math.min(latestDeparture, Math.min(latest, periods[period].ends() - unload) - busy);
            long atWorks = unload + passage.turnaround + held.site().washSeconds;
            busy += atWorks;
            now = Math.min(now, latest) + atWorks;
            origin = held.site().place;
        }
        bestDeparture = Math.max(start, Math.min(latestDeparture, now - busy));
        long duty = Math.max(busy, now - bestDeparture);
        shift.breach[Term.DURATION] +=
                Math.max(0, duty - shift.lorry.maxDutySeconds) + Math.max(0, driving - shift.lorry.maxDrivingSeconds);
        shift.driving = (long) (shift.lorry.rate * (double) length + 0.5);
        shift.expense = (long) (shift.lorry.rate * (double) length + extras + 0.5) + tours * instance.tariff.perTour;
    }

    private void begin(Shift shift) {
        length = 0;
        driving = 0;
        extras = 0;
        shift.breach[Term.PRECEDENCE] = 0;
        shift.breach[Term.ACCESS] = 0;
        shift.breach[Term.DURATION] = 0;
        shift.breach[Term.LATENESS] = 0;
        shift.breach[Term.OWN] = 0;
    }

    /** Adds a tour's driving and faults to the shift, and starts its passage. */
    private void measure(Shift shift, Route route, int origin, Period held, Passage passage) {
        Lorry lorry = shift.lorry;
        Site site = held.site();
        int out = legs.seconds(origin, route.firstPlace);
        int back = legs.secondsInto(site.place, route.lastPlace);
        length += route.length + legs.length(origin, route.firstPlace) + legs.lengthInto(site.place, route.lastPlace);
        shift.breach[Term.ACCESS] += out == Legs.NO_ROAD ? 1 : 0;
        if (route.fixedStops == 0) {
            shift.breach[Term.PRECEDENCE] += route.healthFaults;
            shift.breach[Term.ACCESS] += route.missingRoads
                    + (back == Legs.NO_ROAD ? 1 : 0)
                    + site.refusals(route.heads)
                    + (lorry.hasTrailer ? route.narrowStops : 0);
        }
        outward = Math.max(0, out);
        laden = route.driveSeconds + Math.max(0, back);
        driving += outward + laden;
        passage.unloading = route.unloadSeconds + site.unloadSeconds + lorry.unloadSeconds;
        passage.earliestUnload = Math.max(held.opens(), held.begins() - passage.unloading);
        passage.latestArrival = held.lastArrival();
    }

    private void timeBySums(Shift shift, Route route, Passage passage) {
        long onBoard = laden + route.workSeconds + (long) route.visits * shift.lorry.stopSeconds;
        long rideLeft = instance.maxRideSeconds - onBoard - passage.unloading;
        shift.breach[Term.DURATION] += Math.max(0, -rideLeft);
        passage.approach = outward + onBoard;
        passage.earliestArrival = 0;
        passage.patience = Math.max(0, Math.min(rideLeft, instance.maxWaitSeconds));
    }

    private void follow(Shift shift, int rank, int origin, long free, Passage passage) {
        itinerary.follow(shift, rank, origin, free, passage);
        shift.breach[Term.ACCESS] += itinerary.refusals;
        shift.breach[Term.DURATION] += itinerary.overSeconds;
        shift.breach[Term.LATENESS] += itinerary.lateSeconds;
        extras += itinerary.expense + (ownRules == null ? 0 : (double) ownRules.judge(shift, rank));
    }
}
