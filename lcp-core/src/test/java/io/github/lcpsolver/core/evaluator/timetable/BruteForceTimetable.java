package io.github.lcpsolver.core.evaluator.timetable;

import io.github.lcpsolver.api.plan.TourOutline;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.Driver;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.RuleSet;
import io.github.lcpsolver.api.problem.TravelMatrix;
import io.github.lcpsolver.api.problem.Window;
import io.github.lcpsolver.api.problem.WorkingHours;
import io.github.lcpsolver.core.Tiny;
import it.unimi.dsi.fastutil.HashCommon;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One or two random shifts at one ramp and one wash bay, and a test of all their timetables. Every time is a whole
 * number of quarters of an hour from midnight, so if there is a timetable, there is one in whole quarters.
 */
final class BruteForceTimetable {
    /** A stop and an unloading take one quarter. */
    private static final int WASH = 2;

    private static final int BREAK = 2;

    private final Random random;
    private final List<List<List<Stop>>> shifts = new ArrayList<>();
    private final List<Stop> stops = new ArrayList<>();
    private final int opens;
    private final int lastArrival;
    private final int maxWait;
    private final int maxDuty;
    private final int maxDrive;
    /** The drive home, and the vehicles' hours. */
    private final int driveHome;

    private final int from;
    private final int to;

    /**
     * The drives to it and from it to the abattoir, its ride limit, and a bit for each quarter in which it may start.
     */
    private record Stop(int number, int drive, int driveBack, int maxRide, long starts) {}

    /** A bit for each quarter in which the ramp is taken, and one for the wash bay. */
    private record DockUse(long ramp, long bay) {}

    /** A shift so far. Of the current tour it has the waiting, and when the unloading must have ended. */
    private record State(int now, int driven, int dutyEnd, int waited, int rideEnd, DockUse docks) {}

    BruteForceTimetable(long seed, int vehicles) {
        random = new Random(HashCommon.murmurHash3(seed));
        int longest = 0;
        while (shifts.size() < vehicles) {
            List<List<Stop>> shift = new ArrayList<>();
            int now = random.nextInt(3);
            for (int tours = random.nextInt(1, vehicles == 1 ? 4 : 3); tours > 0; tours--) {
                List<Stop> tour = new ArrayList<>();
                for (int left = random.nextInt(1, vehicles == 1 ? 4 : 3); left > 0; left--) {
                    tour.add(stop(now));
                    now += tour.get(tour.size() - 1).drive() + 1 + random.nextInt(2);
                }
                now += tour.get(tour.size() - 1).driveBack() + 1 + WASH;
                shift.add(tour);
            }
            shifts.add(shift);
            longest = Math.max(longest, now);
        }
        opens = random.nextInt(8);
        lastArrival = longest + random.nextInt(-2, 5);
        maxWait = random.nextInt(5);
        maxDuty = longest + random.nextInt(-1, 8);
        maxDrive = random.nextInt(1, 9);
        driveHome = random.nextInt(3) == 0 ? random.nextInt(1, 3) : 0;
        from = random.nextInt(4) == 0 ? 1 : 0;
        to = random.nextInt(3) == 0 ? longest + random.nextInt(1, 8) : 95;
    }

    private Stop stop(int departure) {
        int drive = random.nextInt(1, 3);
        long starts = random.nextBoolean() ? -1 : 0;
        for (int windows = random.nextInt(1, 3); windows > 0; windows--) {
            starts |= (long) random.nextInt(1, 16) << (departure + drive + random.nextInt(-1, 4));
        }
        int maxRide = random.nextInt(3) == 0 ? random.nextInt(5, 12) : 32;
        stops.add(new Stop(stops.size(), drive, random.nextInt(1, 3), maxRide, starts));
        return stops.get(stops.size() - 1);
    }

