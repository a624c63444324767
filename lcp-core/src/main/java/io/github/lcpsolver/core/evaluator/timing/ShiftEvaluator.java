package io.github.lcpsolver.core.evaluator.timing;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.CostModel;
import io.github.lcpsolver.core.evaluator.model.EarlierTour;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.StockPeriod;
import io.github.lcpsolver.core.evaluator.model.TravelData;
import io.github.lcpsolver.core.evaluator.model.VehicleData;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.evaluator.route.RouteSummary;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.temporal.DisjunctiveSearch;
import io.github.lcpsolver.core.evaluator.temporal.DisjunctiveSearch.Outcome;
import io.github.lcpsolver.core.evaluator.temporal.TemporalNetwork;
import io.github.lcpsolver.core.rules.check.Shortfall;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Times a shift as early as possible and without queues. It sets the shift's cost, its unloading periods and every
 * violation but that of the pens. A late tour is charged its lateness and then taken to be on time, so that one delay
 * is paid for once: the time warp of Nagata, Bräysy and Dullaert (2010).
 *
 * <p>It places breaks and chooses windows by greedy rules. Where those break a limit that other choices might keep, it
 * asks the complete search on the {@link ShiftEvents}.
 */
public final class ShiftEvaluator {
    /** The complete search needs a few decisions for a shift. This only bounds the worst case. */
    private static final int MAX_DECISIONS = 2_000;

    private final Instance instance;
    private final TravelData travel;
    private final DurationSegment segment;
    private final ShiftRelaxation relaxation;
    private final DriverBreaks breaks = new DriverBreaks();
    private final ShiftReserve reserve;
    private final @Nullable TourRuleEvaluator tourRules;
    private final TourTimeBounds[] scratchTimings;
    private final boolean isReplan;

    /** Sums over the shift that is being evaluated. */
    private long length;

    private long driveSeconds;
    private long secondsAtNormalSpeed;
    private double loadLength;
    private double otherCost;

    /** When the wash of the previous tour ends, if that tour is fixed. */
    private long fixedWashEnd;

    /** By turn, while they are followed in place of the greedy rules. */
    private TourTimetable @Nullable [] timetables;

    /** Creates an evaluator for shifts of up to so many tours. */
    public ShiftEvaluator(Instance instance, int maxTours) {
        this.instance = instance;
        travel = instance.travel;
        segment = new DurationSegment(instance);
        relaxation = new ShiftRelaxation(instance);
        reserve = new ShiftReserve(instance.options.robustness());
        tourRules = instance.options.rules().isEmpty() ? null : new TourRuleEvaluator(instance);
        scratchTimings = TourTimeBounds.array(maxTours);
        isReplan = !instance.earlier.tours.isEmpty();
    }

    public void evaluate(Shift shift) {
        evaluate(shift, scratchTimings);
    }

    /**
     * Also fills in the timing of each tour, and returns the first departure that gives the shortest duty and keeps
     * every tour in its period.
     */
    public long evaluate(Shift shift, TourTimeBounds[] timings) {
        return evaluate(shift, timings, instance.stopByStop);
    }

    /** Does the same with the pauses and the windows of given timetables. */
    public long evaluate(Shift shift, TourTimeBounds[] timings, TourTimetable[] given) {
        timetables = given;
        long departure = evaluateOnce(shift, timings, true);
        timetables = null;
        return departure;
    }

    /** Does the same, and has the timings list the starts of their stops. */
    public void evaluateStops(Shift shift, TourTimeBounds[] timings) {
        evaluate(shift, timings, true);
    }

