package io.github.lcpsolver.core.timing;

import static io.github.lcpsolver.core.temporal.TemporalNetwork.NO_WINDOWS;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.core.model.EarlierTour;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.StockPeriod;
import io.github.lcpsolver.core.model.VehicleData;
import io.github.lcpsolver.core.route.Route;
import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.temporal.Conflict;
import io.github.lcpsolver.core.temporal.Event;
import io.github.lcpsolver.core.temporal.Precedence;
import io.github.lcpsolver.core.temporal.TemporalNetwork;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A shift as a chain of events in a {@link TemporalNetwork}: for each tour the departure, the stops, the unloading and
 * the wash; then the start and the end of the drive home, which may take no time. Rules T1 to T4, T8 and the duty of T6
 * are constraints of the network. Driving too long without a break (T7) is a conflict, whose alternatives are the idle
 * spans that could become that break.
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
     */
    private record Link(Event event, long work, long drive, long minIdle, boolean hasAnimals) {}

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
            long latestEnd = instance.hours.end[shift.number];
            append(new Link(between(0, latestEnd), washSeconds(shift.tours - 1), 0, 0, false));
            append(new Link(between(0, latestEnd), driveHome, driveHome, 0, false));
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
        long reserve = turn == 0 || fixed != null ? 0 : instance.options.reserveSeconds();
        Event departure =
                fixed != null ? at(fixed.depart) : between(instance.hours.notBefore[shift.number], Units.DAY_SECONDS);
        append(new Link(departure, turn == 0 ? 0 : washSeconds(turn - 1), 0, reserve, false));

        int from = shift.origin(turn);
        long lastDrive = drive(route.places[route.size - 1], day.abattoir().place);
        long service = 0;
        for (int i = 0; i < route.size; i++) {
            long drive = drive(from, route.places[i]);
            long work = service + drive;
            service = route.serviceSeconds(i, vehicle);
            long deadline = day.lastArrival() - service - (i == route.size - 1 ? lastDrive : 0);
            int[] windows = instance.windows.of(route.stops[i], shift.day);
            Event stop = fixed != null ? at(fixed.starts[i]) : network.addEvent(midnight, 0, deadline, windows);
            append(new Link(stop, work, drive, 0, i > 0));
            from = route.places[i];
        }

        long unloading = route.unloadSeconds(vehicle, day.abattoir());
        Event unload = fixed != null ? at(fixed.unloadStart) : between(day.opens(), Units.DAY_SECONDS);
        append(new Link(unload, service + lastDrive, lastDrive, 0, true));
        if (fixed == null) {
            limitRidesAndWaiting(route, unloading);
        }
        append(new Link(fixed != null ? at(fixed.washStart) : between(0, Units.DAY_SECONDS), unloading, 0, 0, false));
    }

    /** Rule T4, for the tour whose unloading is the last event so far. */
    private void limitRidesAndWaiting(Route route, long unloading) {
        int firstStop = chain.size() - 1 - route.size;
        Event unload = chain.get(chain.size() - 1).event();
        long maxSpan = instance.maxWaitSeconds;
        for (int i = firstStop + 1; i < chain.size(); i++) {
            maxSpan += chain.get(i).work();
        }
        for (int i = 0; i < route.size; i++) {
            long span = instance.rideLimitSeconds[route.stops[i]] - unloading;
            // A stop is later than those before it, so only a tighter limit than theirs can bind.
            if (i == 0 || span < maxSpan) {
                maxSpan = Math.min(maxSpan, span);
                network.require(unload, chain.get(firstStop + i).event(), -maxSpan);
            }
        }
    }

    private void append(Link link) {
        if (!chain.isEmpty()) {
            network.require(chain.get(chain.size() - 1).event(), link.event(), link.work() + link.minIdle());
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

    @Override
    public @Nullable Conflict firstConflict() {
        int end = vehicle.hasDriver ? firstDriveBeyondLimit(breaks()) : -1;
        if (end < 0) {
            return null;
        }
        List<Precedence> alternatives = new ArrayList<>();
        long driven = chain.get(end).drive();
        for (int i = end - 1;
                driven <= vehicle.maxDrivingBetweenBreaks;
                driven += chain.get(i--).drive()) {
            Link link = chain.get(i);
            alternatives.add(
                    new Precedence(chain.get(i - 1).event(), link.event(), link.work() + vehicle.breakSeconds));
        }
        return new Conflict(chain.get(end - 1).event().time(), alternatives);
    }

    /** Returns, by link, whether its idle time is long enough for a break. */
    private boolean[] breaks() {
        boolean[] breaks = new boolean[chain.size()];
        for (int i = 1; i < breaks.length && vehicle.hasDriver; i++) {
            Link link = chain.get(i);
            breaks[i] = link.event().time() - chain.get(i - 1).event().time() - link.work() >= vehicle.breakSeconds;
        }
        return breaks;
    }

    /** Returns the first link whose drive breaks rule T7, or -1. */
    private int firstDriveBeyondLimit(boolean[] breaks) {
        long driven = 0;
        for (int i = 1; i < breaks.length; i++) {
            driven += chain.get(i).drive();
            if (driven > vehicle.maxDrivingBetweenBreaks) {
                return i;
            }
            driven = breaks[i] ? 0 : driven;
        }
        return -1;
    }

    /**
     * Returns the timetable of each tour, once no conflict is left. Unloadings and washes keep their times. Departures
     * and stops are as late as those and the necessary breaks allow, so that no animal waits without need.
     */
    public TourTimetable[] timetable() {
        boolean[] breaks = necessaryBreaks();
        TourTimetable[] tours = new TourTimetable[shift.tours];
        for (int turn = 0; turn < shift.tours; turn++) {
            int first = departureAt[turn];
            int count = departureAt[turn + 1] - first;
            long[] times = new long[count];
            long[] pauses = new long[count];
            long next = wash(turn).time();
            for (int i = count - 1; i >= 0; i--) {
                Link link = chain.get(first + i);
                long time = i >= count - 2 ? link.event().time() : link.event().lastTimeUpTo(next);
                if (i + 1 < count - 2) {
                    pauses[i + 1] += next - time;
                }
                times[i] = time - midnight;
                pauses[i] = Math.max(link.minIdle(), breaks[first + i] ? vehicle.breakSeconds : 0);
                next = time - pauses[i] - link.work();
            }
            tours[turn] = new TourTimetable(times, pauses, breaks[chain.size() - 2] ? vehicle.breakSeconds : 0);
        }
        return tours;
    }

    /** Drops the breaks that rule T7 can do without, first those with animals on board. */
    private boolean[] necessaryBreaks() {
        boolean[] breaks = breaks();
        for (boolean withAnimals : new boolean[] {true, false}) {
            for (int i = 1; i < breaks.length; i++) {
                if (breaks[i] && chain.get(i).hasAnimals() == withAnimals) {
                    breaks[i] = false;
                    breaks[i] = firstDriveBeyondLimit(breaks) >= 0;
                }
            }
        }
        return breaks;
    }
}
