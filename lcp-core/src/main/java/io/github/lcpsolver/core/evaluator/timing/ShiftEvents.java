package io.github.lcpsolver.core.evaluator.timing;

import static io.github.lcpsolver.core.evaluator.temporal.TemporalNetwork.NO_WINDOWS;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.core.evaluator.model.EarlierTour;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.Seconds;
import io.github.lcpsolver.core.evaluator.model.StockPeriod;
import io.github.lcpsolver.core.evaluator.model.VehicleData;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.temporal.Conflict;
import io.github.lcpsolver.core.evaluator.temporal.Event;
import io.github.lcpsolver.core.evaluator.temporal.Precedence;
import io.github.lcpsolver.core.evaluator.temporal.TemporalNetwork;
import io.github.lcpsolver.core.rules.check.DueCurve;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A shift as a chain of events in a {@link TemporalNetwork}: for each tour the departure, the stops, the unloading and
 * the wash; then the end of the drive home, which may take no time. Rules T1 to T4, T8 and the duty of T6 are
 * constraints of the network. Driving too long without a break (T7) is a conflict, whose alternatives are the idle
 * spans that could hold one more.
 */
public final class ShiftEvents implements Conflict.Source {
    public final Shift shift;

    private final Instance instance;
    private final TemporalNetwork network;
    private final VehicleData vehicle;
    private final long midnight;
    private final List<Link> chain = new ArrayList<>();

    /** By turn, and one more: the index of the tour's departure in the chain. */
    private final int[] departureAt;

    /**
     * An event, and what lies between it and the one before: some work, which ends with a drive, and then idle time.
     *
     * @param work the seconds from the event before to the end of the drive
     * @param lastArrival by when the drive must end, with its breaks
     */
    private record Link(Event event, long work, long drive, boolean hasAnimals, long lastArrival) {
        Link(Event event, long work, long drive, boolean hasAnimals) {
            this(event, work, drive, hasAnimals, DueCurve.NEVER);
        }
    }

    /** Adds a shift's events to a network, in seconds from the epoch. */
    public ShiftEvents(Instance instance, Shift shift, TemporalNetwork network) {
        this.instance = instance;
        this.shift = shift;
        this.network = network;
        vehicle = shift.vehicle;
        midnight = instance.midnight(shift.day);
        departureAt = new int[shift.tours + 1];
        for (int turn = 0; turn < shift.tours && network.isConsistent(); turn++) {
            addTour(turn);
            departureAt[turn + 1] = chain.size();
        }
        if (network.isConsistent()) {
            long driveHome = vehicle.homeSeconds[shift.abattoir(shift.tours - 1).number];
            long latestEnd = shift.bounds.end;
            append(new Link(between(0, latestEnd), washSeconds(shift.tours - 1) + driveHome, driveHome, false));
            network.require(end(), departure(0), -(long) vehicle.maxDutySeconds);
        }
    }

    /** Lets no tour end its unloading before its earliest period. */
    public void requireEarliestPeriods() {
        for (int turn = 0; turn < shift.tours && network.isConsistent(); turn++) {
            long begins = midnight + instance.periods[shift.earliestPeriod[turn]].begins();
            network.require(network.origin, unloading(turn), begins - unloadSeconds(turn));
        }
    }

    public Event departure(int turn) {
        return chain.get(departureAt[turn]).event();
    }

    /** The stop after the last is the unloading. */
    public Event stop(int turn, int index) {
        return chain.get(departureAt[turn] + 1 + index).event();
    }

    public Event unloading(int turn) {
        return chain.get(departureAt[turn + 1] - 2).event();
    }

    public Event wash(int turn) {
        return chain.get(departureAt[turn + 1] - 1).event();
    }

    /** Returns the end of the vehicle's day. */
    public Event end() {
        return chain.get(chain.size() - 1).event();
    }

    public long unloadSeconds(int turn) {
        return chain.get(departureAt[turn + 1] - 1).work();
    }

    public int washSeconds(int turn) {
        return shift.abattoir(turn).washSeconds;
    }