    private long evaluate(Shift shift, TourTimeBounds[] timings, boolean stopByStop) {
        breaks.sparesAnimals = true;
        long departure = evaluateOnce(shift, timings, stopByStop);
        if (!mayHaveMissedATimetable(shift)) {
            return departure;
        }
        if (breaks.hasSparedAnimals) {
            long sparing = timeViolation(shift);
            breaks.sparesAnimals = false;
            departure = evaluateOnce(shift, timings, stopByStop);
            if (timeViolation(shift) == 0) {
                return departure;
            }
            breaks.sparesAnimals = timeViolation(shift) >= sparing;
            departure = breaks.sparesAnimals ? evaluateOnce(shift, timings, stopByStop) : departure;
        }
        TemporalNetwork network = new TemporalNetwork();
        ShiftEvents events = new ShiftEvents(instance, shift, network);
        events.requireEarliestPeriods();
        boolean found = new DisjunctiveSearch(network, List.of(events)).run(decisions -> decisions < MAX_DECISIONS)
                == Outcome.FOUND;
        return found ? evaluate(shift, timings, events.timetable()) : departure;
    }

    private static long timeViolation(Shift shift) {
        return shift.violations[Constraint.LATENESS] + shift.violations[Constraint.DURATION];
    }

    private boolean mayHaveMissedATimetable(Shift shift) {
        return timeViolation(shift) > 0
                && driveSeconds <= shift.bounds.maxDrivingSeconds
                && (driveSeconds + shift.bounds.drivenSinceBreak > shift.vehicle.maxDrivingBetweenBreaks
                        || instance.waitingHasChoices)
                && relaxation.mayHaveTimetable(shift);
    }

    private long evaluateOnce(Shift shift, TourTimeBounds[] timings, boolean stopByStop) {
        StockPeriod[] periods = instance.periods;
        long now = shift.bounds.start;
        long busy = 0;
        long latestDeparture = Integer.MAX_VALUE;
        begin(shift);
        for (int turn = 0; turn < shift.tours; turn++) {
            int period = shift.earliestPeriod[turn];
            StockPeriod first = periods[period];
            TourTimeBounds timing = timings[turn];
            evaluateTour(shift, turn, now, timing, stopByStop);
            // A tour waits for the ramp only if it must not unload by its latest arrival. Any other departs later.
            long rampWait = Math.max(0, Math.min(timing.earliestUnload - timing.latestArrival, timing.maxRampWait));
            long latestUnload = Math.min(
                    timing.latestArrival + rampWait, timing.latestWash - timing.idleBeforeWash - timing.unloading);
            now = Math.max(Math.max(now + timing.approach, timing.earliestArrival) + rampWait, timing.earliestUnload);
            timing.earliestUnload = now;
            period = instance.periodAt(period, now + timing.unloading);
            shift.unloadPeriod[turn] = period;
            shift.latePeriod[turn] = period;
            otherCost += (double) shift.routes[turn].summary.certainOvernightCost(period);
            shift.extraCost += isReplan && !timing.fixed ? ChangeCharges.of(instance, shift, turn, now) : 0;
            shift.violations[Constraint.LATENESS] += Math.max(0, now - latestUnload);
            busy += timing.approach + rampWait;
            latestDeparture =
                    Math.min(latestDeparture, Math.min(latestUnload, periods[period].ends() - timing.unloading) - busy);
            if (timing.rescues) {
                shift.extraCost += RidesUnderWay.charge(instance, shift, now + timing.unloading);
                latestDeparture = Math.min(latestDeparture, now - busy);
            }
            if (reserve.isWanted) {
                latestDeparture = Math.min(latestDeparture, keepReserve(shift, turn, timing, latestUnload) - busy);
            }
            long atAbattoir =
                    timing.unloading + timing.idleBeforeWash + first.abattoir().washSeconds + timing.afterWash;
            busy += atAbattoir;
            now = Math.min(now, latestUnload) + atAbattoir;
        }
        VehicleData vehicle = shift.vehicle;
        long departure = Math.max(shift.bounds.start, Math.min(latestDeparture, now - busy));
        long duty = Math.max(busy, now - departure);
        shift.busySeconds = busy;
        shift.dutySeconds = shift.tours == 0 ? 0 : departure + duty - shift.bounds.dutyStart.orElse(departure);
        shift.violations[Constraint.DURATION] +=
                Math.max(0, duty - vehicle.maxDutySeconds) + Math.max(0, driveSeconds - shift.bounds.maxDrivingSeconds);
        if (reserve.gapSeconds > 0 && shift.tours > 1) {
            long gaps = (long) reserve.gapSeconds * (shift.tours - 1);
            shift.violations[Constraint.RESERVE] += Shortfall.weighted(busy + gaps - vehicle.maxDutySeconds, gaps);
        }
        setCost(shift);
        return departure;
    }