    boolean hasTimetable() {
        Set<DockUse> first = dockUses(shifts.get(0));
        Set<DockUse> second =
                shifts.size() == 1 || first.isEmpty() ? Set.of(new DockUse(0, 0)) : dockUses(shifts.get(1));
        return first.stream()
                .anyMatch(one -> second.stream()
                        .anyMatch(other -> (one.ramp() & other.ramp()) == 0 && (one.bay() & other.bay()) == 0));
    }

    /** Returns the use of the docks in each timetable of a shift. */
    private Set<DockUse> dockUses(List<List<Stop>> shift) {
        Set<State> states = Set.of(new State(from, 0, -1, 0, 0, new DockUse(0, 0)));
        for (List<Stop> tour : shift) {
            states = step(states, 0, (at, idle, arrival) -> depart(at));
            for (Stop stop : tour) {
                states = step(
                        states,
                        stop.drive(),
                        (at, idle, arrival) -> load(at, stop, stop.equals(tour.get(0)) ? 0 : idle));
            }
            states = step(states, tour.get(tour.size() - 1).driveBack(), this::unload);
            states = step(states, 0, (at, idle, arrival) -> wash(at));
        }
        return states.stream().filter(this::isHomeInTime).map(State::docks).collect(Collectors.toSet());
    }

    /** The vehicle leaves at once, and takes the breaks that it needs. */
    private boolean isHomeInTime(State washed) {
        return drive(washed, driveHome).now() <= Math.min(washed.dutyEnd(), to);
    }

    /** Drives quarter by quarter, and stops for a break whenever the driver may not go on. */
    private State drive(State from, int quarters) {
        int now = from.now();
        int driven = from.driven();
        for (int left = quarters; left > 0; left--) {
            now += driven == maxDrive ? BREAK + 1 : 1;
            driven = driven == maxDrive ? 1 : driven + 1;
        }
        return new State(now, driven, from.dutyEnd(), from.waited(), from.rideEnd(), from.docks());
    }

    /**
     * What happens after some idle time, which includes the breaks on the way: one state, or none if that breaks a
     * rule.
     */
    private interface Activity {
        List<State> perform(State atStart, int idle, int arrival);
    }

    /** Drives, and then tries an activity after every idle time. */
    private Set<State> step(Set<State> states, int drive, Activity activity) {
        Set<State> next = new HashSet<>();
        for (State state : states) {
            State arrived = drive(state, drive);
            for (int start = arrived.now(); start <= lastArrival + 8; start++) {
                int driven = start - arrived.now() >= BREAK ? 0 : arrived.driven();
                next.addAll(activity.perform(
                        new State(start, driven, state.dutyEnd(), state.waited(), state.rideEnd(), state.docks()),
                        start - state.now() - drive,
                        arrived.now()));
            }
        }
        return next;
    }

    private List<State> depart(State at) {
        int dutyEnd = at.dutyEnd() < 0 ? at.now() + maxDuty : at.dutyEnd();
        return onlyIf(at.now() < lastArrival, new State(at.now(), at.driven(), dutyEnd, 0, 99, at.docks()));
    }

    private List<State> load(State at, Stop stop, int waited) {
        int rideEnd = Math.min(at.rideEnd(), at.now() + stop.maxRide());
        return onlyIf(
                (stop.starts() >> at.now() & 1) == 1 && at.waited() + waited <= maxWait && at.now() < lastArrival,
                new State(at.now() + 1, at.driven(), at.dutyEnd(), at.waited() + waited, rideEnd, at.docks()));
    }

    private List<State> unload(State at, int idle, int arrival) {
        long ramp = 1L << at.now();
        return onlyIf(
                arrival <= lastArrival
                        && at.now() >= opens
                        && at.waited() + idle <= maxWait
                        && at.now() + 1 <= at.rideEnd(),
                after(at, 1, ramp, 0));
    }

    private List<State> wash(State at) {
        long bay = ((1L << WASH) - 1) << at.now();
        return onlyIf(at.now() + WASH <= at.dutyEnd(), after(at, WASH, 0, bay));
    }

