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
    public final TourTiming[] timings;

    /** The first departure that gives the shortest duty and keeps every tour in its period. */
    public long bestDeparture;

    private final Instance instance;
    private final TravelData travel;
    private final StopTimer stopTimer;

    private final @Nullable TourRuleEvaluator tourRules;
    private long length;
    private long driving;
    private double otherCost;

    /** For the tour in hand: the seconds of driving to its first stop, and from there on. */
    private long outward;

    private long laden;

    public ShiftEvaluator(Instance instance, int capacity) {
        this.instance = instance;
        travel = instance.travel;
        timings = TourTiming.array(capacity);
        stopTimer = new StopTimer(instance);
        tourRules = instance.options.tourRules().isEmpty() ? null : new TourRuleEvaluator(instance);
    }

    public void evaluate(Shift shift) {
        evaluate(shift, shift.tours, instance.stopByStop);
    }

    /** Returns the seconds from a tour's departure to the start of each of its stops. */
    public long[] stopStarts(Shift shift, int turn) {
        Shift copy = new Shift(instance, shift.number, shift.tours);
        copy.set(shift);
        evaluate(copy, turn + 1, true);
        return IntStream.range(0, shift.routes[turn].size)
                .mapToLong(stopTimer::startOf)
                .toArray();
    }

    private void evaluate(Shift shift, int tours, boolean stopByStop) {
        StockPeriod[] periods = instance.periods;
        long start = instance.firstDeparture[shift.day];
        long now = start;
        long busy = 0;
        long latestDeparture = Integer.MAX_VALUE;
        int origin = shift.vehicle.home;
        begin(shift);
        for (int turn = 0; turn < tours; turn++) {
            int period = shift.earliestPeriod[turn];
            StockPeriod held = periods[period];
            TourTiming timing = timings[turn];
            measure(shift, shift.routes[turn], origin, held, timing);
            if (stopByStop) {
                follow(shift, turn, origin, now, timing);
            } else {
                timeBySums(shift, shift.routes[turn], timing);
            }
            long unload = timing.unloading;
            // Only a tour that is held past its latest arrival has to stand at the gate. Any other departs later.
            long standing = Math.max(0, Math.min(timing.earliestUnload - timing.latestArrival, timing.maxRampWait));
            long latest = Math.min(timing.latestArrival + standing, held.lastWash() - unload);
            now = Math.max(Math.max(now + timing.approach, timing.earliestArrival) + standing, timing.earliestUnload);
            timing.earliestUnload = now;
            while (period < held.evening() && now + unload > periods[period].ends()) {
                period++;
            }
            shift.unloadPeriod[turn] = period;
            otherCost += (double) shift.routes[turn].certainOvernightCost(instance, period);
            shift.violations[Constraint.LATENESS] += Math.max(0, now - latest);
            busy += timing.approach + standing;
            latestDeparture = Math.min(latestDeparture, Math.min(latest, periods[period].ends() - unload) - busy);
            long atWorks = unload + timing.idleBeforeWash + held.abattoir().washSeconds;
            busy += atWorks;
            now = Math.min(now, latest) + atWorks;
            origin = held.abattoir().place;
        }
        bestDeparture = Math.max(start, Math.min(latestDeparture, now - busy));
        long duty = Math.max(busy, now - bestDeparture);
        shift.violations[Constraint.DURATION] += Math.max(0, duty - shift.vehicle.maxDutySeconds)
                + Math.max(0, driving - shift.vehicle.maxDrivingSeconds);
        shift.drivingCost = (long) (shift.vehicle.costPerLength * (double) length + 0.5);
        shift.cost = (long) (shift.vehicle.costPerLength * (double) length + otherCost + 0.5)
                + tours * instance.costModel.perTour;
    }

    private void begin(Shift shift) {
        length = 0;
        driving = 0;
        otherCost = 0;
        shift.violations[Constraint.PRECEDENCE] = 0;
        shift.violations[Constraint.ACCESS] = 0;
        shift.violations[Constraint.DURATION] = 0;
        shift.violations[Constraint.LATENESS] = 0;
        shift.violations[Constraint.TOUR_RULE] = 0;
    }

    /** Adds a tour's driving and faults to the shift, and starts its passage. */
    private void measure(Shift shift, Route route, int origin, StockPeriod held, TourTiming timing) {
        VehicleData vehicle = shift.vehicle;
        AbattoirData abattoir = held.abattoir();
        int out = travel.seconds(origin, route.firstPlace);
        int back = travel.secondsInto(abattoir.place, route.lastPlace);
        length += route.length
                + travel.length(origin, route.firstPlace)
                + travel.lengthInto(abattoir.place, route.lastPlace);
        shift.violations[Constraint.ACCESS] += out == TravelData.NO_ROAD ? 1 : 0;
        if (route.fixedStops == 0) {
            shift.violations[Constraint.PRECEDENCE] += route.healthViolations;
            shift.violations[Constraint.ACCESS] += route.missingRoads
                    + (back == TravelData.NO_ROAD ? 1 : 0)
                    + abattoir.refusedTypesIn(route.heads)
                    + (vehicle.hasTrailer ? route.noTrailerStops : 0);
        }
        outward = Math.max(0, out);
        laden = route.driveSeconds + Math.max(0, back);
        driving += outward + laden;
        timing.unloading = route.unloadSeconds + abattoir.unloadSeconds + vehicle.unloadSeconds;
        timing.earliestUnload = Math.max(held.opens(), held.begins() - timing.unloading);
        timing.latestArrival = held.lastArrival();
    }

    private void timeBySums(Shift shift, Route route, TourTiming timing) {
        long onBoard = laden + route.serviceSeconds + (long) route.visits * shift.vehicle.stopSeconds;
        long rideLeft = instance.maxRideSeconds - onBoard - timing.unloading;
        shift.violations[Constraint.DURATION] += Math.max(0, -rideLeft);
        timing.approach = outward + onBoard;
        timing.earliestArrival = 0;
        timing.maxRampWait = Math.max(0, Math.min(rideLeft, instance.maxWaitSeconds));
    }

    private void follow(Shift shift, int turn, int origin, long free, TourTiming timing) {
        stopTimer.follow(shift, turn, origin, free, timing);
        shift.violations[Constraint.ACCESS] += stopTimer.refusals;
        shift.violations[Constraint.DURATION] += stopTimer.excessSeconds;
        shift.violations[Constraint.LATENESS] += stopTimer.lateSeconds;
        otherCost += stopTimer.cost + (tourRules == null ? 0 : (double) tourRules.evaluate(shift, turn));
    }
}