    /** Sets a tour's late period, and returns the last start of its unloading that keeps it. */
    private long keepReserve(Shift shift, int turn, TourTimeBounds timing, long latestUnload) {
        long gaps = timing.fixed ? 0 : (long) reserve.gapSeconds * turn;
        long lateness = gaps + timing.unloading + timing.reserve;
        shift.violations[Constraint.RESERVE] += Shortfall.weighted(timing.earliestUnload + gaps - latestUnload, gaps);
        shift.latePeriod[turn] = instance.periodAt(shift.unloadPeriod[turn], timing.earliestUnload + lateness);
        return instance.periods[shift.latePeriod[turn]].ends() - lateness;
    }

    private void setCost(Shift shift) {
        VehicleData vehicle = shift.vehicle;
        double drivingCost = vehicle.costPerLength * (double) length;
        otherCost += instance.costModel.perDutySecond * (double) shift.dutySeconds;
        otherCost += vehicle.hasTimeFactor ? vehicle.costOfTimeFactor(length, driveSeconds - secondsAtNormalSpeed) : 0;
        shift.driveSeconds = shift.tours > 0 ? driveSeconds : shift.bounds.committedSeconds;
        shift.loadCost = (long) (vehicle.costPerLength * loadLength);
        shift.drivingCost = (long) (drivingCost + 0.5);
        shift.cost = (long) (drivingCost + otherCost + 0.5)
                + shift.extraCost
                + shift.tours * instance.costModel.perTour
                + (shift.tours > 0 ? vehicle.costPerDay : shift.bounds.idleCost);
    }

    private void begin(Shift shift) {
        length = 0;
        driveSeconds = 0;
        secondsAtNormalSpeed = 0;
        loadLength = 0;
        otherCost = 0;
        fixedWashEnd = Integer.MAX_VALUE;
        breaks.reset(shift.bounds.drivenSinceBreak);
        reserve.reset();
        Arrays.fill(shift.measures, 0);
        shift.extraCost = 0;
        for (int constraint = Constraint.PENS + 1; constraint < Constraint.PER_SHIFT; constraint++) {
            shift.violations[constraint] = 0;
        }
    }