    /** A lone vehicle never meets itself at the docks, so its use of them need not be kept. */
    private State after(State at, int quarters, long ramp, long bay) {
        DockUse docks = shifts.size() == 1
                ? at.docks()
                : new DockUse(at.docks().ramp() | ramp, at.docks().bay() | bay);
        return new State(at.now() + quarters, at.driven(), at.dutyEnd(), 0, 0, docks);
    }

    private static List<State> onlyIf(boolean allowed, State state) {
        return allowed ? List.of(state) : List.of();
    }

    /** Returns the problem. Stop i is order "i" at farm "i", and its category is "i" too. */
    Problem problem() {
        List<String> places =
                new ArrayList<>(stops.stream().map(stop -> "" + stop.number()).toList());
        places.add("works");
        places.add("home");
        int[][] seconds = new int[places.size()][places.size()];
        seconds[stops.size()][stops.size() + 1] = 900 * driveHome;
        Problem.Builder problem = Problem.builder()
                .rules(RuleSet.PUBLISHED)
                .maxWait(quarters(maxWait))
                .addDay(CollectionDay.of(Tiny.MONDAY, LocalTime.MIDNIGHT))
                .addAbattoir(Abattoir.builder(Place.of("works"))
                        .ramps(1)
                        .washBays(1)
                        .unloadTime(quarters(1))
                        .washTime(quarters(WASH))
                        .addDay(OpeningDay.of(Tiny.MONDAY, clock(opens), clock(lastArrival)))
                        .build());
        for (Stop stop : stops) {
            String id = places.get(stop.number());
            IntStream.range(0, places.size()).forEach(origin -> seconds[origin][stop.number()] = 900 * stop.drive());
            seconds[stop.number()][stop.number()] = 0;
            seconds[stop.number()][stops.size()] = 900 * stop.driveBack();
            problem.addCategory(Category.builder(id, "sheep", 0.3, 80)
                            .mixGroup("all")
                            .maxRide(quarters(stop.maxRide()))
                            .build())
                    .addFarm(Farm.builder(Place.of(id)).stopTime(quarters(1)).build())
                    .addOrder(Order.of(id, id, id, 1).toBuilder()
                            .windows(windows(stop))
                            .build());
        }
        Driver driver = Driver.builder()
                .maxDrive(quarters(maxDrive))
                .minBreak(quarters(BREAK))
                .build();
        for (int v = 0; v < shifts.size(); v++) {
            problem.addVehicle(Tiny.vehicle("v" + v)
                    .maxDuty(quarters(maxDuty))
                    .driver(driver)
                    .home(Place.of("home"))
                    .returnsHome(driveHome > 0)
                    .hours(List.of(WorkingHours.of(Tiny.MONDAY, clock(from), clock(to))))
                    .build());
        }
        return problem.travel(TravelMatrix.of(places, seconds, seconds)).build();
    }

    List<TourOutline> tours() {
        List<TourOutline> tours = new ArrayList<>();
        for (int v = 0; v < shifts.size(); v++) {
            for (List<Stop> tour : shifts.get(v)) {
                List<String> orders =
                        tour.stream().map(stop -> "" + stop.number()).toList();
                tours.add(TourOutline.builder("v" + v, Tiny.MONDAY, orders).build());
            }
        }
        return tours;
    }

    /** Returns a window for each run of quarters in which a stop may start. */
    private static List<Window> windows(Stop stop) {
        List<Window> windows = new ArrayList<>();
        for (long rest = stop.starts(); rest != 0 && stop.starts() != -1; ) {
            int first = Long.numberOfTrailingZeros(rest);
            int end = first + Long.numberOfTrailingZeros(~rest >>> first);
            windows.add(new Window(Tiny.MONDAY.atTime(clock(first)), Tiny.MONDAY.atTime(clock(end - 1))));
            rest = rest >>> end << end;
        }
        return windows;
    }

    private static Duration quarters(int count) {
        return Duration.ofMinutes(15L * count);
    }

    private static LocalTime clock(int quarters) {
        return LocalTime.MIDNIGHT.plus(quarters(quarters));
    }
}
