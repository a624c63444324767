package io.github.lcpsolver.core.timing;

import io.github.lcpsolver.core.model.AbattoirData;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.StockPeriod;
import io.github.lcpsolver.core.model.TravelData;
import io.github.lcpsolver.core.model.VehicleData;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.route.Route;
import io.github.lcpsolver.core.route.Shift;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Drives a shift as early as possible, without queues, and finds its expense, its periods and every breach but that of
 * the load. A late tour is counted and then taken to be on time, so that one delay is paid for once (the time warp of
 * Nagata, Bräysy and Dullaert).
 */
public final class ShiftEvaluator {
    /** By rank, for the shift that was driven last. */
    public final TourTiming[] passages;

    /** The first departure that gives the shortest duty and keeps every tour in its period. */
    public long bestDeparture;

    private final Instance instance;
    private final TravelData legs;
    private final StopTimer itinerary;

    private final @Nullable TourRuleEvaluator ownRules;
    private long length;
    private long driving;
    private double extras;

    /** For the tour in hand: the seconds of driving to its first stop, and from there on. */
    private long outward;

    private long laden;

    public ShiftEvaluator(Instance instance, int capacity) {
        this.instance = instance;
        legs = instance.legs;
        passages = TourTiming.array(capacity);
        itinerary = new StopTimer(instance);
        ownRules = instance.brief.rules().isEmpty() ? null : new TourRuleEvaluator(instance);
    }

    public void run(Shift shift) {
        run(shift, shift.count, instance.stopByStop);
    }

    /** Returns the seconds from a tour's departure to the start of each of its stops. */
    public long[] stopStarts(Shift shift, int rank) {
        Shift copy = new Shift(instance, shift.number, shift.count);
        copy.set(shift);
        run(copy, rank + 1, true);
        return IntStream.range(0, shift.routes[rank].size)
                .mapToLong(itinerary::startOf)
                .toArray();
    }

    private void run(Shift shift, int tours, boolean stopByStop) {
        StockPeriod[] periods = instance.periods;
        long start = instance.firstDeparture[shift.day];
        long now = start;
        long busy = 0;
        long latestDeparture = Integer.MAX_VALUE;
        int origin = shift.lorry.home;
        begin(shift);
        for (int rank = 0; rank < tours; rank++) {
            int period = shift.hold[rank];
            StockPeriod held = periods[period];
            TourTiming passage = passages[rank];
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
            extras += (double) shift.routes[rank].certainOvernightCost(instance, period);
            shift.breach[Constraint.LATENESS] += Math.max(0, now - latest);
            busy += passage.approach + standing;
            latestDeparture = Math.min(latestDeparture, Math.min(latest, periods[period].ends() - unload) - busy);
            long atWorks = unload + passage.turnaround + held.site().washSeconds;
            busy += atWorks;
            now = Math.min(now, latest) + atWorks;
            origin = held.site().place;
        }
        bestDeparture = Math.max(start, Math.min(latestDeparture, now - busy));
        long duty = Math.max(busy, now - bestDeparture);
        shift.breach[Constraint.DURATION] +=
                Math.max(0, duty - shift.lorry.maxDutySeconds) + Math.max(0, driving - shift.lorry.maxDrivingSeconds);
        shift.driving = (long) (shift.lorry.rate * (double) length + 0.5);
        shift.expense = (long) (shift.lorry.rate * (double) length + extras + 0.5) + tours * instance.tariff.perTour;
    }

    private void begin(Shift shift) {
        length = 0;
        driving = 0;
        extras = 0;
        shift.breach[Constraint.PRECEDENCE] = 0;
        shift.breach[Constraint.ACCESS] = 0;
        shift.breach[Constraint.DURATION] = 0;
        shift.breach[Constraint.LATENESS] = 0;
        shift.breach[Constraint.OWN] = 0;
    }

    /** Adds a tour's driving and faults to the shift, and starts its passage. */
    private void measure(Shift shift, Route route, int origin, StockPeriod held, TourTiming passage) {
        VehicleData lorry = shift.lorry;
        AbattoirData site = held.site();
        int out = legs.seconds(origin, route.firstPlace);
        int back = legs.secondsInto(site.place, route.lastPlace);
        length += route.length + legs.length(origin, route.firstPlace) + legs.lengthInto(site.place, route.lastPlace);
        shift.breach[Constraint.ACCESS] += out == TravelData.NO_ROAD ? 1 : 0;
        if (route.fixedStops == 0) {
            shift.breach[Constraint.PRECEDENCE] += route.healthFaults;
            shift.breach[Constraint.ACCESS] += route.missingRoads
                    + (back == TravelData.NO_ROAD ? 1 : 0)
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

    private void timeBySums(Shift shift, Route route, TourTiming passage) {
        long onBoard = laden + route.workSeconds + (long) route.visits * shift.lorry.stopSeconds;
        long rideLeft = instance.maxRideSeconds - onBoard - passage.unloading;
        shift.breach[Constraint.DURATION] += Math.max(0, -rideLeft);
        passage.approach = outward + onBoard;
        passage.earliestArrival = 0;
        passage.patience = Math.max(0, Math.min(rideLeft, instance.maxWaitSeconds));
    }

    private void follow(Shift shift, int rank, int origin, long free, TourTiming passage) {
        itinerary.follow(shift, rank, origin, free, passage);
        shift.breach[Constraint.ACCESS] += itinerary.refusals;
        shift.breach[Constraint.DURATION] += itinerary.overSeconds;
        shift.breach[Constraint.LATENESS] += itinerary.lateSeconds;
        extras += itinerary.expense + (ownRules == null ? 0 : (double) ownRules.judge(shift, rank));
    }
}