    /** Adds one tour's driving, costs and violations to the shift, and sets its timing. */
    private void evaluateTour(Shift shift, int turn, long freeAt, TourTimeBounds timing, boolean stopByStop) {
        Route route = shift.routes[turn];
        RouteSummary sums = route.summary;
        StockPeriod period = instance.periods[shift.earliestPeriod[turn]];
        AbattoirData abattoir = period.abattoir();
        int origin = shift.origin(turn);
        int out = travel.seconds(origin, sums.firstPlace);
        int back = travel.secondsInto(abattoir.place, sums.lastPlace);
        long tourLength = travel.length(origin, sums.firstPlace)
                + sums.length
                + travel.lengthInto(abattoir.place, sums.lastPlace);
        length += tourLength;
        loadLength += (double) tourLength * shift.vehicle.loadCostShare(sums.volume, sums.weightKg);
        long firstDrive = shift.vehicle.driveSeconds(out);
        long lastDrive = shift.vehicle.driveSeconds(back);
        long laterDrives = route.driveSeconds(shift.vehicle) + lastDrive;
        driveSeconds += firstDrive + laterDrives;
        secondsAtNormalSpeed += Math.max(0, out) + sums.driveSeconds + Math.max(0, back);
        shift.violations[Constraint.ACCESS] += out == TravelData.NO_ROAD ? 1 : 0;
        // What a fixed tour violates on its own is beyond the search. What the tours before it cause is not.
        if (!sums.isFixed) {
            shift.violations[Constraint.PAYLOAD] += shift.vehicle.excessKg(sums.weightKg);
            shift.violations[Constraint.PRECEDENCE] += sums.healthViolations;
            shift.violations[Constraint.ACCESS] += sums.missingRoads
                    + (back == TravelData.NO_ROAD ? 1 : 0)
                    + (shift.vehicle.mayUnloadAt[abattoir.number] ? 0 : 1)
                    + conflicts(shift, turn);
        }
        timing.fixed = sums.isFixed;
        timing.rescues = RidesUnderWay.rescues(instance, route);
        timing.unloading = route.unloadSeconds(shift.vehicle, abattoir);
        timing.earliestUnload = Math.max(period.opens(), period.begins() - timing.unloading);
        timing.latestArrival = period.lastArrival();
        timing.idleBeforeDeparture = 0;
        timing.idleBeforeWash = 0;
        timing.latestWash = Units.DAY_SECONDS;
        timing.afterWash = 0;
        if (stopByStop) {
            segment.listDrives(shift.vehicle, route, firstDrive, lastDrive);
            followStops(shift, turn, freeAt, laterDrives, timing);
        } else {
            long toFirstStop = firstDrive + breaks.driveOut(shift.vehicle, firstDrive, laterDrives);
            segment.setToSummary(shift, sums, toFirstStop, laterDrives, breaks.drive(shift.vehicle, laterDrives));
        }
        shift.violations[Constraint.LATENESS] += segment.timeWarp;
        long rideReserve = reserve.isWanted ? reserve.add(shift.vehicle, sums, firstDrive, lastDrive, timing) : 0;
        if (!sums.isFixed) {
            applyLimits(shift, turn, timing, rideReserve);
        }
        if (turn + 1 == shift.tours) {
            endDay(shift, abattoir, timing);
        }
    }

    /** Adds the drive home after the last tour, and lets that tour end in time for the vehicle's hours. */
    private void endDay(Shift shift, AbattoirData abattoir, TourTimeBounds timing) {
        VehicleData vehicle = shift.vehicle;
        if (vehicle.returnsHome) {
            long seconds = vehicle.homeSeconds[abattoir.number];
            length += vehicle.homeLength[abattoir.number];
            driveSeconds += seconds;
            secondsAtNormalSpeed += Math.max(0, travel.seconds(abattoir.place, vehicle.home));
            shift.violations[Constraint.ACCESS] += vehicle.lacksRoadHome[abattoir.number] ? 1 : 0;
            timing.afterWash = seconds
                    + (timetables == null
                            ? breaks.drive(vehicle, seconds)
                            : timetables[shift.tours - 1].pauseOnTheWayHome);
        }
        timing.latestWash = Math.min(timing.latestWash, shift.bounds.end - timing.afterWash - abattoir.washSeconds);
    }

    private int conflicts(Shift shift, int turn) {
        Route route = shift.routes[turn];
        int conflicts = 0;
        if (route.summary.conflictBits != 0 && (route.summary.conflictBits & shift.tourBits(turn)) != 0) {
            for (int i = 0; i < route.size; i++) {
                conflicts += instance.compatibility.conflicts(
                        route.stops[i], shift.vehicle, shift.day, shift.abattoir(turn));
            }
        }
        return conflicts;
    }