    private void addTour(int turn) {
        Route route = shift.routes[turn];
        StockPeriod day = instance.periods[shift.earliestPeriod[turn]];
        EarlierTour fixed = route.summary.isFixed ? instance.earlier.tourOf(route.stops[0]) : null;

        int from = shift.origin(turn);
        Event departure = fixed != null
                ? at(fixed.departure(vehicle, from, drive(from, route.places[0])))
                : between(shift.bounds.notBefore, Units.DAY_SECONDS);
        network.require(network.origin, departure, midnight + shift.bounds.start);
        append(new Link(departure, turn == 0 ? 0 : washSeconds(turn - 1), 0, false));
        long lastDrive = drive(route.places[route.size - 1], day.abattoir().place);
        long service = 0;
        for (int i = 0; i < route.size; i++) {
            long drive = drive(from, route.places[i]);
            long work = service + drive;
            service = route.serviceSeconds(i, vehicle);
            long deadline = day.lastArrival() - service - (i == route.size - 1 ? lastDrive : 0);
            int[] windows = instance.windows.of(route.stops[i], shift.day);
            Event stop = fixed != null ? at(fixed.starts[i]) : network.addEvent(midnight, 0, deadline, windows);
            append(new Link(stop, work, drive, i > 0));
            from = route.places[i];
        }

        long unloading = route.unloadSeconds(vehicle, day.abattoir());
        Event unload = fixed != null ? at(fixed.unloadStart) : between(day.opens(), Units.DAY_SECONDS);
        append(new Link(
                unload,
                service + lastDrive,
                lastDrive,
                true,
                fixed != null ? DueCurve.NEVER : midnight + day.lastArrival()));
        if (fixed == null) {
            limitRidesAndWaiting(turn, unloading);
        }
        append(new Link(fixed != null ? at(fixed.washStart) : between(0, Units.DAY_SECONDS), unloading, 0, false));
    }

    /** Rule T4, for the tour whose unloading is the last event so far. */
    private void limitRidesAndWaiting(int turn, long unloading) {
        Route route = shift.routes[turn];
        int firstStop = chain.size() - 1 - route.size;
        Event unload = chain.get(chain.size() - 1).event();
        if (instance.orders.hasRidesUnderWay) {
            network.require(
                    unload,
                    network.origin,
                    unloading - midnight - Math.min(Seconds.CAP, RidesUnderWay.deadline(instance, shift, turn)));
        }
        long maxSpan = shift.maxWaitSeconds(turn);
        for (int i = firstStop + 1; i < chain.size(); i++) {
            maxSpan += chain.get(i).work();
        }
        for (int i = 0; i < route.size; i++) {
            long span = instance.orders.maxRideSeconds[route.stops[i]] - unloading;
            // A stop is later than those before it, so only a tighter limit than theirs can bind.
            if (i == 0 || span < maxSpan) {
                maxSpan = Math.min(maxSpan, span);
                network.require(unload, chain.get(firstStop + i).event(), -maxSpan);
            }
        }
    }

    private void append(Link link) {
        if (!chain.isEmpty()) {
            network.require(chain.get(chain.size() - 1).event(), link.event(), link.work());
        }
        chain.add(link);
    }

    private Event at(long second) {
        return between(second, second);
    }

    private Event between(long earliest, long deadline) {
        return network.addEvent(midnight, earliest, deadline, NO_WINDOWS);
    }

    private long drive(int from, int to) {
        return vehicle.driveSeconds(instance.travel.seconds(from, to));
    }

    /** A stretch of links with k breaks holds at most (k + 1) × the limit of driving, so one of them needs one more. */
    @Override
    public @Nullable Conflict firstConflict() {
        long[] breaks = breaks();
        int end = firstDriveBeyondLimit(breaks);
        if (end < 0) {
            return null;
        }
        Event leaves = chain.get(end - 1).event();
        long onTheWay = Math.min(breaks[end], breaksBeforeLastArrival(end));
        Link last = chain.get(end);
        List<Precedence> alternatives = new ArrayList<>();
        alternatives.add(
                onTheWay == breaks[end]
                        ? withBreaks(end, onTheWay + 1)
                        : new Precedence(
                                leaves,
                                network.origin,
                                last.work() + (onTheWay + 1) * vehicle.breakSeconds - last.lastArrival()));
        long driven = last.drive() - onTheWay * vehicle.maxDrivingBetweenBreaks;
        for (int i = end - 1; i > 0 && driven <= vehicle.maxDrivingBetweenBreaks; i--) {
            alternatives.add(withBreaks(i, breaks[i] + 1));
            driven += chain.get(i).drive() - breaks[i] * vehicle.maxDrivingBetweenBreaks;
        }
        return Conflict.of(leaves.time(), alternatives);
    }