    /** Turns the segment into bounds on the arrival, and charges what it exceeds of the limits of rule T4. */
    private void applyLimits(Shift shift, int turn, TourTimeBounds timing, long rideReserve) {
        long rideSlack = segment.rideSlack - timing.unloading;
        long waitSlack = shift.maxWaitSeconds(turn) - segment.waiting;
        shift.violations[Constraint.DURATION] += Math.max(0, -rideSlack) + Math.max(0, -waitSlack);
        shift.violations[Constraint.RESERVE] += Shortfall.weighted(rideReserve - rideSlack, rideReserve);
        timing.maxRampWait = Math.max(0, Math.min(rideSlack, waitSlack));
        timing.approach = timing.idleBeforeDeparture + segment.outward + segment.duration;
        timing.earliestArrival = segment.duration
                + Math.max(segment.earliest - segment.timeWarp, shift.bounds.notBefore + segment.outward);
        timing.latestArrival = Math.min(timing.latestArrival, segment.latest + segment.duration - segment.timeWarp);
        if (instance.orders.hasRidesUnderWay) {
            long latestUnload = RidesUnderWay.deadline(instance, shift, turn) - timing.unloading;
            timing.latestArrival = Math.min(timing.latestArrival, latestUnload);
            timing.maxRampWait = Math.min(timing.maxRampWait, latestUnload - timing.latestArrival);
        }
    }

    /** The general path: windows, fixed times, and the costs that depend on each stop. */
    private void followStops(Shift shift, int turn, long freeAt, long laterDrives, TourTimeBounds timing) {
        Route route = shift.routes[turn];
        CostModel costs = instance.costModel;
        if (timing.fixed) {
            followFixedTimes(shift, turn, requireNonNull(instance.earlier.tourOf(route.stops[0])), timing);
        } else if (timetables != null) {
            followTimetable(shift, turn, timetables[turn], timing);
        } else {
            segment.pauses[0] =
                    shift.isLoadedAtStart(turn) ? 0 : breaks.driveOut(shift.vehicle, segment.drives[0], laterDrives);
            for (int leg = 1; leg <= route.size && shift.vehicle.takesBreaks; leg++) {
                segment.pauses[leg] = breaks.drive(shift.vehicle, segment.drives[leg]);
            }
            segment.setToStops(shift, route, freeAt, timing);
            fixedWashEnd = Integer.MAX_VALUE;
        }
        timing.recordStops(segment, route.size);
        double cost = 0;

        for (int i = 0; i < route.size && costs.hasRideCosts; i++) {
            long ride = segment.offsets[route.size] + timing.unloading - segment.offsets[i];
            cost += costs.perRideSecond[route.stops[i]] * (double) ride;
        }
        otherCost += cost;
        shift.extraCost += tourRules == null ? 0 : tourRules.evaluate(shift, turn);
    }

    private void followTimetable(Shift shift, int turn, TourTimetable timetable, TourTimeBounds timing) {
        segment.setToTimetable(shift, shift.routes[turn], timetable);
        timing.idleBeforeDeparture = timetable.pauseBeforeDeparture();
        timing.idleBeforeWash = timetable.pauseBeforeWash();
        timing.earliestUnload = timetable.unloadStart();
        // The block ends with the pause at the ramp, which comes after the true arrival.
        timing.latestArrival += timetable.pauseBeforeStop(shift.routes[turn].size) - timetable.roadsideBeforeUnloading;
    }

    private void followFixedTimes(Shift shift, int turn, EarlierTour tour, TourTimeBounds timing) {
        long depart = tour.departure(shift.vehicle, shift.origin(turn), segment.drives[0]);
        segment.setToFixedTimes(shift, shift.routes[turn], tour, depart);
        timing.idleBeforeDeparture = timetables == null ? 0 : timetables[turn].pauseBeforeDeparture();
        timing.idleBeforeWash = Math.max(0, tour.washStart - tour.unloadStart - timing.unloading);
        if (shift.vehicle.takesBreaks && timetables == null) {
            shift.violations[Constraint.DURATION] +=
                    breaks.follow(shift.vehicle, segment, shift.routes[turn].size, depart - fixedWashEnd, timing);
        }
        timing.approach = timing.idleBeforeDeparture + tour.unloadStart - depart;
        timing.earliestArrival = tour.unloadStart;
        timing.latestArrival = tour.unloadStart;
        timing.maxRampWait = 0;
        fixedWashEnd = tour.washStart + shift.abattoir(turn).washSeconds;
    }
}