    private Precedence withBreaks(int link, long count) {
        return new Precedence(
                chain.get(link - 1).event(),
                chain.get(link).event(),
                chain.get(link).work() + count * vehicle.breakSeconds);
    }

    /** Returns, by link, how many breaks its idle time holds, as far as they can be of use. */
    private long[] breaks() {
        long[] breaks = new long[chain.size()];
        for (int i = 1; i < breaks.length && vehicle.takesBreaks; i++) {
            Link link = chain.get(i);
            long idle = link.event().time() - chain.get(i - 1).event().time() - link.work();
            breaks[i] = Math.min(idle / vehicle.breakSeconds, vehicle.breaksIn(link.drive()) + 2);
        }
        return breaks;
    }

    private long breaksBeforeLastArrival(int link) {
        long spare = chain.get(link).lastArrival()
                - chain.get(link - 1).event().time()
                - chain.get(link).work();
        return Math.max(0, spare) / vehicle.breakSeconds;
    }

    /** Returns the first link whose drive needs more breaks than it has, or than rule T3 leaves time for; or -1. */
    private int firstDriveBeyondLimit(long[] breaks) {
        long driven = shift.bounds.drivenSinceBreak;
        for (int i = 1; i < breaks.length && vehicle.takesBreaks; i++) {
            driven += chain.get(i).drive();
            long needed = vehicle.breaksIn(driven);
            if (needed > 0 && needed > Math.min(breaks[i], breaksBeforeLastArrival(i))) {
                return i;
            }
            driven = Math.max(0, driven - breaks[i] * vehicle.maxDrivingBetweenBreaks);
        }
        return -1;
    }

    /** Returns the seconds of the breaks that the drive of a link needs. */
    private long roadsideSeconds(long[] breaks, int link) {
        long driven = shift.bounds.drivenSinceBreak;
        for (int i = 1; i < link; i++) {
            driven = Math.max(0, driven + chain.get(i).drive() - breaks[i] * vehicle.maxDrivingBetweenBreaks);
        }
        return vehicle.breaksIn(driven + chain.get(link).drive()) * vehicle.breakSeconds;
    }

    /**
     * Returns the timetable of each tour, once no conflict is left. Unloadings and washes keep their times. Departures
     * and stops are as late as those and the necessary breaks allow, so that no animal waits without need.
     */
    public TourTimetable[] timetable() {
        long[] breaks = necessaryBreaks();
        TourTimetable[] tours = new TourTimetable[shift.tours];
        for (int turn = 0; turn < shift.tours; turn++) {
            int first = departureAt[turn];
            int count = departureAt[turn + 1] - first;
            long[] times = new long[count];
            long[] pauses = new long[count];
            long roadside = roadsideSeconds(breaks, first + count - 2);
            long next = wash(turn).time();
            for (int i = count - 1; i >= 0; i--) {
                Link link = chain.get(first + i);
                long time = i >= count - 2 ? link.event().time() : link.event().lastTimeUpTo(next);
                if (i + 1 < count - 2) {
                    pauses[i + 1] += next - time;
                }
                times[i] = time - midnight;
                pauses[i] = breaks[first + i] * vehicle.breakSeconds;
                next = Math.min(time - pauses[i], link.lastArrival() - roadside) - link.work();
            }
            tours[turn] = new TourTimetable(times, pauses, roadside, breaks[chain.size() - 1] * vehicle.breakSeconds);
        }
        return tours;
    }

    /** Drops the breaks that rule T7 can do without, first those with animals on board. */
    private long[] necessaryBreaks() {
        long[] breaks = breaks();
        for (boolean withAnimals : new boolean[] {true, false}) {
            for (int i = 1; i < breaks.length; i++) {
                for (boolean dropped = chain.get(i).hasAnimals() == withAnimals; dropped && breaks[i] > 0; ) {
                    breaks[i]--;
                    dropped = firstDriveBeyondLimit(breaks) < 0;
                    breaks[i] += dropped ? 0 : 1;
                }
            }
        }
        return breaks;
    }
}
